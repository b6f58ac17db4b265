//! `completions` and `man`, made from the definitions of the arguments.

use std::io::{Write, stdout};

use clap::CommandFactory;

use super::args::Cli;
use super::failure::{Answer, Failure};

pub fn completions(shell: clap_complete::Shell) -> Result<Answer, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "onebend", &mut script);
    stdout().write_all(&script)?;
    Ok(Answer::Yes)
}

pub fn man(command: Option<&str>) -> Result<Answer, Failure> {
    let mut root = Cli::command();
    root.build();
    let page = match command {
        Some(name) => root
            .find_subcommand(name)
            .cloned()
            .ok_or_else(|| Failure::new(format_args!("there is no command {name:?}")))?,
        None => root,
    };
    clap_mangen::Man::new(page)
        .source(concat!("onebend ", env!("CARGO_PKG_VERSION")))
        .render(&mut stdout())?;
    Ok(Answer::Yes)
}
