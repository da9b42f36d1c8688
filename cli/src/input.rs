//! Text from files, as editors and spreadsheets save it.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use cubicff::limits::MAX_LENGTH;

use crate::args::unshield;
use crate::failure::{Failure, Result};

/// The text of an argument, which for `@FILE` is that file's without its comments.
pub fn text(argument: &str) -> Result<String> {
    let argument = unshield(argument);
    let Some(path) = argument.strip_prefix('@') else { return Ok(argument.into()) };
    let (mut lines, mut text) = (Lines::open(Path::new(path))?, String::new());
    // The library refuses a text that is too long, so there is no need to read all of it.
    while text.len() <= MAX_LENGTH
        && let Some(line) = lines.next().transpose()?
    {
        text.extend([&line, "\n"]);
    }
    Ok(text)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Encoding {
    Utf8,
    Utf16 { big_endian: bool },
}

/// The lines of a file without their `#` comments. A line may end in LF, CRLF or CR, and one that
/// is too long is cut just beyond the library's limit.
pub struct Lines {
    name: String,
    reader: Box<dyn BufRead + Send>,
    /// Known once reading begins.
    encoding: Option<Encoding>,
    after_carriage_return: bool,
}

impl Lines {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self> {
        let (name, source): (_, io::Result<Box<dyn Read + Send>>) = if path == Path::new("-") {
            ("standard input".into(), Ok(Box::new(io::stdin())))
        } else {
            (path.display().to_string(), File::open(path).map(|file| Box::new(file) as _))
        };
        match source {
            Ok(source) => {
                let reader = Box::new(BufReader::new(source));
                Ok(Self { name, reader, encoding: None, after_carriage_return: false })
            }
            Err(cause) => Err(Failure::Input { name, cause }),
        }
    }

    /// Tells the encoding by the byte-order mark, or else by a zero byte in the first character.
    fn detect(&mut self) -> io::Result<Encoding> {
        let mut start = Vec::new();
        self.reader.by_ref().take(2).read_to_end(&mut start)?;
        let encoding = match start[..] {
            [0xfe, 0xff] | [0, _] => Encoding::Utf16 { big_endian: true },
            [0xff, 0xfe] | [_, 0] => Encoding::Utf16 { big_endian: false },
            _ => Encoding::Utf8,
        };
        let rest = std::mem::replace(&mut self.reader, Box::new(io::empty()));
        self.reader = Box::new(io::Cursor::new(start).chain(rest));
        Ok(*self.encoding.insert(encoding))
    }

    fn byte(&mut self) -> io::Result<Option<u8>> {
        let byte = self.reader.fill_buf()?.first().copied();
        self.reader.consume(usize::from(byte.is_some()));
        Ok(byte)
    }

    fn code_unit(&mut self, encoding: Encoding) -> io::Result<Option<u16>> {
        let Some(first) = self.byte()? else { return Ok(None) };
        let Encoding::Utf16 { big_endian } = encoding else { return Ok(Some(first.into())) };
        let bytes = [first, self.byte()?.ok_or(io::ErrorKind::UnexpectedEof)?];
        Ok(Some(if big_endian { u16::from_be_bytes(bytes) } else { u16::from_le_bytes(bytes) }))
    }

    fn line(&mut self) -> io::Result<Option<String>> {
        let encoding = self.encoding.map_or_else(|| self.detect(), Ok)?;
        let (mut units, mut in_comment) = (Vec::new(), false);
        loop {
            let unit = self.code_unit(encoding)?;
            let continues = std::mem::replace(&mut self.after_carriage_return, unit == Some(0x0d));
            match unit {
                None if units.is_empty() => return Ok(None),
                Some(0x0a) if continues => {}
                None | Some(0x0a | 0x0d) => break,
                Some(0) => return Err(io::Error::other("it is not text in UTF-8 or UTF-16")),
                Some(unit) => {
                    in_comment |= unit == u16::from(b'#');
                    // The margin leaves a cut line too long even without a byte-order mark.
                    if !in_comment && units.len() <= MAX_LENGTH + 4 {
                        units.push(unit);
                    }
                }
            }
        }
        let line = match encoding {
            Encoding::Utf16 { .. } => String::from_utf16_lossy(&units),
            Encoding::Utf8 => {
                let bytes: Vec<u8> = units.iter().map(|&unit| unit as u8).collect();
                String::from_utf8_lossy(&bytes).into_owned()
            }
        };
        // Files that were joined keep their marks, and DOS ends a file with Ctrl-Z.
        Ok(Some(line.strip_prefix('\u{feff}').unwrap_or(&line).trim_end_matches('\u{1a}').into()))
    }
}

impl Iterator for Lines {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        self.line().map_err(|cause| Failure::Input { name: self.name.clone(), cause }).transpose()
    }
}
