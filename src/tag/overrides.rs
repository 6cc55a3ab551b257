//! What a finished tagger is taught afterwards: the words whose tags or lemmas people overrule.

use super::Stages;
use crate::corpus::{BLANK, Sentence, Word};
use crate::score::EncodedSentence;

/// A form in lower case, a column, and the tagger's guess there, with tabs between them.
type Context = String;

/// The value that people want in each context, sorted by context.
#[derive(Debug, Clone, Default)]
pub struct TagOverrides(pub(crate) Vec<(Context, String)>);

pub(crate) fn cells(word: &mut Word) -> [&mut String; 4] {
    [&mut word.lemma, &mut word.upos, &mut word.xpos, &mut word.feats]
}

pub(crate) fn contexts(guess: &mut Word) -> [Context; 4] {
    let (form, cells) = (guess.form.to_lowercase(), cells(guess));
    std::array::from_fn(|column| format!("{form}\t{column}\t{}", cells[column]))
}

impl TagOverrides {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Tags as `stages` do, and then again with what the overrides say as given.
    pub fn tag(&self, stages: &Stages, sentence: &mut Sentence, keep: bool) -> EncodedSentence {
        if self.is_empty() {
            return stages.tag(sentence, keep);
        }
        let mut given = sentence.words.clone();
        stages.tag(sentence, keep);
        for (word, guess) in given.iter_mut().zip(&mut sentence.words) {
            for (cell, context) in cells(word).into_iter().zip(contexts(guess)) {
                if !keep || cell == BLANK {
                    let found = self.0.binary_search_by(|entry| entry.0.cmp(&context));
                    found.map_or(BLANK, |place| &self.0[place].1).clone_into(cell);
                }
            }
        }
        sentence.words = given;
        stages.tag(sentence, true)
    }
}
