//! Likeness of spelling, for misprints, variants and names that no lexicon has.

use unicode_normalization::UnicodeNormalization;

/// The consonant of each katakana without its voicing mark, and with it.
const KANA: [(&str, char, char); 10] = [
    ("カキクケコ", 'k', 'g'),
    ("サシスセソ", 's', 's'),
    ("タチツテト", 't', 'd'),
    ("ナニヌネノン", 'n', 'n'),
    ("ハヒフヘホ", 'h', 'b'),
    ("マミムメモ", 'n', 'n'),
    ("ラリルレロ", 'r', 'r'),
    ("ウ", ' ', 'b'),
    ("アイエオヤユヨワヲ", ' ', ' '),
    ("ァィゥェォャュョッー", ' ', ' '),
];

/// From 0 to 1, by the edits between two words of one script, or between their consonants.
pub fn similarity(a: &str, b: &str) -> f32 {
    let (a, b, least) = match (a.is_ascii(), b.is_ascii()) {
        (true, true) => (a.to_owned(), b.to_owned(), 4),
        (false, false) => (a.to_owned(), b.to_owned(), 1),
        (true, false) => (latin_consonants(a), kana_consonants(b).unwrap_or_default(), 2),
        (false, true) => return similarity(b, a),
    };
    let is_telling = a.chars().count().min(b.chars().count()) >= least;
    if is_telling { strsim::normalized_levenshtein(&a, &b) as f32 } else { 0.0 }
}

/// Nothing unless the word is all katakana.
fn kana_consonants(word: &str) -> Option<String> {
    let mut letters = word.nfd().peekable();
    let mut sounds = Vec::new();
    while let Some(letter) = letters.next() {
        let &(_, plain, voiced) = KANA.iter().find(|row| row.0.contains(letter))?;
        sounds.push(match letters.next_if(|mark| "\u{3099}\u{309A}".contains(*mark)) {
            Some('\u{309A}') => 'p',
            Some(_) => voiced,
            None => plain,
        });
    }
    Some(without_vowels(sounds))
}

/// The consonants that katakana would give an English word.
fn latin_consonants(word: &str) -> String {
    let spellings = [("ph", "f"), ("th", "s"), ("sh", "s"), ("ch", "t"), ("gh", ""), ("x", "ks")];
    let word = spellings.iter().fold(word.to_owned(), |word, (from, to)| word.replace(from, to));
    let following = word.chars().skip(1).chain([' ']);
    let sound = |(letter, next): (char, char)| match letter {
        'c' if "eiy".contains(next) => 's',
        'r' | 'h' if !"aeiouy".contains(next) => ' ',
        'c' | 'q' => 'k',
        'z' | 'j' => 's',
        'f' => 'h',
        'v' => 'b',
        'l' => 'r',
        'm' => 'n',
        'a' | 'e' | 'i' | 'o' | 'u' | 'w' | 'y' => ' ',
        _ => letter,
    };
    without_vowels(word.chars().zip(following).map(sound).collect())
}

fn without_vowels(mut sounds: Vec<char>) -> String {
    sounds.dedup();
    sounds.into_iter().filter(|&sound| sound != ' ').collect()
}
