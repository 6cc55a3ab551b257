//! What the conversions ask of a word. UniDic's part of speech answers where XPOS has one, and UD's
//! columns otherwise.

use crate::corpus::{BLANK, Sentence, Word};
use crate::text::{Language, detect_language};

pub fn is_kana(character: char) -> bool {
    matches!(character, 'ぁ'..='ゖ' | 'ァ'..='ヺ' | 'ｦ'..='ﾝ')
}

/// By UniDic's tags, or else by kana: kanji alone could be Chinese, and English may quote a word.
pub fn is_japanese(sentence: &Sentence) -> bool {
    let forms = || Vec::from_iter(sentence.words.iter().map(|word| &*word.form)).join(" ");
    sentence.words.iter().any(|word| word.xpos.contains('詞'))
        || sentence.words.iter().any(|word| word.form.chars().any(is_kana))
            && detect_language(&forms()) == Language::Ja
}

/// The label without its subtype.
pub fn relation(word: &Word) -> &str {
    word.deprel.split(':').next().unwrap_or_default()
}

pub fn misc<'a>(word: &'a Word, key: &str) -> Option<&'a str> {
    word.misc.split('|').find_map(|item| item.strip_prefix(key)?.strip_prefix('='))
}

pub fn lemma(word: &Word) -> &str {
    if word.lemma == BLANK { &word.form } else { &word.lemma }
}

pub fn conjugates(word: &Word) -> bool {
    ["動詞", "助動詞", "形容詞"].iter().any(|tag| word.xpos.starts_with(tag))
        || matches!(&*word.upos, "VERB" | "AUX" | "ADJ")
}

pub fn is_predicate(word: &Word) -> bool {
    matches!(&*word.upos, "VERB" | "ADJ")
}

pub fn is_nominal(word: &Word) -> bool {
    matches!(&*word.upos, "NOUN" | "PROPN" | "PRON" | "NUM") || is_nominaliser(word)
}

/// The の of 行くのは, which the thesis takes for a noun.
pub fn is_nominaliser(word: &Word) -> bool {
    word.xpos.starts_with("助詞-準体助詞")
}

pub fn is_auxiliary(word: &Word) -> bool {
    word.upos == "AUX" || word.xpos.starts_with("助動詞")
}

pub fn is_opening(word: &Word) -> bool {
    word.xpos.ends_with("括弧開")
        || word.form.starts_with(|c| "([{（［｛「『【〈《〔“‘".contains(c))
}

pub fn is_closing(word: &Word) -> bool {
    word.xpos.ends_with("括弧閉")
        || word.form.starts_with(|c| ")]}）］｝」』】〉》〕”’".contains(c))
}

/// The words as they are written, but for the last, which is `last`.
pub fn spell<'a>(words: impl IntoIterator<Item = &'a Word>, last: fn(&Word) -> &str) -> String {
    let mut words = words.into_iter().peekable();
    let mut text = String::new();
    while let Some(word) = words.next() {
        let Some(next) = words.peek() else { return text + last(word) };
        text.push_str(&word.form);
        // Files of Japanese often leave SpaceAfter out, so only Latin words are parted.
        let latin = |letter: char| letter.is_ascii_graphic();
        let between_latin = word.form.ends_with(latin) && next.form.starts_with(latin);
        if between_latin && misc(word, "SpaceAfter") != Some("No") {
            text.push(' ');
        }
    }
    text
}
