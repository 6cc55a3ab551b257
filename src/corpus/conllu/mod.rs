//! Reading and writing [CoNLL-U](https://universaldependencies.org/format.html) without loss.
//!
//! ```
//! use arcstep::corpus::conllu;
//!
//! let text = "# text = Go\n1\tGo\tgo\tVERB\t_\t_\t0\troot\t_\t_\n\n";
//! let sentences = conllu::read(text)?;
//! assert_eq!(sentences[0].words[0].head, Some(0));
//! assert_eq!(conllu::write(&sentences), text);
//! # Ok::<(), arcstep::Error>(())
//! ```

mod blocks;
mod layout;
mod line;
mod read;
mod write;

pub(crate) use blocks::{blocks, cut_lines, newline_of};
pub(crate) use layout::{COLUMN_NAMES, Layout, declared_columns};
pub use read::{read, sentences};
pub use write::write;
