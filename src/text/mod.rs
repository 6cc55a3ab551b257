//! From characters to tagged words. Every stage is learned from a treebank.

mod assemble;
mod bonds;
mod language;
mod layout;
mod lemmatiser;
mod letters;
mod long_units;
mod multiword;
mod segmenter;
mod spelling;
mod splitter;
mod stages;
mod suffix_rules;
mod tagger;
mod typist;
mod word_list;

pub use assemble::offsets_to_utf16;
pub use language::{Language, detect_language};
pub use long_units::LongUnits;
pub use spelling::key_of_word;
pub use stages::{TaggedWords, TextStages};
pub use word_list::WordList;
