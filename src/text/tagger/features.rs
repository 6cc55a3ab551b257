//! What the tagger looks at.

use super::Tag;
use crate::score::KeyTable;
use crate::text::spelling::{Features, Spelling};

pub struct Context<'a> {
    words: &'a [Spelling],
    /// The tags that each word may take stand in for those not yet chosen.
    ambiguity: Vec<u64>,
}

impl<'a> Context<'a> {
    pub fn new(words: &'a [Spelling], ambiguity: &KeyTable) -> Self {
        Self {
            words,
            ambiguity: words.iter().map(|word| ambiguity.get(word.word).into()).collect(),
        }
    }

    /// The features of the word that follows those tagged so far.
    pub fn describe(&self, tagged: &[Tag], features: &mut Features) {
        let index = tagged.len();
        let word = |offset| {
            index
                .checked_add_signed(offset)
                .and_then(|i| self.words.get(i))
                .unwrap_or(&Spelling::NONE)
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
    }
}
