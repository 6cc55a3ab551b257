//! Text as the classifiers see it: lower case, usual widths, plain quotes, and a class a letter.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::GraphemeCursor;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Lower,
    Upper,
    Digit,
    Hiragana,
    Katakana,
    Han,
    OtherLetter,
    /// A mark that can end a sentence.
    Stop,
    Opening,
    Closing,
    Other,
}

impl Class {
    pub const COUNT: usize = Self::Other as usize + 1;

    pub fn of(character: char) -> Self {
        match character {
            'a'..='z' => Self::Lower,
            'A'..='Z' => Self::Upper,
            '0'..='9' => Self::Digit,
            'ぁ'..='ゟ' => Self::Hiragana,
            'ァ'..='ヺ' | 'ー'..='ヿ' | 'ｦ'..='ﾟ' => Self::Katakana,
            '々'..='〇' | '㐀'..='鿿' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..='\u{3FFFF}' => {
                Self::Han
            }
            '.' | '!' | '?' | '。' | '؟' | '۔' | '।' => Self::Stop,
            '(' | '[' | '{' | '「' | '『' | '【' | '〈' | '《' | '〔' | '«' => Self::Opening,
            ')' | ']' | '}' | '」' | '』' | '】' | '〉' | '》' | '〕' | '»' => Self::Closing,
            _ if character.is_lowercase() => Self::Lower,
            _ if character.is_uppercase() => Self::Upper,
            _ if character.is_numeric() => Self::Digit,
            _ if character.is_alphabetic() => Self::OtherLetter,
            _ => Self::Other,
        }
    }

    pub fn is_alphanumeric(self) -> bool {
        (self as u8) < Self::Stop as u8
    }
}

/// What stands between a letter and the one before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    /// The end of a line that was not wrapped for want of room.
    Line,
}

/// Whether a word may start at a letter.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Boundary {
    Undecided,
    Forbidden,
    Forced,
}

/// One character of the folded text. Those that come from one grapheme share its offsets.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Letter {
    pub folded: char,
    pub class: Class,
    pub gap: Gap,
    pub boundary: Boundary,
    pub start: usize,
    pub end: usize,
}

pub fn is_spacing(character: char) -> bool {
    character.is_whitespace() || character.is_control()
}

/// Soft hyphens, zero-width spaces, direction marks and their kin.
pub fn is_invisible(character: char) -> bool {
    matches!(character, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}')
        || matches!(character, '\u{2060}'..='\u{2069}' | '\u{FE0E}' | '\u{FE0F}' | '\u{FEFF}')
}

pub fn is_emoji(grapheme: &str) -> bool {
    let pictured = |character| {
        matches!(character, '\u{1F000}'..='\u{1FAFF}' | '\u{2600}'..='\u{27BF}' | '\u{2B50}')
            || matches!(character, '\u{231A}'..='\u{23FA}' | '\u{2B05}'..='\u{2B55}' | '\u{20E3}')
    };
    !grapheme.is_ascii()
        && (grapheme.chars().any(pictured)
            || grapheme.ends_with('\u{FE0F}') && !grapheme.contains(char::is_alphabetic))
}

/// A fold of one character to one, for rules that count a word's characters.
pub fn fold_simply(character: char) -> char {
    match character {
        '’' | '‘' | 'ʼ' | '´' => '\'',
        '“' | '”' | '„' | '〝' | '〟' => '"',
        '‐'..='–' | '−' => '-',
        _ => character.to_lowercase().next().unwrap_or(character),
    }
}

/// Full-width Latin letters and half-width kana.
pub fn has_unusual_width(character: char) -> bool {
    matches!(character, 'Ａ'..='Ｚ' | 'ａ'..='ｚ' | 'ｦ'..='ﾟ')
}

/// Appends the letters of a stretch without spacing that starts at `offset`. Invisible characters
/// go with the letters that they touch.
pub fn push_letters(chunk: &str, offset: usize, gap: Gap, letters: &mut Vec<Letter>) {
    let first = letters.len();
    let mut next_boundary = if gap == Gap::None { Boundary::Undecided } else { Boundary::Forced };
    let mut position = 0;
    while position < chunk.len() {
        let grapheme = grapheme_at(chunk, position);
        let (start, end) = (offset + position, offset + position + grapheme.len());
        position += grapheme.len();
        if grapheme.chars().all(is_invisible) {
            letters[first..].last_mut().into_iter().for_each(|letter| letter.end = end);
            continue;
        }
        let alone = is_emoji(grapheme) || grapheme == "—" || grapheme == "…";
        let repeated = !is_emoji(grapheme) && chunk[..start - offset].ends_with(grapheme);
        let mut boundary = match (alone, repeated) {
            (true, true) => Boundary::Forbidden,
            (true, false) => Boundary::Forced,
            (false, _) => next_boundary,
        };
        fold(grapheme, |character| {
            let class = Class::of(character);
            let folded = if class == Class::Digit { '0' } else { fold_simply(character) };
            letters.push(Letter { folded, class, gap: Gap::None, boundary, start, end });
            boundary = Boundary::Forbidden;
        });
        next_boundary = if alone { Boundary::Forced } else { Boundary::Undecided };
    }
    if let Some(letter) = letters.get_mut(first) {
        (letter.gap, letter.start) = (gap, offset);
    }
}

/// Replaces `letters` with those of one word.
pub fn read_word(form: &str, letters: &mut Vec<Letter>) {
    letters.clear();
    push_letters(form, 0, Gap::Space, letters);
}

/// Characters that need no folding and never join their neighbour in a grapheme.
fn is_plain(character: char) -> bool {
    matches!(character, ' '..='~' | 'ぁ'..='ゖ' | 'ァ'..='ー' | '一'..='鿿' | '、' | '。')
}

fn grapheme_at(text: &str, position: usize) -> &str {
    let rest = &text[position..];
    let mut characters = rest.chars();
    match (characters.next(), characters.next()) {
        (Some(first), next) if is_plain(first) && next.is_none_or(is_plain) => {
            &rest[..first.len_utf8()]
        }
        _ => {
            let end = GraphemeCursor::new(0, rest.len(), true).next_boundary(rest, 0);
            &rest[..end.ok().flatten().unwrap_or(rest.len())]
        }
    }
}

/// Emoji and long dashes become the ASCII that treebanks have for them.
fn fold(grapheme: &str, emit: impl FnMut(char)) {
    match grapheme {
        _ if grapheme.chars().all(is_plain) => grapheme.chars().for_each(emit),
        _ if is_emoji(grapheme) => ":)".chars().for_each(emit),
        "—" | "―" => "--".chars().for_each(emit),
        "´" => grapheme.chars().for_each(emit),
        _ => grapheme.nfkc().filter(|&character| !is_invisible(character)).for_each(emit),
    }
}
