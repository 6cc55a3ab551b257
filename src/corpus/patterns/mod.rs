//! Searching and rewriting trees, in a subset of the request language of Grew (Guillaume and
//! others, <https://grew.fr>).
//!
//! ```
//! use arcstep::corpus::{Treebank, patterns::Rule};
//!
//! let mut treebank = Treebank::new("1\tGo\tgo\tNOUN\t_\t_\t0\troot\t_\t_\n\n");
//! let rule = Rule::parse("pattern { X [lemma=go] } commands { X.upos = VERB }")?;
//! let rewriting = treebank.rewriting(&rule)?;
//! assert_eq!(rewriting.changes[0].after, "VERB");
//! treebank.apply(rewriting);
//! assert!(treebank.text().contains("\tVERB\t"));
//! # Ok::<(), arcstep::Error>(())
//! ```

mod clauses;
mod grammar;
mod matching;
mod rewrite;
mod search;
mod tokens;

pub use clauses::{Request, Rule};
pub use rewrite::{CellChange, Refusal, Replacement, Rewriting};
pub use search::{Found, Highlight};
