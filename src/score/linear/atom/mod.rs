//! The questions that templates are made of, such as `s0.lc.t`, `q0+1.w` or `s1~s0.dist`.

mod condition;

pub use condition::Condition;

use super::SentenceFeatures;
use super::sentence::{PROPERTIES, REACH};
use super::window::{ANCHORS, FACTS, FeatureWindow, PARTS, STACK_ANCHORS};
use crate::corpus::UNIVERSAL_TAGS;
use crate::score::{Key, mix};
use crate::transition::NO_WORD;

/// Where each band of distances starts.
const DISTANCES: [u16; 10] = [0, 1, 2, 3, 4, 5, 6, 8, 12, 20];
/// Counts of words between two anchors above this are alike.
const MANY_BETWEEN: u16 = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Atom {
    Word(WordAtom),
    Fact(FactAtom),
    Span(SpanAtom),
}

/// A property of a word in or beside a partial tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct WordAtom {
    anchor: u8,
    part: u8,
    shift: u8,
    property: u8,
}

/// Something that a partial tree has built.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct FactAtom {
    anchor: u8,
    fact: u8,
}

/// A measure of the stretch between two anchors.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct SpanAtom {
    ends: [u8; 2],
    measure: Measure,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Measure {
    Direction,
    Distance,
    /// How many words between have the universal tag of the second end.
    Rivals,
    Count(u8),
}

fn index_in(names: &[&str], name: &str) -> Option<u8> {
    names.iter().position(|&known| known == name).map(|index| index as u8)
}

impl Atom {
    pub fn parse(text: &str) -> Option<Self> {
        let (place, last) = text.rsplit_once('.')?;
        if let Some((from, to)) = place.split_once('~') {
            let measure = match last {
                "dir" => Measure::Direction,
                "dist" => Measure::Distance,
                "rivals" => Measure::Rivals,
                tag => Measure::Count(index_in(&UNIVERSAL_TAGS, tag)?),
            };
            let ends = [index_in(&ANCHORS, from)?, index_in(&ANCHORS, to)?];
            // Merged states agree on the positions of the top two stack items only.
            let too_deep = ends.iter().any(|end| (2..STACK_ANCHORS).contains(end));
            return (!too_deep).then_some(Self::Span(SpanAtom { ends, measure }));
        }
        let (anchor, rest) = text.split_once('.')?;
        if let Some(fact) = index_in(&FACTS, rest) {
            return Some(Self::Fact(FactAtom { anchor: index_in(&ANCHORS, anchor)?, fact }));
        }
        let (place, offset) = match place.find(['+', '-']) {
            Some(sign) => (&place[..sign], place[sign..].parse::<isize>().ok()?),
            None => (place, 0),
        };
        let (anchor, part) = place.split_once('.').unwrap_or((place, ""));
        Some(Self::Word(WordAtom {
            anchor: index_in(&ANCHORS, anchor)?,
            part: index_in(&PARTS, part)?,
            shift: REACH.checked_add_signed(offset).filter(|&shift| shift <= 2 * REACH)? as u8,
            property: index_in(&PROPERTIES, last)?,
        }))
    }

    pub fn anchors(self) -> [&'static str; 2] {
        let anchors = match self {
            Self::Word(WordAtom { anchor, .. }) | Self::Fact(FactAtom { anchor, .. }) => {
                [anchor; 2]
            }
            Self::Span(span) => span.ends,
        };
        anchors.map(|anchor| ANCHORS[usize::from(anchor)])
    }

    /// The stack's atoms that decide this one's value now or some steps later: an item sinks as
    /// others are pushed, and a latest child becomes the second latest or a sibling.
    pub fn sources(self) -> Vec<Self> {
        let name = |names: &[&'static str], index: u8| names[usize::from(index)];
        let (anchor, question) = match self {
            Self::Word(atom) => {
                let offset = isize::from(atom.shift) - REACH as isize;
                let (part, property) = (name(&PARTS, atom.part), name(&PROPERTIES, atom.property));
                let dot = if part.is_empty() { "" } else { "." };
                (atom.anchor, format!("{dot}{part}{offset:+}.{property}"))
            }
            Self::Fact(atom) => (atom.anchor, format!(".{}", name(&FACTS, atom.fact))),
            Self::Span(_) => return Vec::new(),
        };
        let places = match name(&ANCHORS, anchor) {
            "sib" => &["s0.lc", "s0.rc"],
            _ if anchor < STACK_ANCHORS => &ANCHORS[..=usize::from(anchor)],
            _ => &[],
        };
        let questions = [question.replace("c2", "c"), question];
        let texts =
            places.iter().flat_map(|place| questions.iter().map(move |q| format!("{place}{q}")));
        texts.filter_map(|text| Self::parse(&text)).collect()
    }
}

impl WordAtom {
    #[inline]
    pub fn value(self, window: &FeatureWindow, sentence: &SentenceFeatures) -> Key {
        let word = window.words[usize::from(self.anchor)][usize::from(self.part)];
        sentence.property(word, self.shift, self.property)
    }
}

impl FactAtom {
    #[inline]
    pub fn value(self, window: &FeatureWindow) -> Key {
        mix(window.facts[usize::from(self.anchor)][usize::from(self.fact)].into())
    }
}

impl SpanAtom {
    pub fn value(self, window: &FeatureWindow, sentence: &SentenceFeatures) -> Key {
        let key = |(size, forward): (u16, bool)| mix(2 * u64::from(size) + u64::from(forward));
        self.size(window, sentence).map_or(0, key)
    }

    /// The measure, and whether the stretch runs to the right; nothing if an end is missing.
    #[inline]
    fn size(self, window: &FeatureWindow, sentence: &SentenceFeatures) -> Option<(u16, bool)> {
        let [from, to] = self.ends.map(|anchor| window.words[usize::from(anchor)][0]);
        if from == NO_WORD || to == NO_WORD {
            return None;
        }
        let count = |tag| sentence.count_between(from, to, tag).min(MANY_BETWEEN);
        let size = match self.measure {
            Measure::Direction => 0,
            Measure::Distance => {
                DISTANCES[1..].iter().map(|&least| u16::from(from.abs_diff(to) >= least)).sum()
            }
            Measure::Rivals => sentence.universal_tag(to).map_or(0, count),
            Measure::Count(tag) => count(tag),
        };
        Some((size, from < to))
    }
}
