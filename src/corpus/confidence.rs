//! The note `Confidence=0.93` in a word's MISC.

use super::BLANK;

const MISC_KEY: &str = "Confidence=";

/// The confidence that a MISC column states, if it is written as `state_confidence` writes it.
pub fn stated_confidence(misc: &str) -> Option<f64> {
    let value = misc.split('|').find_map(|item| item.strip_prefix(MISC_KEY))?;
    let hundredths = value.split_once('.').filter(|parts| parts.1.len() == 2)?;
    Some(f64::from([hundredths.0, hundredths.1].concat().parse::<u8>().ok()?) / 100.0)
}

/// Removes a confidence that spoke of an arc which the word may no longer have.
pub fn forget_confidence(misc: &mut String) {
    if stated_confidence(misc).is_some() {
        state_confidence(misc, None);
    }
}

pub fn state_confidence(misc: &mut String, confidence: Option<f64>) {
    let hundredths = confidence.map(|confidence| (confidence * 100.0).round() as u8);
    let item = hundredths.map(|n| format!("{MISC_KEY}{}.{:02}", n / 100, n % 100));
    let others = misc.split('|').filter(|item| *item != BLANK && !item.starts_with(MISC_KEY));
    let items: Vec<&str> = item.as_deref().into_iter().chain(others).collect();
    *misc = if items.is_empty() { BLANK.into() } else { items.join("|") };
}
