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
        let Tagging { tags, encoding } = self.tagger.tagger().tag(&forms, &known);
        let kept = |word: &Word| {
            let [upos, xpos, feats] = given_tags(word).map(|tag| tag.is_some());
            [upos, xpos, feats, word.lemma != BLANK].map(|given| keep && given)
        };
        let kept: Vec<_> = sentence.words.iter().map(kept).collect();
        for (index, (&tag, &kept)) in tags.iter().zip(&kept).enumerate() {
            self.fill_in(&mut sentence.words, index, tag, kept);
        }
        // The parser gets the nearest tag that it knows, should a kept one be foreign to it.
        let words = forms.iter().zip(tags).map(|(form, tag)| word_features(form, tag)).collect();
        EncodedSentence { words, kept, network: encoding }
    }

    /// Gives a tagged word another of the tagger's tags, and the lemma to suit, but for what is `kept`.
    pub fn retag(&self, words: &mut [Word], index: usize, tag: u16, kept: [bool; 4]) {
        let word = &words[index];
        let tag = self.tagger.tagger().tag_named(tag).filter(|_| !kept[0]);
        if let Some(tag) = tag.filter(|tag| *tag != [&word.upos, &word.xpos, &word.feats]) {
            self.fill_in(words, index, tag, kept);
        }
    }

    fn fill_in(&self, words: &mut [Word], index: usize, tag: [&str; 3], kept: [bool; 4]) {
        let word = &mut words[index];
        let columns = [&mut word.upos, &mut word.xpos, &mut word.feats].into_iter().zip(tag);
        for ((column, name), _) in columns.zip(kept).filter(|column| !column.1) {
            name.clone_into(column);
        }
        if !kept[3] {
            words[index].lemma = self.text.lemma(words, index);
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
