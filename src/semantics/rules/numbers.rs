//! One spelling for a number, so that "two", "２" and 二 are the same concept.

const ENGLISH: &str = "zero one two three four five six seven eight nine ten eleven twelve \
    thirteen fourteen fifteen sixteen seventeen eighteen nineteen";
const ENGLISH_TENS: &str = "twenty thirty forty fifty sixty seventy eighty ninety";
const KANJI: &str = "〇一二三四五六七八九";

/// The number that a folded word spells, in digits.
pub fn in_digits(word: &str) -> Option<String> {
    let place = |list: &str| list.split_whitespace().position(|name| name == word);
    let is_figure = word.starts_with(|c: char| c.is_ascii_digit())
        && word.chars().all(|c| c.is_ascii_digit() || ",.".contains(c));
    if is_figure {
        return Some(word.replace(',', ""));
    }
    let english = place(ENGLISH).or(place(ENGLISH_TENS).map(|tens| 20 + 10 * tens));
    english.map(|number| number as u64).or_else(|| japanese(word)).map(|number| number.to_string())
}

/// Reads 二十三, 3万 and 二〇二〇.
fn japanese(word: &str) -> Option<u64> {
    let (mut total, mut group, mut digits) = (0u64, 0u64, None::<u64>);
    for character in word.chars() {
        let kanji = KANJI.chars().position(|digit| digit == character);
        if let Some(digit) = character.to_digit(10).or(kanji.map(|digit| digit as u32)) {
            digits = Some(digits.unwrap_or(0).checked_mul(10)?.checked_add(digit.into())?);
            continue;
        }
        let units = [('十', 1), ('百', 2), ('千', 3), ('万', 4), ('億', 8), ('兆', 12)];
        let unit = 10u64.pow(units.iter().find(|unit| unit.0 == character)?.1);
        if unit < 10_000 {
            group = group.checked_add(digits.take().unwrap_or(1).checked_mul(unit)?)?;
        } else {
            let count = std::mem::take(&mut group).checked_add(digits.take().unwrap_or(0))?;
            total = total.checked_add(count.max(1).checked_mul(unit)?)?;
        }
    }
    total.checked_add(group)?.checked_add(digits.unwrap_or(0)).filter(|_| !word.is_empty())
}
