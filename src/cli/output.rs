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

use super::atomic_file::AtomicFile;
use super::failure::Failure;

/// What an output holds. Each command takes some of these.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    Figure(FigureFormat),
    /// A graph format. JSON also stands for a command's own document.
    Data(Format),
    /// Points, one a line.
    Text,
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

    /// What the extension names, among what a command can write. `txt` may be points or edges.
    fn of_file(path: &Path, menu: &[Self]) -> Option<Self> {
        let extension = path.extension()?.to_str()?.to_ascii_lowercase();
        let meanings = [extension.parse().ok(), Format::from_extension(&extension).map(Self::Data)];
        meanings.into_iter().flatten().find(|content| menu.contains(content))
    }
}

impl FromStr for Content {
    type Err = onebend::UnknownName;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        match name {
            "txt" => Ok(Self::Text),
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
            Self::Text => "txt",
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
        let menu = M::contents();
        let mut outputs = Outputs(Vec::new());
        for path in &self.output {
            let open = || {
                let Some(content) = Content::of_file(path, &menu) else {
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

/// Large enough that system calls cost little beside formatting.
const BUFFER_BYTES: usize = 1 << 16;

pub struct Output {
    pub content: Content,
    name: String,
    writer: BufWriter<Box<dyn Write>>,
    destination: Destination,
    /// Whether something was written, and all of it without a failure.
    used: bool,
}

enum Destination {
    Standard,
    /// A named pipe or a device, which cannot be replaced and so is written directly.
    Special,
    File(AtomicFile),
}

impl Output {
    fn new(content: Content, name: String, writer: impl Write + 'static, destination: Destination) -> Self {
        let writer = BufWriter::with_capacity(BUFFER_BYTES, Box::new(writer) as Box<dyn Write>);
        Self { content, name, writer, destination, used: false }
    }

    pub fn standard(content: Content) -> Self {
        Self::new(content, "standard output".into(), stdout(), Destination::Standard)
    }

    fn file(path: &Path, content: Content) -> io::Result<Self> {
        let name = path.display().to_string();
        if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
            // A directory fails here.
            let special = File::options().write(true).open(path)?;
            return Ok(Self::new(content, name, special, Destination::Special));
        }
        let file = AtomicFile::create(path)?;
        Ok(Self::new(content, name, file.writer()?, Destination::File(file)))
    }

    pub fn write(
        &mut self,
        write: impl FnOnce(&mut BufWriter<Box<dyn Write>>) -> io::Result<()>,
    ) -> Result<(), Failure> {
        // After a failure the file is incomplete, and must not replace anything.
        let result = write(&mut self.writer);
        self.used = result.is_ok();
        result.map_err(|error| self.failure(error).at(&self.name))
    }

    /// Only the reader of standard output may quit early. An output that was asked for by name must be whole.
    fn failure(&self, error: io::Error) -> Failure {
        match self.destination {
            Destination::Standard => error.into(),
            _ if error.kind() == io::ErrorKind::BrokenPipe => {
                Failure::new("its reader quit before everything was written")
            }
            _ => Failure::new(error),
        }
    }

    fn is_file(&self) -> bool {
        matches!(self.destination, Destination::File(_))
    }

    fn finish(mut self) -> Result<(), Failure> {
        self.write(Write::flush)?;
        let Destination::File(file) = self.destination else { return Ok(()) };
        drop(self.writer);
        file.commit().map_err(|error| Failure::new(error).at(&self.name))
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
        let has_named = self.0.iter().any(|output| !matches!(output.destination, Destination::Standard));
        if matches!(work, Err(Failure::ClosedPipe)) && has_named {
            let has_file = self.0.iter().any(Output::is_file);
            let loss = if has_file { "no file was written" } else { "the other outputs are incomplete" };
            return Err(Failure::new(format_args!("standard output was closed early, so {loss}")));
        }
        // One output that fails is no reason to lose the others.
        let used = self.0.into_iter().filter(|output| output.used);
        let finished = used.map(Output::finish).reduce(Result::and).unwrap_or(Ok(()));
        work.and_then(|value| finished.map(|()| value))
    }
}

/// Prints to standard output, without the panic that `print!` has for a closed pipe.
pub fn print(text: impl Display) -> Result<(), Failure> {
    Ok(stdout().write_all(text.to_string().as_bytes())?)
}

/// Writes out what standard output still holds. A reader that has quit changes no answer.
pub fn flush() -> Result<(), Failure> {
    match stdout().flush().map_err(Failure::from) {
        Err(Failure::ClosedPipe) => Ok(()),
        flushed => flushed,
    }
}
