//! One result, as a JSON object or as aligned text.

use serde_json::{Map, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text,
    Json,
}

/// Named values in order. As text, a list takes a line for each item, a list of lists is a table,
/// and an object's members are listed in its place.
pub struct Report {
    format: Format,
    entries: Map<String, Value>,
}

impl Report {
    pub fn new(format: Format) -> Self {
        Self { format, entries: Map::new() }
    }

    pub fn is_json(&self) -> bool {
        self.format == Format::Json
    }

    /// An empty report in the same format, to become a part of this one.
    pub fn part(&self) -> Self {
        Self::new(self.format)
    }

    pub fn put(&mut self, key: &str, value: impl Into<Value>) {
        self.entries.insert(key.into(), value.into());
    }

    /// A value that only programs need.
    pub fn put_json(&mut self, key: &str, value: impl Into<Value>) {
        if self.is_json() {
            self.put(key, value);
        }
    }

    /// A value that people and programs want in different forms.
    pub fn put_either(&mut self, key: &str, json: impl Into<Value>, text: impl Into<Value>) {
        self.put(key, if self.is_json() { json.into() } else { text.into() });
    }

    /// A list of objects, or a table of their values.
    pub fn put_rows(&mut self, key: &str, rows: Vec<Self>) {
        let row = |row: Self| match row.format {
            Format::Json => Value::Object(row.entries),
            Format::Text => row.entries.into_values().collect(),
        };
        self.put(key, rows.into_iter().map(row).collect::<Value>());
    }

    /// The whole report, ending in a newline.
    pub fn finish(self) -> String {
        if self.is_json() {
            return format!("{}\n", Value::Object(self.entries));
        }
        let mut rows = Vec::new();
        flatten(self.entries, &mut rows);
        aligned(&rows).into_iter().fold(String::new(), |text, line| text + &line + "\n")
    }
}

impl From<Report> for Value {
    fn from(report: Report) -> Self {
        Self::Object(report.entries)
    }
}

/// Appends a label and a value for each line of text.
fn flatten(entries: Map<String, Value>, rows: &mut Vec<Vec<String>>) {
    for (key, value) in entries {
        let lines = match value {
            Value::Null => continue,
            Value::Object(members) => {
                flatten(members, rows);
                continue;
            }
            Value::Array(items) if items.is_empty() => vec!["none".into()],
            Value::Array(items) => aligned(&items.into_iter().map(cells).collect::<Vec<_>>()),
            single => cells(single),
        };
        let mut label = key.replace('_', " ");
        rows.extend(lines.into_iter().map(|line| vec![std::mem::take(&mut label), line]));
    }
}

fn cells(value: Value) -> Vec<String> {
    match value {
        Value::Null => vec![],
        Value::Bool(holds) => vec![if holds { "yes" } else { "no" }.into()],
        Value::String(text) => vec![text],
        Value::Array(items) => items.into_iter().flat_map(cells).collect(),
        other => vec![other.to_string()],
    }
}

/// Pads every cell but the last of its row to the width of its column.
fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let width = |column: usize| {
        let padded = rows.iter().filter(|row| column + 1 < row.len());
        padded.map(|row| row[column].len()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..columns).map(width).collect();
    let line = |row: &Vec<String>| {
        let pad = |(cell, width): (&String, &usize)| {
            cell.clone() + &" ".repeat(width.saturating_sub(cell.len()) + 2)
        };
        row.iter().zip(&widths).map(pad).collect::<String>().trim_end().into()
    };
    rows.iter().map(line).collect()
}
