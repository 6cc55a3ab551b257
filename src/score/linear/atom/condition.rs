//! An atom with the answer that it found, as data that any language can put into words.

use serde::Serialize;

use super::{Atom, DISTANCES, FactAtom, MANY_BETWEEN, Measure, SpanAtom, WordAtom};
use crate::corpus::UNIVERSAL_TAGS;
use crate::score::SentenceFeatures;
use crate::score::linear::sentence::{PROPERTIES, REACH};
use crate::score::linear::window::{
    ANCHORS, FACTS, FeatureWindow, MANY_CHILDREN, PARTS, TREE_FACTS,
};
use crate::transition::Position;

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Condition {
    /// Where it looks, as templates write it: `s0`, `q1`, `h`.
    pub anchor: &'static str,
    /// The word of the anchor's subtree, such as `lc`; empty for its head.
    pub part: &'static str,
    /// How many words to the right of that.
    pub offset: isize,
    /// The far end of a stretch of words.
    pub far_anchor: Option<&'static str>,
    /// What it asks, as templates write it; `between` counts the words with the tag in `names`.
    pub question: &'static str,
    /// The word found there, 0 for ROOT.
    pub word: Option<u16>,
    pub far_word: Option<u16>,
    /// The labels or the tag in the answer.
    pub names: Vec<String>,
    /// A number in the answer lies from `least` to `most`, if that has a bound. For a long unit
    /// that ends at `word`, `least` is its length.
    pub least: u16,
    pub most: Option<u16>,
}

impl Atom {
    pub fn condition(
        self,
        window: &FeatureWindow,
        sentence: &SentenceFeatures,
        labels: &[String],
    ) -> Condition {
        let word = |anchor: u8, part: usize, offset: isize| {
            let word = window.words[usize::from(anchor)][part];
            let exists = |&word: &Position| word <= sentence.word_count();
            word.checked_add_signed(offset as i16).filter(exists)
        };
        let counted = |least: u16, many: u16, rest: Condition| Condition {
            least,
            most: (least < many).then_some(least),
            ..rest
        };
        let base = Condition { anchor: self.anchors()[0], ..Condition::default() };
        match self {
            Self::Word(WordAtom { anchor, part, shift, property }) => {
                let offset = isize::from(shift) - REACH as isize;
                Condition {
                    part: PARTS[usize::from(part)],
                    offset,
                    question: PROPERTIES[usize::from(property)],
                    word: word(anchor, part.into(), offset),
                    ..base
                }
            }
            Self::Fact(FactAtom { anchor, fact }) => {
                let name = FACTS[usize::from(fact)];
                let (part, question) = name.split_once('.').unwrap_or(("", name));
                let value = window.facts[usize::from(anchor)][usize::from(fact)];
                let index = PARTS.iter().position(|&known| known == part).unwrap_or(0);
                let base = Condition { part, question, word: word(anchor, index, 0), ..base };
                if usize::from(fact) >= TREE_FACTS {
                    let length = FACTS.iter().position(|known| {
                        known.strip_suffix("Ln") == Some(&name[..name.len() - question.len()])
                    });
                    let length = length.map_or(0, |fact| window.facts[usize::from(anchor)][fact]);
                    let tag = UNIVERSAL_TAGS.get(value as usize).filter(|_| question == "Lt");
                    return Condition {
                        names: tag.into_iter().map(|&tag| tag.into()).collect(),
                        least: if question == "comp" { value } else { length } as u16,
                        ..base
                    };
                }
                let named = |index: usize| match question {
                    "l" => index == value as usize,
                    _ => value >> (index % 32) & 1 == 1,
                };
                if question.starts_with('n') {
                    return counted(value as u16, MANY_CHILDREN, base);
                }
                let names = (0..labels.len()).filter(|&index| named(index));
                Condition { names: names.map(|index| labels[index].clone()).collect(), ..base }
            }
            Self::Span(span @ SpanAtom { ends: [near, far], measure }) => {
                let (word, far_word) = (word(near, 0, 0), word(far, 0, 0));
                let far_anchor = Some(ANCHORS[usize::from(far)]);
                let base = Condition { far_anchor, word, far_word, ..base };
                let size = span.size(window, sentence).map_or(0, |size| size.0);
                let tag = match measure {
                    Measure::Direction => return Condition { question: "dir", ..base },
                    Measure::Distance => {
                        let from = |size: u16| DISTANCES.get(usize::from(size)).copied();
                        let (least, most) = (from(size).unwrap_or(0), from(size + 1));
                        let most = most.map(|next| next - 1);
                        return Condition { question: "dist", least, most, ..base };
                    }
                    Measure::Rivals => far_word.and_then(|word| sentence.universal_tag(word)),
                    Measure::Count(tag) => Some(tag),
                };
                let names = Vec::from_iter(tag.map(|tag| UNIVERSAL_TAGS[usize::from(tag)].into()));
                counted(size, MANY_BETWEEN, Condition { question: "between", names, ..base })
            }
        }
    }
}
