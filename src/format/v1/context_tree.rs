//! The structured language model.

use crate::format::stored::{stored_structs, stored_wrappers};
use crate::score;
use crate::score::context_tree::{alphabet, history, tree};

stored_wrappers! {
    Alphabet(Vec<String>) for alphabet::Alphabet;
}

stored_structs! {
    Question for history::Question { place: Vec<u8>, coarse: bool }
    Node for tree::Node {
        counts: Vec<(u16, u32)>,
        total: u32,
        question: Question,
        children: Vec<(u16, u32)>,
    }
    ContextTree for score::ContextTree { outcomes: u16, nodes: Vec<Node> }
    LanguageModel for score::LanguageModel where score::LanguageModel::is_sound {
        alphabet: Alphabet,
        words: ContextTree,
        structure: ContextTree,
    }
}
