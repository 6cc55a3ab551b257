//! A leaf: `form/lemma/reading/part of speech/conjugation type/conjugation form`, or a bare form.

use unicode_normalization::UnicodeNormalization;

use crate::corpus::{BLANK, Word};

/// What stands for a withheld form or lemma, before its offsets.
const WITHHELD: &str = "TOKEN_";

pub fn word(id: usize, category: &str, text: &str) -> Result<Word, &'static str> {
    let unquoted = text.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
    let text = unquoted.map_or_else(|| text.into(), |inside| inside.replace("\\'", "'"));
    // CoNLL-U requires composed accents and kana.
    let text: String = text.nfc().collect();
    let fields: Vec<_> = text.split('/').collect();
    let mut word = Word { misc: "SpaceAfter=No".into(), ..Word::new(id, &text) };
    let (mut part_of_speech, mut conjugation) = ("*", "*");
    match fields.split_last_chunk() {
        // A form may itself hold slashes, and then its lemma has as many.
        Some((spellings, &[reading, tag, kind, inflection])) if spellings.len() >= 2 => {
            let (form, lemma) = spellings.split_at(spellings.len().div_ceil(2));
            let given = |parts: &[&str]| {
                Some(parts.join("/")).filter(|text| !text.is_empty() && !text.starts_with(WITHHELD))
            };
            let stand_in = if matches!(reading, "" | "*") { stand_in(tag) } else { reading };
            word.form = given(form).unwrap_or_else(|| stand_in.into());
            word.lemma = given(lemma).unwrap_or_else(|| word.form.clone());
            (part_of_speech, conjugation) = (tag, kind);
            if !matches!(inflection, "" | "*") {
                word.misc = format!("ConjugationForm={inflection}|{}", word.misc);
            }
        }
        _ if fields.len() > 2 || text.starts_with(WITHHELD) => {
            return Err("should have six fields parted by slashes, or be a bare word");
        }
        _ => {}
    }
    word.xpos = match (part_of_speech, conjugation) {
        ("" | "*", _) => BLANK.into(),
        (tag, "" | "*") => tag.into(),
        (tag, kind) => format!("{tag}-{kind}"),
    };
    word.upos = universal_tag(category, &word.xpos).into();
    Ok(word)
}

/// For a withheld word that has no reading.
fn stand_in(part_of_speech: &str) -> &'static str {
    match part_of_speech {
        "補助記号-読点" => "、",
        "補助記号-句点" => "。",
        "補助記号-括弧開" => "「",
        "補助記号-括弧閉" => "」",
        _ => "〓",
    }
}

fn universal_tag(category: &str, part_of_speech: &str) -> &'static str {
    match category {
        "NNF" if part_of_speech.starts_with("助詞") => "SCONJ",
        "NN" | "NV" | "NADV" | "NNF" | "NNFV" | "PX" | "SX" | "CL" => "NOUN",
        "NNP" => "PROPN",
        "NPR" => "PRON",
        "NUM" => "NUM",
        "VB" => "VERB",
        "ADJ" | "NADJ" => "ADJ",
        "ADNOM" => "DET",
        "ADV" => "ADV",
        "PCS" | "PBD" | "PADN" | "PCO" | "P" => "ADP",
        "PCJ" => "SCONJ",
        "PEND" => "PART",
        "AUX" | "NNFJ" => "AUX",
        "CONJ" => "CCONJ",
        "PNC" | "PAR" => "PUNCT",
        "SYM" => "SYM",
        "INTJ" | "FIL" => "INTJ",
        _ => "X",
    }
}
