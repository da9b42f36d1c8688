//! Why the command stops.

use std::io;

pub type Result<T, E = Failure> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    /// The library refused the text or the job that `subject` names.
    #[error("{subject}{}", explain(.cause, true))]
    Refused { subject: String, cause: cubicff::Error },
    #[error("{0}")]
    Field(String),
    #[error("cannot read {name}: {cause}")]
    Input { name: String, cause: io::Error },
    #[error("cannot write the results: {0}")]
    Output(io::Error),
    #[error("cannot start a thread: {0}")]
    Thread(String),
    #[error("{refused} of {total} curves were refused")]
    SomeCurves { refused: u64, total: u64 },
}

/// Names the flag or argument that an error is about.
pub fn about(subject: &str) -> impl Fn(cubicff::Error) -> Failure {
    let separator = if subject.is_empty() { "" } else { ": " };
    move |cause| Failure::Refused { subject: format!("{subject}{separator}"), cause }
}

/// An error's message, on one line unless the place in the text is to be underlined.
pub fn explain(error: &cubicff::Error, underline: bool) -> String {
    match error {
        cubicff::Error::OutOfReach { .. } => {
            format!("{error}; a step takes about a nanosecond, and --cost-limit raises the limit")
        }
        _ if underline => format!("{error:#}"),
        _ => error.to_string(),
    }
}
