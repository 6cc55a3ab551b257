//! The text that a document starts from: a file cut into sentences, or new CoNLL-U.

use super::draft::Draft;
use crate::corpus::{Sentence, Word};
use crate::{InputFormat, Model, Result};

/// Cuts CoNLL-U where the reader does, but keeps every byte: a sentence has the blank lines after it.
pub(super) fn blocks(text: &str) -> Vec<&str> {
    let (mut blocks, mut start, mut at) = (Vec::new(), 0, 0);
    let (mut has_nodes, mut ended) = (false, false);
    while at < text.len() {
        let rest = &text[at..];
        let length = rest.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
        let (line, rest) = rest.split_at(length.unwrap_or(rest.len()));
        let content = line.trim_start_matches('\u{feff}').trim_start();
        if content.is_empty() {
            ended = has_nodes;
        } else if ended {
            blocks.push(&text[start..at]);
            (start, has_nodes, ended) = (at, false, false);
        }
        has_nodes |= !content.is_empty() && !content.starts_with('#');
        at += line.len() + leading_newline(rest).map_or(0, str::len);
    }
    let rest = &text[start..];
    blocks.extend((!rest.trim_start_matches('\u{feff}').trim_start().is_empty()).then_some(rest));
    blocks
}

fn leading_newline(text: &str) -> Option<&'static str> {
    ["\r\r\n", "\r\n", "\r", "\n"].into_iter().find(|newline| text.starts_with(newline))
}

/// The line ending that the text uses first.
pub(super) fn newline_of(text: &str) -> &'static str {
    text.find(['\r', '\n']).and_then(|at| leading_newline(&text[at..])).unwrap_or("\n")
}

/// A text's sentences and words as the model splits them, with nothing else filled in.
pub fn conllu_of_text(model: &Model, text: &str, format: InputFormat) -> Result<String> {
    model.sentences(text, format).map(|sentence| Ok(sentence?.to_string())).collect()
}

/// The same for a language without a model. Each sentence comes as its words and the white
/// space between them; one that has no words ends a paragraph.
pub fn conllu_of_segments(sentences: &[Vec<String>]) -> String {
    let (mut conllu, mut count, mut starts_paragraph) = (String::new(), 0, true);
    let is_space = |segment: &String| segment.trim().is_empty();
    for segments in sentences {
        let mut sentence = Sentence::default();
        for (index, form) in segments.iter().enumerate().filter(|entry| !is_space(entry.1)) {
            let mut word = Word::new(sentence.words.len() + 1, form.trim());
            if segments.get(index + 1).is_some_and(|next| !is_space(next)) {
                word.misc = "SpaceAfter=No".into();
            }
            sentence.words.push(word);
        }
        if sentence.words.is_empty() {
            starts_paragraph = true;
            continue;
        }
        count += 1;
        sentence.comments.extend(std::mem::take(&mut starts_paragraph).then(|| "# newpar".into()));
        let (text, mut draft) = (sentence.spelled_text(), Draft::new(sentence));
        draft.set_comment("sent_id", Some(&count.to_string()));
        draft.set_comment("text", Some(&text));
        conllu += &draft.write("\n");
    }
    conllu
}
