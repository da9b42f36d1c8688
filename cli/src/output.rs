//! Standard output and standard error.

use std::io::{self, BufWriter, Stdout, Write};

use crate::failure::{Failure, Result};
use crate::progress::Bar;
use crate::report::Format;

pub struct Output {
    format: Format,
    stream: BufWriter<Stdout>,
    has_written: bool,
    bar: Option<Bar>,
}

impl Output {
    pub fn new(format: Format, bar: Option<Bar>) -> Self {
        Self { format, stream: BufWriter::new(io::stdout()), has_written: false, bar }
    }

    pub fn format(&self) -> Format {
        self.format
    }

    pub fn bar(&self) -> Option<&Bar> {
        self.bar.as_ref()
    }

    /// Writes a finished report. As text, reports have a blank line between them.
    pub fn write(&mut self, report: &str) -> Result<()> {
        let follows = std::mem::replace(&mut self.has_written, true);
        let gap = if follows && self.format == Format::Text { "\n" } else { "" };
        write!(self.stream, "{gap}{report}").map_err(Failure::Output)
    }

    /// Writes to standard error, after the results so far.
    pub fn warn(&mut self, message: &str) -> Result<()> {
        self.flush()?;
        match &self.bar {
            Some(bar) => bar.suspend(|| complain(message)),
            None => complain(message),
        }
        Ok(())
    }

    pub fn flush(&mut self) -> Result<()> {
        self.stream.flush().map_err(Failure::Output)
    }
}

impl Drop for Output {
    fn drop(&mut self) {
        self.bar().inspect(|bar| bar.clear());
    }
}

/// Unlike `eprintln!`, this does not panic if standard error is closed.
pub fn complain(message: &str) {
    let _ = writeln!(io::stderr(), "{message}");
}
