//! Tagging for a search. A pinned label says something of tags too, which the tagger cannot know.

use super::Model;
use crate::corpus::{BLANK, Sentence, UNIVERSAL_TAGS};
use crate::score::EncodedSentence;

const NOMINALS: &[&str] = &["NOUN", "PROPN", "PRON", "NUM", "DET", "ADJ", "SYM", "X"];
const PREDICATES: &[&str] = &["VERB", "ADJ", "AUX"];

/// The tags that UD gives a word with each label, the usual one first.
const OF_DEPENDENTS: [(&str, &[&str]); 14] = [
    ("advmod", &["ADV", "PART", "CCONJ", "SYM"]),
    ("amod", &["ADJ", "VERB"]),
    ("aux", &["AUX", "PART"]),
    ("case", &["ADP", "PART", "SYM", "VERB"]),
    ("cc", &["CCONJ", "SYM"]),
    ("cop", &["AUX"]),
    ("det", &["DET", "PRON"]),
    ("mark", &["SCONJ", "PART"]),
    ("nmod", NOMINALS),
    ("nsubj", NOMINALS),
    ("nummod", &["NUM"]),
    ("obj", NOMINALS),
    ("obl", NOMINALS),
    ("punct", &["PUNCT"]),
];

/// The same for the word's head.
const OF_HEADS: [(&str, &[&str]); 5] = [
    ("amod", NOMINALS),
    ("det", NOMINALS),
    ("iobj", PREDICATES),
    ("obj", PREDICATES),
    ("xcomp", PREDICATES),
];

impl Model {
    /// Fills in tags and lemmas; with `keep`, only the blank ones. `has_arcs` says that the
    /// sentence's heads and labels are pinned.
    pub(super) fn tag(
        &self,
        sentence: &mut Sentence,
        keep: bool,
        has_arcs: bool,
    ) -> EncodedSentence {
        let untagged = (has_arcs && self.long_units.is_none()).then(|| sentence.clone());
        let mut encoded = self.overrides.tag(&self.stages, sentence, keep);
        if let Some(mut untagged) = untagged
            && correct_tags(&mut untagged, sentence)
        {
            *sentence = untagged;
            encoded = self.overrides.tag(&self.stages, sentence, true);
        }
        if let Some(units) = &self.long_units {
            units.flag_compounds(&sentence.words, &mut encoded.words);
        }
        encoded
    }
}

/// Fills a blank UPOS of `given` where the one in `tagged` does not go with a given label. False
/// if all do.
fn correct_tags(given: &mut Sentence, tagged: &Sentence) -> bool {
    let mut corrected = false;
    for word in &tagged.words {
        let relation = word.deprel.split(':').next();
        let head = word.head.and_then(|head| head.checked_sub(1));
        for (table, index) in [(&OF_DEPENDENTS[..], Some(word.id - 1)), (&OF_HEADS[..], head)] {
            let tags = table.iter().find(|entry| Some(entry.0) == relation);
            let Some(((_, tags), index)) = tags.zip(index) else { continue };
            let (upos, guess) = (&mut given.words[index].upos, tagged.words[index].upos.as_str());
            if upos == BLANK && UNIVERSAL_TAGS.contains(&guess) && !tags.contains(&guess) {
                tags[0].clone_into(upos);
                corrected = true;
            }
        }
    }
    corrected
}
