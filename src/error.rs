//! Everything that can go wrong, each with a message that names the cause.

use crate::message;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file breaks its format on this line, counted from 1.
    #[error("{}", message::at_line(.line, .cause))]
    Syntax { line: usize, cause: String },
    /// A well-formed sentence cannot serve for what was asked.
    #[error("{}", message::in_sentence(.sentence, .cause))]
    Sentence { sentence: String, cause: String },
    #[error("{}", message::bad_model(.0))]
    Model(String),
    /// An option or a whole input is out of range, or does not fit another.
    #[error("{0}")]
    Invalid(String),
}
