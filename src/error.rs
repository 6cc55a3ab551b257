//! Everything that can go wrong, each with a message that names the cause.

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file breaks its format on this line, counted from 1.
    #[error("line {line}: {cause}")]
    Syntax { line: usize, cause: String },
    /// A well-formed sentence cannot serve for what was asked.
    #[error("sentence {sentence}: {cause}")]
    Sentence { sentence: String, cause: String },
    #[error("the model cannot be read: {0}")]
    Model(String),
    /// An option or a whole input is out of range, or does not fit another.
    #[error("{0}")]
    Invalid(String),
}
