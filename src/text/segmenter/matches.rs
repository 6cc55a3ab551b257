//! The listed words in a stretch of letters.

use crate::score::Key;

pub const LONGEST_LISTED_WORD: usize = 12;
/// Listed words of this length or more are alike.
const LONG_WORD: usize = 6;
/// What a word adds to the cost of a path through the text.
const LISTED_COST: usize = 2;
const UNLISTED_COST: usize = 3;

/// The listed words that end at, start at and span one place.
#[derive(Debug, Clone, Copy, Default)]
pub struct Matches {
    /// A bit for each length.
    pub lengths: [u8; 3],
    /// The coarse class of the longest.
    pub classes: [Key; 3],
    /// The cost of the cheapest path up to here, and where its last word starts.
    cheapest: Option<(usize, usize)>,
    pub on_cheapest_path: bool,
}

/// Fills in the matches at each place in a stretch of so many letters or syllables, its two ends
/// included. `extend` adds the one at an index to a word's key, which starts as zero.
pub fn match_words(
    length: usize,
    extend: impl Fn(Key, usize) -> Key,
    is_forbidden: impl Fn(usize) -> bool,
    class_of: impl Fn(Key) -> Option<Key>,
    matches: &mut Vec<Matches>,
) {
    let can_part = |index: usize| index == 0 || index >= length || !is_forbidden(index);
    matches.clear();
    matches.resize(length + 1, Matches::default());
    matches[0].cheapest = Some((0, 0));
    for start in (0..length).filter(|&start| can_part(start)) {
        let cost = matches[start].cheapest.map_or(0, |cheapest| cheapest.0);
        let unlisted_end = (start + 1..).find(|&end| can_part(end)).unwrap_or(length);
        matches[unlisted_end].offer(cost + UNLISTED_COST, start);
        let mut word = 0;
        for end in start + 1..=length.min(start + LONGEST_LISTED_WORD) {
            word = extend(word, end - 1);
            if !can_part(end) {
                continue;
            }
            let Some(class) = class_of(word) else {
                continue;
            };
            matches[end].offer(cost + LISTED_COST, start);
            matches[end].note(0, end - start, class);
            matches[start].note(1, end - start, class);
            matches[start + 1..end]
                .iter_mut()
                .for_each(|inside| inside.note(2, end - start, class));
        }
    }
    let mut place = length;
    while let Some((_, start)) = matches[place].cheapest.filter(|_| place > 0) {
        matches[start].on_cheapest_path = true;
        place = start;
    }
}

impl Matches {
    fn note(&mut self, side: usize, length: usize, class: Key) {
        let bit = 1 << length.min(LONG_WORD);
        if bit > self.lengths[side] {
            self.classes[side] = class;
        }
        self.lengths[side] |= bit;
    }

    fn offer(&mut self, cost: usize, start: usize) {
        if self.cheapest.is_none_or(|cheapest| cost <= cheapest.0) {
            self.cheapest = Some((cost, start));
        }
    }
}
