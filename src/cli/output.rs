//! The outputs: files that appear whole or not at all, and standard output.

use std::fmt::{self, Display};
use std::fs::{self, File};
use std::io::{self, BufWriter, Write, stdout};
use std::path::{Path, PathBuf};
use std::str::FromStr;

use onebend::Graph;
use onebend::figure::{Figure, FigureFormat};
use onebend::formats::{Format, write_graph};
use same_file::Handle;
use tempfile::TempPath;

use super::failure::Failure;
use super::interrupt;

/// What an output holds. Each command takes some of these.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Figure(FigureFormat),
    /// A graph format. JSON also stands for a command's own document.
    Data(Format),
    Csv,
    JsonLines,
    Cnf,
}

impl Content {
    pub const JSON: Self = Self::Data(Format::Json);
    /// The graph formats with one graph a line.
    pub const STREAMS: [Self; 2] = [Self::Data(Format::Graph6), Self::Data(Format::Sparse6)];

    pub fn figures() -> impl Iterator<Item = Self> {
        FigureFormat::ALL.iter().copied().map(Self::Figure)
    }

    fn of_file(path: &Path) -> Option<Self> {
        let extension = path.extension()?.to_str()?.to_ascii_lowercase();
        extension.parse().ok().or_else(|| Format::from_extension(&extension).map(Self::Data))
    }
}

impl FromStr for Content {
    type Err = onebend::UnknownName;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match name {
            "csv" => Ok(Self::Csv),
            "jsonl" => Ok(Self::JsonLines),
            "cnf" => Ok(Self::Cnf),
            _ => name.parse().map(Self::Figure).or_else(|_| name.parse().map(Self::Data)),
        }
    }
}

impl Display for Content {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Figure(format) => format.name(),
            Self::Data(format) => format.name(),
            Self::Csv => "csv",
            Self::JsonLines => "jsonl",
            Self::Cnf => "cnf",
        })
    }
}

/// The contents that a command can write.
pub trait Menu: Send + Sync + 'static {
    fn contents() -> Vec<Content>;
}

#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub struct OutputArgs<M: Menu> {
    /// Write a file, in the format that its extension names; may be repeated
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    /// Write this format to standard output
    #[arg(long, value_name = "FORMAT", value_parser = super::names(M::contents().leak()))]
    pub to: Option<Content>,
    #[arg(skip)]
    menu: std::marker::PhantomData<M>,
}

impl<M: Menu> OutputArgs<M> {
    /// Opens every output, so that a bad one fails before any work is done.
    pub fn open(&self, is_input: impl Fn(&Handle) -> bool) -> Result<Outputs, Failure> {
        let (menu, mut outputs) = (M::contents(), Outputs(Vec::new()));
        for path in &self.output {
            let open = || {
                let Some(content) = Content::of_file(path).filter(|content| menu.contains(content)) else {
                    let names: Vec<String> = menu.iter().map(Content::to_string).collect();
                    return Err(Failure::new(format_args!(
                        "the extension must name one of the formats {}",
                        names.join(", ")
                    )));
                };
                if path.is_file() && Handle::from_path(path).is_ok_and(|file| is_input(&file)) {
                    return Err(Failure::new("this is the input, which is never overwritten"));
                }
                Ok(Output::file(path, content)?)
            };
            outputs.0.push(open().map_err(|failure| failure.at(path.display()))?);
        }
        outputs.0.extend(self.to.map(Output::standard));
        Ok(outputs)
    }
}

pub struct Output {
    pub content: Content,
    name: String,
    writer: BufWriter<Box<dyn Write>>,
    /// The temporary file, and where it goes when it is complete.
    pending: Option<(TempPath, PathBuf)>,
    used: bool,
}

impl Output {
    fn new(
        content: Content,
        name: String,
        writer: Box<dyn Write>,
        pending: Option<(TempPath, PathBuf)>,
    ) -> Self {
        Self { content, name, writer: BufWriter::with_capacity(1 << 16, writer), pending, used: false }
    }

    pub fn standard(content: Content) -> Self {
        Self::new(content, "standard output".into(), Box::new(stdout()), None)
    }

    fn file(path: &Path, content: Content) -> io::Result<Self> {
        let (name, existing) = (path.display().to_string(), fs::metadata(path).ok());
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            // A pipe or device cannot be replaced, and a directory fails here.
            return Ok(Self::new(content, name, Box::new(File::options().write(true).open(path)?), None));
        }
        // Replace what a link points to, not the link.
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = target.parent().unwrap_or(Path::new("."));
        fs::metadata(folder)?;
        let (file, temporary) = tempfile::Builder::new()
            .prefix(".onebend-")
            .make_in(folder, |path| File::create_new(path))?
            .into_parts();
        interrupt::removes(temporary.to_path_buf());
        existing.map(|metadata| file.set_permissions(metadata.permissions())).transpose()?;
        Ok(Self::new(content, name, Box::new(file), Some((temporary, target))))
    }

    pub fn write(
        &mut self,
        write: impl FnOnce(&mut BufWriter<Box<dyn Write>>) -> io::Result<()>,
    ) -> Result<(), Failure> {
        // After a failure the file is incomplete, and must not replace anything.
        let result = write(&mut self.writer);
        self.used = result.is_ok();
        result.map_err(|error| Failure::from(error).at(&self.name))
    }

    fn finish(mut self) -> Result<(), Failure> {
        self.write(Write::flush)?;
        let Some((temporary, target)) = self.pending else { return Ok(()) };
        drop(self.writer);
        temporary.persist(target).map_err(|error| Failure::new(error.error).at(&self.name))
    }
}

pub struct Outputs(pub Vec<Output>);

impl Outputs {
    pub fn has(&self, wanted: impl Fn(Content) -> bool) -> bool {
        self.0.iter().any(|output| wanted(output.content))
    }

    /// Writes to each output with this content.
    pub fn write(
        &mut self,
        content: Content,
        mut write: impl FnMut(&mut BufWriter<Box<dyn Write>>) -> io::Result<()>,
    ) -> Result<(), Failure> {
        self.0
            .iter_mut()
            .filter(|output| output.content == content)
            .try_for_each(|output| output.write(&mut write))
    }

    /// Writes a graph to each output whose format passes the test.
    pub fn write_graph(&mut self, graph: &Graph, wanted: impl Fn(Format) -> bool) -> Result<(), Failure> {
        self.0.iter_mut().try_for_each(|output| match output.content {
            Content::Data(format) if wanted(format) => output.write(|out| write_graph(graph, format, out)),
            _ => Ok(()),
        })
    }

    /// Writes a figure to each output that wants one. It is laid out only if any does.
    pub fn write_figure<E>(&mut self, lay_out: impl FnOnce() -> Result<Figure, E>) -> Result<(), Failure>
    where
        Failure: From<E>,
    {
        if !self.has(|content| matches!(content, Content::Figure(_))) {
            return Ok(());
        }
        let figure = lay_out()?;
        for output in &mut self.0 {
            if let Content::Figure(format) = output.content {
                let bytes = figure.render(format).map_err(|error| Failure::new(error).at(&output.name))?;
                output.write(|out| out.write_all(&bytes))?;
            }
        }
        Ok(())
    }

    /// Puts in place the files that something was written to, and then passes on how the work ended.
    /// A closed pipe cuts the work short, so then no file is complete.
    pub fn finish<T>(self, work: Result<T, Failure>) -> Result<T, Failure> {
        if matches!(work, Err(Failure::ClosedPipe)) && self.0.iter().any(|output| output.pending.is_some()) {
            return Err(Failure::new("standard output was closed early, so no file was written"));
        }
        let finished = self.0.into_iter().filter(|output| output.used).try_for_each(Output::finish);
        work.and_then(|value| finished.map(|()| value))
    }
}

/// Prints to standard output, without the panic that `print!` has for a closed pipe.
pub fn print(text: impl Display) -> Result<(), Failure> {
    Ok(stdout().write_all(text.to_string().as_bytes())?)
}
