//! Word boundaries, decided one at a time from the letters around and the listed words that
//! end at, start at or span the place.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::WordList;
use super::bonds::bind_fixed_forms;
use super::letters::{Bond, Class, Gap, Letter, read_word};
use super::spelling::{Features, key_of_letters};
use crate::corpus::Sentence;
use crate::learn::BinaryExamples;
use crate::score::{Key, KeyMap, KeyTable, WeightTable, Weights, join};

const LONGEST_LISTED_WORD: usize = 12;
/// Listed words of this length or more are alike.
const LONG_WORD: usize = 6;
/// Two classes of letters are joined for good if the treebank parts them less than once in so many.
const RARELY: usize = 1500;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Segmenter {
    /// For each class, a bit for each class that is never parted from it.
    inseparable: [u16; Class::COUNT],
    /// The treebank's own tokens.
    vocabulary: KeyTable,
    weights: WeightTable,
}

/// The listed words that end at, start at and span one place.
#[derive(Debug, Clone, Copy, Default)]
struct Matches {
    /// A bit for each length.
    lengths: [u8; 3],
    /// The coarse class of the longest.
    classes: [Key; 3],
    /// The fewest words that cover the text up to here, and where the last of them starts.
    cheapest: Option<(usize, usize)>,
    on_cheapest_path: bool,
}

impl Segmenter {
    pub fn train(sentences: &[Sentence], list: &WordList, seed: u64, bytes: usize) -> Self {
        let mut texts: Vec<_> = sentences.iter().map(letters_and_starts).collect();
        let (mut counts, mut letters) = (KeyMap::<u32>::default(), Vec::new());
        for token in sentences.iter().flat_map(Sentence::tokens) {
            read_word(token.form, &mut letters);
            *counts.entry(key_of_letters(&letters)).or_default() += 1;
        }
        let vocabulary = |least| {
            KeyTable::new(counts.iter().map(|(&word, &count)| (word, (count >= least).into())))
        };
        // While learning, a word seen once is unknown, as new words will be in use.
        let mut segmenter = Self {
            inseparable: inseparable_classes(&texts),
            vocabulary: vocabulary(2),
            weights: WeightTable::new(1, std::iter::empty()),
        };
        run_on(&mut texts);
        let mut examples = BinaryExamples::default();
        for (letters, starts) in &mut texts {
            segmenter
                .visit_undecided(letters, list, |index, keys| examples.push(keys, starts[index]));
        }
        segmenter.vocabulary = vocabulary(1);
        segmenter.weights = examples.learn(seed, bytes);
        segmenter
    }

    /// The tokens, as ranges of letters.
    pub fn segment(&self, letters: &mut [Letter], list: &WordList) -> Vec<Range<usize>> {
        let mut starts: Vec<_> = letters.iter().map(|letter| letter.bond == Bond::Apart).collect();
        self.visit_undecided(letters, list, |index, keys| {
            starts[index] = self.weights.sum(keys) > 0
        });
        let mut tokens: Vec<Range<usize>> = Vec::new();
        for (index, starts) in starts.into_iter().enumerate() {
            match tokens.last_mut() {
                Some(token) if !starts => token.end = index + 1,
                _ => tokens.push(index..index + 1),
            }
        }
        tokens
    }

    fn visit_undecided(
        &self,
        letters: &mut [Letter],
        list: &WordList,
        mut visit: impl FnMut(usize, &[Key]),
    ) {
        for index in 1..letters.len() {
            let joined = self.inseparable[letters[index - 1].class as usize]
                >> letters[index].class as u8
                & 1;
            if joined == 1 && letters[index].bond == Bond::Undecided {
                letters[index].bond = Bond::Joined;
            }
        }
        let (mut start, mut matches, mut features) = (0, Vec::new(), Features::default());
        for piece in letters.chunk_by(|_, next| next.bond != Bond::Apart) {
            if piece[1..].iter().any(|letter| letter.bond == Bond::Undecided) {
                self.match_words(piece, list, &mut matches);
                let mut word_start = 0;
                for index in (1..piece.len()).filter(|&index| piece[index].bond == Bond::Undecided)
                {
                    let run =
                        &piece[word_start.max(index.saturating_sub(LONGEST_LISTED_WORD))..index];
                    describe(letters, start + index, run, &matches[index], &mut features);
                    visit(start + index, &features.0);
                    if piece[index].class.is_alphanumeric()
                        != piece[index - 1].class.is_alphanumeric()
                    {
                        word_start =
                            if piece[index].class.is_alphanumeric() { index } else { word_start };
                    }
                }
            }
            start += piece.len();
        }
    }

    fn match_words(&self, piece: &[Letter], list: &WordList, matches: &mut Vec<Matches>) {
        let can_part = |index: usize| {
            index == 0 || piece.get(index).is_none_or(|letter| letter.bond != Bond::Joined)
        };
        matches.clear();
        matches.resize(piece.len() + 1, Matches::default());
        matches[0].cheapest = Some((0, 0));
        for start in (0..piece.len()).filter(|&start| can_part(start)) {
            let cost = matches[start].cheapest.map_or(0, |cheapest| cheapest.0);
            let unlisted_end = (start + 1..).find(|&end| can_part(end)).unwrap_or(piece.len());
            matches[unlisted_end].offer(cost + 3, start);
            let mut word = 0;
            for end in start + 1..=piece.len().min(start + LONGEST_LISTED_WORD) {
                word = join(word, piece[end - 1].folded.into());
                if !can_part(end) {
                    continue;
                }
                let listed = list.classes(word).map(|classes| classes[0]);
                let Some(class) = listed.or_else(|| (self.vocabulary.get(word) != 0).then_some(1))
                else {
                    continue;
                };
                matches[end].offer(cost + 2, start);
                matches[end].note(0, end - start, class);
                matches[start].note(1, end - start, class);
                matches[start + 1..end]
                    .iter_mut()
                    .for_each(|inside| inside.note(2, end - start, class));
            }
        }
        let mut place = piece.len();
        while let Some((_, start)) = matches[place].cheapest.filter(|_| place > 0) {
            matches[start].on_cheapest_path = true;
            place = start;
        }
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

/// The features of the place before `letters[index]`. `run` is what leads up to it.
fn describe(
    letters: &[Letter],
    index: usize,
    run: &[Letter],
    matches: &Matches,
    features: &mut Features,
) {
    const SPACE: (u64, u64) = (' ' as u64, Class::COUNT as u64);
    let seen = |letter: &Letter| (letter.folded.into(), letter.class as u64);
    let space = |letter: &Letter| (letter.gap != Gap::None).then_some(SPACE);
    let mut before =
        letters[..index].iter().rev().flat_map(|l| [Some(seen(l)), space(l)]).flatten();
    let mut after = letters[index..].iter().flat_map(|l| [space(l), Some(seen(l))]).flatten();
    let [(c, kc), (b, kb), (a, ka)] = std::array::from_fn(|_| before.next().unwrap_or(SPACE));
    let [(d, kd), (e, ke), (f, kf)] = std::array::from_fn(|_| after.next().unwrap_or(SPACE));

    features.0.clear();
    [b, c, d, e].into_iter().for_each(|letter| features.add([letter]));
    [[a, b], [b, c], [c, d], [d, e], [e, f]].into_iter().for_each(|pair| features.add(pair));
    [[a, b, c], [b, c, d], [c, d, e], [d, e, f]]
        .into_iter()
        .for_each(|triple| features.add(triple));
    [
        [kb, c, kd],
        [kc, d, ke],
        [kb, kc, d],
        [c, kd, ke],
        [kb, c, d],
        [c, d, ke],
        [kb, kc, kd],
        [kc, kd, ke],
    ]
    .into_iter()
    .for_each(|mixed| features.add(mixed));
    features.add([kc, kd]);
    features.add([ka, kb, kc, kd, ke, kf]);
    features.add([kc, d, ke, kf]);
    features.add([key_of_letters(run), d]);
    features.add([run.len() as u64, kc, d, ke]);

    let Matches { lengths, classes: [ending, starting, spanning], on_cheapest_path, .. } = *matches;
    let (longest, path) =
        (lengths.map(|bits| bits.leading_zeros().into()), on_cheapest_path.into());
    lengths.into_iter().for_each(|bits| features.add([bits.into(), kc, kd]));
    features.add(longest);
    features.add([path, kc, kd]);
    features.add([path, longest[2], spanning]);
    features.add([path, ending, starting]);
    features.add([path, ending, d]);
    features.add([path, c, starting]);
    features.add([ending, longest[0], longest[2]]);
    features.add([starting, longest[1], longest[2]]);
}

/// A sentence's letters, and for each whether a token starts there.
fn letters_and_starts(sentence: &Sentence) -> (Vec<Letter>, Vec<bool>) {
    let (mut text, mut offsets) = (String::new(), Vec::new());
    for token in sentence.tokens() {
        offsets.push(text.len());
        text.push_str(token.form);
        text.extend(token.space_after.then_some(' '));
    }
    let mut letters = Vec::new();
    for chunk in super::layout::chunks(&text, 0..text.len()) {
        let first = letters.len();
        super::letters::push_letters(&text[chunk.clone()], chunk.start, Gap::Space, &mut letters);
        bind_fixed_forms(&text, chunk, &mut letters[first..]);
    }
    let starts =
        letters.iter().map(|letter| offsets.binary_search(&letter.start).is_ok()).collect();
    (letters, starts)
}

/// Joins sentences in threes, so that the segmenter also sees what follows a full stop.
fn run_on(texts: &mut Vec<(Vec<Letter>, Vec<bool>)>) {
    let joined = texts.chunks(3).map(|group| {
        let (mut letters, mut starts) = (Vec::<Letter>::new(), Vec::new());
        for (next_letters, next_starts) in group {
            let seam = letters.len();
            let unspaced =
                letters.last().is_some_and(|last| super::layout::is_unspaced(last.folded));
            letters.extend(next_letters);
            starts.extend(next_starts);
            if let Some(letter) = letters.get_mut(seam).filter(|_| unspaced) {
                (letter.gap, letter.bond) = (Gap::None, Bond::Undecided);
            }
        }
        (letters, starts)
    });
    *texts = joined.collect();
}

fn inseparable_classes(texts: &[(Vec<Letter>, Vec<bool>)]) -> [u16; Class::COUNT] {
    let mut tallies = [[(0, 0); Class::COUNT]; Class::COUNT];
    for (letters, starts) in texts {
        for (pair, &parted) in letters.windows(2).zip(starts.iter().skip(1)) {
            if pair[1].bond == Bond::Undecided {
                let tally = &mut tallies[pair[0].class as usize][pair[1].class as usize];
                *tally = (tally.0 + 1, tally.1 + usize::from(parted));
            }
        }
    }
    std::array::from_fn(|left| {
        let inseparable = |&right: &usize| {
            let (seen, parted) = tallies[left][right];
            // A script that the treebank lacks is left in one piece.
            let unknown = left == right && left < Class::Stop as usize && parted == 0;
            let cased = left.max(right) <= Class::Upper as usize && left != right;
            let letters = left.max(right) < Class::Stop as usize;
            // A change of case parts "thanksJohn" but not "iPhone", and the second kind is commoner.
            unknown || cased && 2 * parted <= seen || letters && seen > RARELY * (parted + 1)
        };
        (0..Class::COUNT).filter(inseparable).fold(0, |bits, right| bits | 1 << right)
    })
}
