//! Outside programs. A test that lacks one says so and passes, unless `ONEBEND_REQUIRE_TOOLS` is set.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// The first of these programs that is on the `PATH`.
pub fn find(names: &[&str]) -> Option<PathBuf> {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let places = |name| std::env::split_paths(&path).map(move |folder| folder.join(name));
    names.iter().flat_map(places).find(|file| file.is_file()).or_else(|| skip(names[0]))
}

/// `None` unless the engine sets plain text after this preamble: a tool that cannot do its job is a missing tool.
pub fn latex(engine: &str, preamble: &str) -> Option<()> {
    find(&[engine])?;
    // Without their font loader, the Unicode engines fall back on the fonts of pdfLaTeX.
    let page =
        r"\makeatletter\def\unicode{TU}\ifdefined\Umathchar\ifx\f@encoding\unicode\else\missing\fi\fi text";
    let folder = tempfile::TempDir::new().unwrap();
    std::fs::write(
        folder.path().join("probe.tex"),
        format!(r"{preamble}\begin{{document}}{page}\end{{document}}"),
    )
    .unwrap();
    let mut command = Command::new(engine);
    command.args(["-interaction=batchmode", "-halt-on-error", "probe.tex"]).current_dir(&folder);
    let works = command.output().is_ok_and(|output| output.status.success());
    works.then_some(()).or_else(|| skip(&format!("a {engine} that can load {}", preamble.replace('\n', ""))))
}

/// Reports that the running test lacks something.
pub fn skip<T>(missing: &str) -> Option<T> {
    assert!(std::env::var_os("ONEBEND_REQUIRE_TOOLS").is_none(), "{missing} is required but not installed");
    let thread = std::thread::current();
    let notice = format!("SKIPPED {}: {missing} is not installed\n", thread.name().unwrap_or("a test"));
    // The test harness captures `eprintln!`, but not this.
    std::io::stderr().write_all(notice.as_bytes()).unwrap();
    None
}

/// What a program prints when it runs in `folder`. It must succeed.
pub fn run(program: &str, arguments: &[&str], folder: &Path) -> Vec<u8> {
    let mut command = Command::new(program);
    // Ipe's runs of LaTeX would otherwise share one folder.
    command.args(arguments).current_dir(folder).env("IPELATEXDIR", folder).stdin(Stdio::null());
    let output = command.output().unwrap();
    let said = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "{program} failed:\n{}\n{}", said[0], said[1]);
    output.stdout
}
