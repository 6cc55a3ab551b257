//! Reading the phrase trees of the Kaede treebank.
//!
//! ```
//! use arcstep::schemas::{Schema, kaede};
//!
//! let trees = kaede::read("(IP-MAT (PP-SBJ (NN 猫) (PCS が)) (VB 走る))")?;
//! let sentence = trees[0].in_schema(Schema::Pch);
//! assert_eq!((sentence.words[1].head, &*sentence.words[1].deprel), (Some(3), "nsubj"));
//! # Ok::<(), arcstep::Error>(())
//! ```

mod brackets;
mod leaf;
mod rules;

pub use brackets::MAX_DEPTH;

use unicode_normalization::UnicodeNormalization;

use super::Phrases;
use crate::Result;
use crate::corpus::Sentence;
use brackets::{Below, PhraseTree, Reader};
use rules::RULES;

/// Reads every tree, or gives the first fault.
pub fn read(text: &str) -> Result<Vec<Phrases>> {
    trees(text).collect()
}

/// Each tree, or its fault with the line and the cause.
pub fn trees(text: &str) -> impl Iterator<Item = Result<Phrases>> {
    Reader::new(text).map(|tree| tree.map(phrases))
}

fn phrases(mut tree: PhraseTree) -> Phrases {
    let mut sentence = Sentence { words: std::mem::take(&mut tree.words), ..Sentence::default() };
    sentence.text = sentence.spelled_text();
    sentence.comments.extend(tree.id.map(|id| format!("# sent_id = {}", id.nfc())));
    sentence.comments.push(format!("# text = {}", sentence.text));
    let mut phrases = Phrases::new(sentence);
    let mut numbers = Vec::with_capacity(tree.nodes.len());
    for node in &tree.nodes {
        numbers.push(match node.below {
            Below::Word(word) => word,
            Below::One(child) => numbers[child],
            Below::Two(halves) => {
                let (head, function) = RULES.apply(&tree.nodes, node.label, halves);
                phrases.join(halves.map(|half| numbers[half]), head, function)
            }
        });
    }
    phrases
}
