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

mod line;
mod read;
mod write;

pub use read::{read, sentences};
pub use write::write;
