//! From characters to sentences of words, and from tagged words to lemmas.

mod assemble;
pub mod chunker;
mod english;
pub(crate) mod fixed_forms;
mod foreign;
pub mod form_features;
mod hyphenation;
pub(crate) mod joiner;
mod language;
pub(crate) mod layout;
pub(crate) mod lemmatiser;
pub(crate) mod letters;
pub(crate) mod lexicon;
pub(crate) mod long_units;
pub(crate) mod multiword;
mod plain_form;
pub(crate) mod segmenter;
pub(crate) mod splitter;
mod stages;
pub(crate) mod suffix_rules;
mod word_list;

pub use assemble::offsets_to_utf16;
pub use form_features::key_of_word;
pub use language::{Language, detect_language};
pub use long_units::LongUnits;
pub use stages::TextStages;
pub use word_list::WordList;
