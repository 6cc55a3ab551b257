//! What the segmenter looks at.

use std::ops::Range;

use super::matches::{LONGEST_LISTED_WORD, Matches};
use crate::text::form_features::{Features, key_of_letters};
use crate::text::letters::{Class, Gap, Letter};

/// The last run of letters or digits, with any marks after it, such as "etc" or "etc.".
fn word_before(letters: &[Letter]) -> &[Letter] {
    let letters = &letters[letters.len().saturating_sub(LONGEST_LISTED_WORD)..];
    let starts =
        |pair: &[Letter]| !pair[0].class.is_alphanumeric() && pair[1].class.is_alphanumeric();
    &letters[letters.windows(2).rposition(starts).map_or(0, |index| index + 1)..]
}

/// The features of the place at the end of `unparted`, a range of letters with no sure boundary.
pub fn describe(
    letters: &[Letter],
    unparted: Range<usize>,
    matches: &Matches,
    features: &mut Features,
) {
    const SPACE: (u64, u64) = (' ' as u64, Class::COUNT as u64);
    let (index, run) = (unparted.end, word_before(&letters[unparted]));
    let seen = |letter: &Letter| (letter.folded.into(), letter.class as u64);
    let space = |letter: &Letter| (letter.gap != Gap::None).then_some(SPACE);
    let mut before =
        letters[..index].iter().rev().flat_map(|l| [Some(seen(l)), space(l)]).flatten();
    let mut after = letters[index..].iter().flat_map(|l| [space(l), Some(seen(l))]).flatten();
    // The place lies between c and d; ka to kf are the letters' classes.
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
