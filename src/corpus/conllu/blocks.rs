//! A file cut into its sentences' sources, with every byte kept.

/// Cuts CoNLL-U where the reader does, but keeps every byte: a sentence has the blank lines after it.
pub fn blocks(text: &str) -> Vec<&str> {
    let (mut blocks, mut start, mut at) = (Vec::new(), 0, 0);
    let (mut has_nodes, mut ended) = (false, false);
    for (line, end) in cut_lines(text) {
        let content = line.trim_start_matches('\u{feff}').trim_start();
        if content.is_empty() {
            ended = has_nodes;
        } else if ended {
            blocks.push(&text[start..at]);
            (start, has_nodes, ended) = (at, false, false);
        }
        has_nodes |= !content.is_empty() && !content.starts_with('#');
        at += line.len() + end.len();
    }
    let rest = &text[start..];
    blocks.extend((!rest.trim_start_matches('\u{feff}').trim_start().is_empty()).then_some(rest));
    blocks
}

// CR CR LF is what writing CRLF in text mode gives on Windows.
fn leading_newline(text: &str) -> Option<&'static str> {
    ["\r\r\n", "\r\n", "\r", "\n"].into_iter().find(|newline| text.starts_with(newline))
}

/// The line ending that the text uses first.
pub fn newline_of(text: &str) -> &'static str {
    text.find(['\r', '\n']).and_then(|at| leading_newline(&text[at..])).unwrap_or("\n")
}

/// Each line with its ending.
pub fn cut_lines(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let length = text.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
        let (line, rest) = text.split_at(length.or((!text.is_empty()).then_some(text.len()))?);
        let end = leading_newline(rest).unwrap_or_default();
        text = &rest[end.len()..];
        Some((line, end))
    })
}
