//! Learning the segmenter.

use crate::corpus::Sentence;
use crate::score::{KeyMap, KeyTable, WeightTable};
use crate::text::WordList;
use crate::text::fixed_forms::bind_fixed_forms;
use crate::text::form_features::key_of_letters;
use crate::text::layout::{chunks, is_unspaced};
use crate::text::letters::{Boundary, Class, Gap, Letter, push_letters, read_word};
use crate::text::segmenter::Segmenter;
use crate::train::BinaryExamples;

/// Two classes of letters are joined for good if the treebank parts them less than once in so many.
const RARELY: usize = 1500;

impl Segmenter {
    pub fn train(sentences: &[Sentence], list: &WordList, seed: u64, bytes: usize) -> Self {
        let mut texts: Vec<_> = sentences.iter().map(letters_and_starts).collect();
        // While learning, a word seen once is unknown, as new words will be in use.
        let mut segmenter = Self {
            inseparable: inseparable_classes(&texts),
            vocabulary: vocabulary(sentences, 2),
            weights: WeightTable::new(1, std::iter::empty()),
        };
        run_on(&mut texts);
        let mut examples = BinaryExamples::default();
        for (letters, starts) in &mut texts {
            segmenter
                .visit_undecided(letters, list, |index, keys| examples.push(keys, starts[index]));
        }
        segmenter.vocabulary = vocabulary(sentences, 1);
        segmenter.weights = examples.learn(seed, bytes);
        segmenter
    }
}

/// The tokens that occur at least so often.
pub(super) fn vocabulary(sentences: &[Sentence], least: u32) -> KeyTable {
    let (mut counts, mut letters) = (KeyMap::<u32>::default(), Vec::new());
    for token in sentences.iter().flat_map(Sentence::tokens) {
        read_word(token.form, &mut letters);
        *counts.entry(key_of_letters(&letters)).or_default() += 1;
    }
    KeyTable::new(counts.into_iter().map(|(word, count)| (word, (count >= least).into())))
}

/// A sentence's letters, and for each whether a token starts there.
pub(super) fn letters_and_starts(sentence: &Sentence) -> (Vec<Letter>, Vec<bool>) {
    let (mut text, mut offsets) = (String::new(), Vec::new());
    for token in sentence.tokens() {
        offsets.push(text.len());
        text.push_str(token.form);
        text.extend(token.space_after.then_some(' '));
    }
    let mut letters = Vec::new();
    for chunk in chunks(&text, 0..text.len()) {
        let first = letters.len();
        push_letters(&text[chunk.clone()], chunk.start, Gap::Space, &mut letters);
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
            let unspaced = letters.last().is_some_and(|last| is_unspaced(last.folded));
            letters.extend(next_letters);
            starts.extend(next_starts);
            if let Some(letter) = letters.get_mut(seam).filter(|_| unspaced) {
                (letter.gap, letter.boundary) = (Gap::None, Boundary::Undecided);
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
            if pair[1].boundary == Boundary::Undecided {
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
