//! Places where the marks and words around settle whether a sentence ends, for every model.

use std::ops::Range;

use super::TokenView;
use crate::score::{join, key_of};
use crate::text::english::{is_lead_in, is_opener, is_reference, is_speech_verb};
use crate::text::layout::is_unspaced;
use crate::text::letters::{Class, Gap};

/// Take what precedes them into the sentence that goes on.
const PARTICLES: [&str; 14] =
    ["と", "って", "など", "なんて", "を", "が", "の", "は", "に", "も", "で", "へ", "や", "から"];
/// As in `"Stop!" the old man shouted.`
const LONGEST_SPEAKER: usize = 4;

/// Whether the sentence ends with these tokens, if a rule can tell. Another token follows.
pub fn verdict(tokens: &[TokenView], sentence: Range<usize>) -> Option<bool> {
    let (so_far, rest) = (&tokens[sentence.clone()], &tokens[sentence.end..]);
    let (last, before) = (so_far.last()?, so_far.iter().nth_back(1).unwrap_or(&TokenView::EDGE));
    if last.is_marker {
        return Some(false);
    }
    match last.last {
        '」' | '』' => after_japanese_quotation(before, rest),
        '"' | '\'' if last.gap == Gap::None && before.class == Class::Stop => {
            after_quotation(before, rest)
        }
        '!' | '?' | '。' => after_name(last, before, rest),
        '.' if last.class != Class::Stop => after_full_stop(last, false, &rest[0]),
        '.' if last.form.word == key_of(".") && last.gap == Gap::None => {
            let form =
                super::FormFeatures { word: join(before.form.word, '.'.into()), ..before.form };
            after_full_stop(&TokenView { form, ..*before }, so_far.len() == 2, &rest[0])
        }
        _ => None,
    }
}

fn starts_with_particle(rest: &[TokenView]) -> bool {
    // Before a comma, で and が are conjunctions that start a sentence.
    let is_conjunction =
        rest[0].form.word != key_of("と") && rest.get(1).is_some_and(|it| it.first == '、');
    rest[0].gap == Gap::None
        && !is_conjunction
        && PARTICLES.iter().any(|it| key_of(it) == rest[0].form.word)
}

fn after_japanese_quotation(inside: &TokenView, rest: &[TokenView]) -> Option<bool> {
    if starts_with_particle(rest) {
        return Some(false);
    }
    let starts_clause = matches!(rest[0].class, Class::Han | Class::Katakana | Class::Opening);
    (inside.last == '。' && starts_clause && rest[0].first != '(').then_some(true)
}

fn after_quotation(stop: &TokenView, rest: &[TokenView]) -> Option<bool> {
    let speaker = rest.iter().take(LONGEST_SPEAKER + 1).take_while(|it| it.class.is_alphanumeric());
    let names_speaker = || speaker.map(|token| token.form.word).any(is_speech_verb);
    // A quotation that ends in a full stop would have a comma if its speaker followed.
    (rest[0].class == Class::Lower || stop.last != '.' && names_speaker()).then_some(false)
}

/// Some names end in a mark that usually ends a sentence.
fn after_name(last: &TokenView, before: &TokenView, rest: &[TokenView]) -> Option<bool> {
    let next = &rest[0];
    let name = if last.class == Class::Stop { before } else { last };
    let runs_on = last.last == '!'
        && name.class == Class::Upper
        && next.gap == Gap::None
        && (next.class == Class::Katakana || next.class == Class::Han);
    let takes_particle = is_unspaced(next.first) && starts_with_particle(rest);
    let is_listed = last.is_name
        && next.gap != Gap::Line
        && !(next.class == Class::Upper && is_opener(next.form.word));
    (runs_on || takes_particle || is_listed).then_some(false)
}

/// `word` stands for the last word with its stop. It `is_alone` if nothing precedes it.
fn after_full_stop(word: &TokenView, is_alone: bool, next: &TokenView) -> Option<bool> {
    let key = word.form.word;
    match next.class {
        _ if next.gap == Gap::None || word.class == Class::Digit && is_alone => None,
        Class::Digit => is_reference(key, word.class == Class::Upper).then_some(false),
        Class::Upper if is_lead_in(key) => Some(false),
        Class::Upper => (key == key_of("no.") || is_opener(next.form.word)).then_some(true),
        _ => None,
    }
}
