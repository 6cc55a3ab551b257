//! The lexicon, the joiner of words with spaces, and the chunker of long units.

use crate::format::stored::stored_structs;
use crate::format::v1::stages::{Casing, Ending, SuffixRules};
use crate::format::v1::tables::{KeyTable, WeightTable};
use crate::text::{chunker, joiner, lexicon};

stored_structs! {
    Joiner for joiner::Joiner { vocabulary: KeyTable, weights: WeightTable }
    Chunker for chunker::Chunker { weights: WeightTable }
    Analysis for lexicon::Analysis { ending: Ending, upos: String, inflection: String }
    Lexicon for lexicon::Lexicon {
        forms: KeyTable,
        sets: Vec<Vec<u32>>,
        analyses: Vec<Analysis>,
        lemmas: KeyTable,
        weights: WeightTable,
        casings: SuffixRules<Casing>,
    }
}
