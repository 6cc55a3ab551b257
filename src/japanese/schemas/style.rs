//! Telling a tree in a schema from one in UD.

use super::Function::{self, *};
use super::Schema;
use super::units::INSIDE;
use super::words::is_kana;
use crate::corpus::{Sentence, Word};
use crate::{Result, message};

/// The comment on a schema's tree whose types were mapped to UD's labels.
pub const UD_LABELS: &str = "# labels = ud";

fn stated_schema(sentence: &Sentence) -> Option<Schema> {
    let name = sentence.comment("schema")?;
    Schema::ALL.into_iter().find(|schema| schema.name() == name)
}

/// Whether the labels are function types and not UD's.
pub fn is_typed(sentence: &Sentence) -> bool {
    let only_ours = |word: &Word| {
        word.deprel == INSIDE
            || matches!(
                Function::named(&word.deprel),
                Some(Pnc | Par | Post | Pend | Ncmod | RcmodNsubj | RcmodDobj | RcmodIobj)
            )
            // Stanford's English labels include these two.
            || matches!(&*word.deprel, "pobj" | "dobj") && word.form.contains(is_kana)
    };
    stated_schema(sentence).is_some() && !sentence.comments.iter().any(|line| line == UD_LABELS)
        || sentence.words.iter().any(only_ours)
}

/// Refuses a tree that would be misread as UD.
pub fn check_universal(sentence: &Sentence) -> Result<()> {
    match stated_schema(sentence) {
        _ if is_typed(sentence) => {
            Err(sentence.error("it is in a schema already; convert the UD tree instead"))
        }
        None | Some(Schema::Cwh) => Ok(()),
        Some(schema) => Err(sentence.error(message::already_converted(schema.name()))),
    }
}
