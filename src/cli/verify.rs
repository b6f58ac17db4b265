//! `verify`: an independent check of saved documents.

use std::path::PathBuf;

use super::failure::{Answer, Failure};
use super::input::Source;
use super::output::print;
use super::progress::Progress;

#[derive(clap::Args)]
pub struct VerifyArgs {
    /// Files of JSON documents, or - for standard input
    #[arg(value_name = "FILE", default_value = "-")]
    files: Vec<PathBuf>,
}

pub fn run(args: &VerifyArgs, progress: &Progress) -> Result<Answer, Failure> {
    let mut answer = Answer::Yes;
    for file in &args.files {
        let Source { name, bytes, .. } = Source::open(Some(file), progress)?;
        progress.stage("checking");
        let mut verdicts = (1u64..).zip(onebend::formats::verify(bytes, &name)).peekable();
        if verdicts.peek().is_none() {
            return Err(Failure::new("there is no document").at(name));
        }
        while let Some((number, verdict)) = verdicts.next() {
            let several = number > 1 || verdicts.peek().is_some();
            let place = if several { format!("{name}, document {number}") } else { name.clone() };
            match verdict? {
                // A closed pipe must not turn a later "invalid" into success, so checking goes on.
                Ok(verified) => match progress.aside(|| print(format_args!("{place}: {verified}\n"))) {
                    Ok(()) | Err(Failure::ClosedPipe) => {}
                    Err(failure) => return Err(failure),
                },
                Err(invalid) => {
                    progress.say(format_args!("{place}: invalid: {invalid}"));
                    answer = Answer::No;
                }
            }
            progress.count_graph();
        }
    }
    Ok(answer)
}
