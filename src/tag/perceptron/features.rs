//! What the tagger looks at.

use super::{Tag, TagSet};
use crate::score::KeyTable;
use crate::text::form_features::{Features, FormFeatures};

pub struct Context<'a> {
    words: &'a [FormFeatures],
    /// The tags that each word may take stand in for those not yet chosen.
    ambiguity: Vec<u64>,
    /// For each word, the ambiguity class of the next word that is usually a verb.
    next_verb: Vec<u64>,
}

/// The bit of an ambiguity class that says its words are usually verbs.
pub const USUALLY_VERB: u32 = 1;

/// The tags chosen so far.
#[derive(Default)]
pub struct History {
    pub tags: Vec<Tag>,
    last_verb: Option<usize>,
}

impl History {
    pub fn push(&mut self, tag: Tag, set: &TagSet) {
        if set.is_verb(tag) {
            self.last_verb = Some(self.tags.len());
        }
        self.tags.push(tag);
    }
}

impl<'a> Context<'a> {
    pub fn new(words: &'a [FormFeatures], ambiguity: &KeyTable) -> Self {
        let ambiguity: Vec<u64> =
            words.iter().map(|word| ambiguity.get(word.word).into()).collect();
        let mut next_verb = vec![0; words.len()];
        for index in (1..words.len()).rev() {
            let is_verb = ambiguity[index] & u64::from(USUALLY_VERB) != 0;
            next_verb[index - 1] = if is_verb { ambiguity[index] } else { next_verb[index] };
        }
        Self { words, ambiguity, next_verb }
    }

    /// The features of the word that follows those tagged so far.
    pub fn describe(&self, history: &History, features: &mut Features) {
        let (tagged, index) = (&history.tags, history.tags.len());
        let word = |offset| {
            index
                .checked_add_signed(offset)
                .and_then(|i| self.words.get(i))
                .unwrap_or(&FormFeatures::NONE)
        };
        let [left2, left, this, right, right2] = [-2, -1, 0, 1, 2].map(word);
        let [may, may_right, may_right2] =
            [0, 1, 2].map(|ahead| self.ambiguity.get(index + ahead).map_or(u64::MAX, |&set| set));
        let tag = |back| {
            index
                .checked_sub(back)
                .map_or(u64::MAX, |i| u64::from(tagged[i][0]) << 16 | u64::from(tagged[i][1]))
        };
        let (before, before2) = (tag(1), tag(2));
        let feats_before = tagged.last().map_or(u64::MAX, |tag| tag[2].into());

        features.0.clear();
        [left2, left, this, right, right2].into_iter().for_each(|word| features.add([word.word]));
        this.prefixes.into_iter().chain(this.suffixes).for_each(|affix| features.add([affix]));
        features.add([this.word, this.initial, (index == 0).into()]);
        features.add([this.shape, (index == 0).into()]);
        features.add([this.shape, this.suffixes[1]]);
        features.add([left.initial, this.initial, right.initial, (may == 0).into()]);
        features.add([left.word, this.word]);
        features.add([this.word, right.word]);
        features.add([left.suffixes[1]]);
        features.add([right.suffixes[1]]);
        features.add([right.shape]);

        features.add([may, this.initial]);
        features.add([may_right]);
        features.add([may_right2]);
        features.add([may, may_right]);
        features.add([may_right, may_right2]);
        features.add([this.word, may_right]);
        features.add([may, right.word]);
        features.add([may, left.word]);

        this.classes.into_iter().for_each(|class| features.add([class, this.initial]));
        features.add([left.classes[1]]);
        features.add([right.classes[1]]);
        features.add([this.classes[0], right.classes[0]]);
        features.add([this.classes[1], before]);

        features.add([before]);
        features.add([before2, before]);
        features.add([before, feats_before]);
        features.add([before, this.word]);
        features.add([before, may]);
        features.add([before, may_right]);
        features.add([before, this.suffixes[1]]);
        features.add([before2, left.word]);
        features.add([before, may, may_right]);

        // Whether a clause has its finite verb elsewhere tells a past tense from a participle.
        let (verb, verb_word, distance) = history.last_verb.map_or((u64::MAX, 0, 0), |verb| {
            (tag(index - verb), self.words[verb].word, (index - verb).min(5) as u64)
        });
        let next_verb = self.next_verb[index];
        features.add([may, verb]);
        features.add([may, verb_word]);
        features.add([verb, distance, before]);
        features.add([may, next_verb]);
        features.add([may, (distance == 0).into(), (next_verb == 0).into()]);
        features.add([before, (distance == 0).into(), (next_verb == 0).into()]);
    }
}
