//! The text that a document starts from: new CoNLL-U.

use super::draft::Draft;
use crate::corpus::conllu::Layout;
use crate::corpus::{Sentence, Word};
use crate::{InputFormat, Model, Result};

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
        conllu += &draft.write(&Layout::default(), "\n");
    }
    conllu
}
