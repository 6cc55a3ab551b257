//! All that comes before the search, which models can share.

use super::{KnownTags, TaggerModel, Tagging};
use crate::corpus::{BLANK, Sentence, UNIVERSAL_TAGS, Word};
use crate::score::{EncodedSentence, WordFeatures, join, key_of};
use crate::text::TextStages;
use crate::text::form_features::{FormFeatures, form_features};
use crate::text::letters::is_emoji;

#[derive(Debug, Clone)]
pub struct Stages {
    pub text: TextStages,
    pub tagger: TaggerModel,
}

impl Stages {
    /// Fills in the tags and lemmas; with `keep`, only those that are blank.
    pub fn tag(&self, sentence: &mut Sentence, keep: bool) -> EncodedSentence {
        let forms = form_features(sentence, &self.text.word_list);
        let known = |word| {
            let [upos, xpos, feats] = given_tags(word).map(|tag| tag.filter(|_| keep));
            // Treebanks have hardly any emoji, and the UD guidelines make them symbols.
            [upos.or_else(|| is_emoji(&word.form).then_some("SYM")), xpos, feats]
        };
        let known: Vec<_> = sentence.words.iter().map(known).collect();
        let Tagging { tags } = self.tagger.tagger().tag(&forms, &known);
        for (word, &tag) in sentence.words.iter_mut().zip(&tags) {
            self.fill_in(word, tag, keep);
        }
        // The parser gets the nearest tag that it knows, should a kept one be foreign to it.
        let words = forms.iter().zip(tags).map(|(form, tag)| word_features(form, tag)).collect();
        EncodedSentence { words }
    }

    fn fill_in(&self, word: &mut Word, tag: [&str; 3], keep: bool) {
        let kept = given_tags(word).map(|tag| keep && tag.is_some());
        let columns = [&mut word.upos, &mut word.xpos, &mut word.feats].into_iter().zip(tag);
        for ((column, name), _) in columns.zip(kept).filter(|column| !column.1) {
            name.clone_into(column);
        }
        if !keep || word.lemma == BLANK {
            word.lemma = self.text.lemma(word);
        }
    }
}

/// A word's UPOS, XPOS and FEATS where they are filled in. Blank FEATS on a word that is tagged in
/// full mean that it has none.
fn given_tags(word: &Word) -> KnownTags<'_> {
    let tagged_in_full =
        [&word.lemma, &word.upos, &word.xpos].iter().all(|column| *column != BLANK);
    [(&word.upos, false), (&word.xpos, false), (&word.feats, tagged_in_full)]
        .map(|(column, settled)| (settled || column != BLANK).then_some(column.as_str()))
}

pub fn word_features(form: &FormFeatures, names: [&str; 3]) -> WordFeatures {
    let [upos, xpos, feats] = names.map(key_of);
    WordFeatures {
        form: form.word,
        tag: join(upos, xpos),
        upos,
        feats,
        classes: form.classes,
        ending: form.suffixes[1],
        universal_tag: UNIVERSAL_TAGS
            .iter()
            .position(|&tag| tag == names[0])
            .map(|index| index as u8),
        starts_compound: false,
    }
}
