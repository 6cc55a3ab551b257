//! Actions as students type them: `SH`, `shift`, `LA`, `Left-Arc(nsubj)`, `RA:obj`.

use unicode_normalization::UnicodeNormalization;

use crate::transition::Move;

/// The move's own name is a spelling too.
const SPELLINGS: [(Move, &[&str]); 12] = [
    (Move::Shift, &["sh", "s", "シフト"]),
    (Move::LeftArc, &["la", "l", "left", "larc", "arcleft", "leftreduce", "reduceleft", "左"]),
    (Move::RightArc, &["ra", "r", "right", "rarc", "arcright", "rightreduce", "reduceright", "右"]),
    (Move::Reduce, &["re", "rd", "red", "pop", "リデュース", "還元"]),
    (Move::Swap, &["sw", "スワップ"]),
    (Move::PredictLeft, &["pl"]),
    (Move::PredictRight, &["pr"]),
    (Move::Scan, &["sc"]),
    (Move::Complete, &["co", "comp"]),
    (Move::Generate, &["ge", "gen"]),
    (Move::Attach, &["at"]),
    (Move::End, &["en"]),
];

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TypedAction {
    pub text: String,
    /// None if the text names no move of the system.
    pub kind: Option<Move>,
    /// A label, or a word's number.
    pub argument: Option<String>,
}

fn move_named(name: &str, moves: &[Move]) -> Option<Move> {
    let plain = |name: &str| name.replace(['-', '_', '.'], "").to_lowercase();
    let name = plain(name);
    // Beside reduce, R could be either.
    if name == "r" && moves.contains(&Move::Reduce) {
        return None;
    }
    let spelled = SPELLINGS.iter().find(|(_, spellings)| spellings.contains(&name.as_str()));
    let is_named =
        |kind: &Move| plain(kind.name()) == name || spelled.is_some_and(|it| it.0 == *kind);
    moves.iter().copied().find(is_named)
}

fn typed_action(text: String, moves: &[Move]) -> TypedAction {
    let marks = text.match_indices(['(', ':', '-', '_', '/']).map(|(at, _)| at);
    let read = marks.chain([text.len()]).rev().find_map(|at| {
        let kind = move_named(&text[..at], moves)?;
        let argument = text.get(at + 1..).unwrap_or("").trim_end_matches([')', '.']);
        Some((kind, (!argument.is_empty()).then(|| argument.to_owned())))
    });
    let (kind, argument) = read.unzip();
    TypedAction { text, kind, argument: argument.flatten() }
}

/// Actions are parted by spaces, commas, semicolons or arrows, and may be numbered.
pub fn typed_actions(text: &str, moves: &[Move]) -> Vec<TypedAction> {
    let text = text.nfkc().collect::<String>().replace("->", " ").replace(['‐', '–', '−'], "-");
    let is_apart = |letter: char| letter.is_whitespace() || ",;、。→>|".contains(letter);
    let mut texts: Vec<String> = Vec::new();
    for piece in text.split(is_apart).filter(|piece| !piece.is_empty()) {
        let is_number = |letter: char| letter.is_ascii_digit() || ".:)-*•".contains(letter);
        let unnumbered = piece.trim_start_matches(is_number);
        let goes_on = piece.starts_with('(') || piece.to_lowercase().starts_with("arc");
        match texts.last_mut() {
            Some(last) if last.contains('(') && !last.contains(')') => last.push_str(piece),
            Some(last) if goes_on && typed_action(piece.into(), moves).kind.is_none() => {
                last.push_str(piece)
            }
            _ if unnumbered.is_empty() => {}
            _ => texts.push(unnumbered.into()),
        }
    }
    texts.into_iter().map(|text| typed_action(text, moves)).collect()
}
