//! Paragraphs and lines: which line breaks mean something, and which only wrap the text.

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use super::fixed_forms::bind_fixed_forms;
use super::letters::{Boundary, Gap, Letter, is_invisible, is_spacing, push_letters};

/// Nobody wraps text narrower than this many columns.
const NARROWEST_WRAP: usize = 16;

pub fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{B}' | '\u{C}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Whether the character belongs to a script that puts no spaces between words.
pub fn is_unspaced(character: char) -> bool {
    matches!(character, '\u{0E00}'..='\u{0EFF}' | '\u{3001}'..='\u{30FF}' | '\u{3400}'..='\u{9FFF}')
        || matches!(character, '\u{F900}'..='\u{FAFF}' | '\u{FF01}'..='\u{FF9F}' | '\u{20000}'..='\u{3FFFF}')
}

/// The byte range of every line, blank ones too.
pub fn lines(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut next = Some(0);
    std::iter::from_fn(move || {
        let start = next?;
        let found = text[start..].char_indices().find(|&(_, character)| is_line_break(character));
        let end = found.map_or(text.len(), |(index, _)| start + index);
        next = found
            .map(|(_, c)| end + if text[end..].starts_with("\r\n") { 2 } else { c.len_utf8() });
        Some(start..end)
    })
}

/// The stretches of a line between its spaces. A byte-order mark or the like is not one alone.
pub fn chunks(text: &str, line: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let base = text.as_ptr().addr();
    (text[line].split(is_spacing).map(|chunk| chunk.trim_start_matches('\u{FEFF}')))
        .filter(|chunk| !chunk.chars().all(is_invisible))
        .map(move |chunk| chunk.as_ptr().addr() - base..chunk.as_ptr().addr() - base + chunk.len())
}

/// The runs of lines that are not blank.
pub fn paragraphs(text: &str) -> impl Iterator<Item = Vec<Range<usize>>> {
    let mut lines = lines(text).peekable();
    let blank = move |line: &Range<usize>| chunks(text, line.clone()).next().is_none();
    std::iter::from_fn(move || {
        while lines.next_if(blank).is_some() {}
        let paragraph: Vec<_> = std::iter::from_fn(|| lines.next_if(|line| !blank(line))).collect();
        (!paragraph.is_empty()).then_some(paragraph)
    })
}

/// The letters of a paragraph, with the boundaries that need no model.
pub fn read_paragraph(text: &str, lines: &[Range<usize>]) -> Vec<Letter> {
    let measure = if let [_] = lines {
        Vec::new()
    } else {
        lines.iter().map(|line| width(text[line.clone()].trim_end())).collect()
    };
    let widest = measure.iter().copied().max().unwrap_or(0);
    let mut letters = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let mut gap = match index.checked_sub(1) {
            None => Gap::Line,
            Some(above) => {
                let room = (widest >= NARROWEST_WRAP).then(|| widest - measure[above]);
                line_gap(&text[lines[above].clone()], &text[line.clone()], room, widest)
            }
        };
        for chunk in chunks(text, line.clone()) {
            let first = letters.len();
            push_letters(&text[chunk.clone()], chunk.start, gap, &mut letters);
            if gap == Gap::None
                && !letters[first - 1..].iter().take(2).all(|letter| is_unspaced(letter.folded))
            {
                letters[first].boundary = Boundary::Forced;
            }
            bind_fixed_forms(text, chunk, &mut letters[first..]);
            gap = Gap::Space;
        }
    }

    letters
}

/// A line was wrapped if the next word would hardly have fitted in the `room` left on it, or if
/// the next line goes on in lower case. Unspaced scripts wrap anywhere, even inside a word.
fn line_gap(above: &str, below: &str, room: Option<usize>, widest: usize) -> Gap {
    let (above, indented, below) =
        (above.trim_end(), below.starts_with('\u{3000}'), below.trim_start());
    let unspaced = above.ends_with(is_unspaced) || below.starts_with(is_unspaced);
    let next_word = below.split(|c| is_spacing(c) || is_unspaced(c)).next().unwrap_or_default();
    let full = room.is_some_and(|room| room <= width(next_word) + 2 + widest / 8);
    let follows_item = list_marker(above).is_some();
    let full = full && !(follows_item && below.starts_with(char::is_uppercase));
    let goes_on =
        below.starts_with(char::is_lowercase) && room.is_some_and(|room| room < widest / 2);
    if indented || list_marker(below).is_some() || !(full || goes_on) {
        Gap::Line
    } else if unspaced {
        Gap::None
    } else {
        Gap::Space
    }
}

/// The bullet or number that the line starts with, if it is an item of a list.
pub fn list_marker(line: &str) -> Option<&str> {
    const BULLETS: [char; 16] =
        ['•', '・', '･', '●', '○', '◦', '■', '□', '▪', '◆', '◇', '※', '‣', '▶', '★', '✓'];
    let line = line.trim_start_matches(|it| is_spacing(it) || is_invisible(it));
    let is_digit = |character| matches!(character, '0'..='9' | '０'..='９');
    let number = line.strip_prefix(['(', '（']).unwrap_or(line);
    let after_number = number.trim_start_matches(is_digit);
    let is_numbered =
        (1..=2).contains(&number[..number.len() - after_number.len()].chars().count());
    let spaced = |rest: &&str| rest.starts_with(is_spacing);
    let rest = if let Some(rest) =
        line.strip_prefix(|it| BULLETS.contains(&it) || matches!(it, '①'..='⑳'))
    {
        // Several dots are an ellipsis.
        Some(rest).filter(|rest| !rest.starts_with(['・', '･']))
    } else if is_numbered {
        let rest = after_number.strip_prefix(['.', ')', '．', '）']);
        rest.filter(|rest| {
            spaced(rest) || rest.starts_with(is_unspaced) && !rest.starts_with(is_digit)
        })
    } else {
        let lettered =
            number.strip_prefix(|it| matches!(it, 'a'..='h')).and_then(|it| it.strip_prefix(')'));
        lettered.or_else(|| line.strip_prefix(['-', '*', '+', '–'])).filter(spaced)
    };
    rest.map(|rest| &line[..line.len() - rest.len()])
}

fn width(text: &str) -> usize {
    text.chars().map(|character| character.width().unwrap_or(1)).sum()
}
