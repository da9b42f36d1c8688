//! Errors that point into a text.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt;
use core::ops::Range;

use crate::Error;

/// The most characters that a message quotes of the fault, and on each side of it.
const QUOTED: usize = 30;

/// A range of bytes in the text being read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Span {
    pub(super) start: usize,
    pub(super) end: usize,
}

impl Span {
    pub(super) fn join(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    /// Blames this part of `text`.
    pub(super) fn blame(self, text: &str, cause: Error) -> Error {
        let line_start = text[..self.start].rfind('\n').map_or(0, |newline| newline + 1);
        let line_end = text[self.start..].find(['\r', '\n']).map_or(text.len(), |n| self.start + n);
        let (before, end) = (&text[line_start..self.start], self.end.min(line_end));
        let column = before.chars().count() + 1;
        let hidden = (column - 1).saturating_sub(QUOTED);
        let ellipsis = if hidden > 0 { "..." } else { "" };
        Error::Text(Box::new(TextError {
            cause,
            span: self.start..self.end,
            line: text[..self.start].matches('\n').count() + 1,
            column,
            before: ellipsis.chars().chain(before.chars().skip(hidden).map(printable)).collect(),
            fault: shortened(&text[self.start..end]),
            after: shortened(&text[end..line_end]),
        }))
    }

    /// Refuses this part of `text` with advice.
    pub(super) fn refuse<T>(self, text: &str, advice: &'static str) -> Result<T, Error> {
        Err(self.blame(text, Error::Syntax(advice)))
    }
}

fn shortened(text: &str) -> String {
    let ellipsis = if text.chars().nth(QUOTED).is_some() { "..." } else { "" };
    text.chars().take(QUOTED).map(printable).chain(ellipsis.chars()).collect()
}

fn printable(c: char) -> char {
    match c {
        '\t' => ' ',
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}

/// What is wrong with a text, and where.
///
/// It displays on one line. The alternate form `{:#}` underlines the place on two more lines.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TextError {
    cause: Error,
    span: Range<usize>,
    line: usize,
    column: usize,
    before: String,
    fault: String,
    after: String,
}

impl TextError {
    /// What is wrong, such as [`Error::Syntax`] or [`Error::DivisionByZero`].
    pub fn cause(&self) -> &Error {
        &self.cause
    }

    /// The bytes of the text that are to blame.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

impl fmt::Display for TextError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { cause, line, column, before, fault, after, .. } = self;
        if f.alternate() {
            let (indent, width) = (before.chars().count(), fault.chars().count().max(1));
            return write!(f, "{cause}\n  {before}{fault}{after}\n  {:indent$}{:^<width$}", "", "");
        }
        if !fault.is_empty() {
            write!(f, "`{fault}` ")?;
        }
        match line {
            1 => write!(f, "at column {column}: {cause}"),
            _ => write!(f, "at line {line}, column {column}: {cause}"),
        }
    }
}

impl core::error::Error for TextError {}
