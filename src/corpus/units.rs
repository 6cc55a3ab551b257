//! Sentences at two levels: long units, each made of one or more short units.
//!
//! One CoNLL-U sentence of short units can hold both. MISC describes each word's long unit, with
//! the keys of UD Japanese GSD and three more. Inside a unit, each word hangs on the next by `luw`.

use std::ops::Range;

use super::{BLANK, MultiwordToken, Sentence, Word};
use crate::{Result, message};

/// The label of an arc inside a long unit.
pub const INSIDE: &str = "luw";

const PLACE: &str = "LUWBILabel";
/// The keys for a long unit's lemma, UPOS, XPOS and FEATS.
const COLUMNS: [&str; 4] = ["LUWLemma", "LUWUPOS", "LUWPOS", "LUWFeats"];
/// The keys under which a long unit lists the forms and the UPOS of its short units.
const PARTS: [&str; 2] = ["SUWForms", "SUWTags"];
/// What would end a value of MISC, as in a URL. The escape itself comes first.
const ESCAPES: [(&str, &str); 5] =
    [("%", "%25"), ("|", "%7C"), ("=", "%3D"), (",", "%2C"), (" ", "%20")];

/// Each long unit's indices among the short ones.
pub type Spans = Vec<Range<usize>>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Levels {
    pub long: Sentence,
    pub short: Sentence,
    pub spans: Spans,
}

fn value<'a>(word: &'a Word, key: &str) -> Option<&'a str> {
    word.misc.split('|').find_map(|item| item.strip_prefix(key)?.strip_prefix('='))
}

fn escaped(text: &str) -> String {
    ESCAPES.iter().fold(text.into(), |text: String, (plain, escape)| text.replace(plain, escape))
}

fn unescaped(text: &str) -> String {
    ESCAPES
        .iter()
        .rev()
        .fold(text.into(), |text: String, (plain, escape)| text.replace(escape, plain))
}

/// A MISC column with other items in place of all those about units.
fn restated(misc: &str, items: &[String]) -> String {
    let is_ours = |item: &&str| {
        let key = item.split('=').next().unwrap_or_default();
        key == PLACE || COLUMNS.contains(&key) || PARTS.contains(&key)
    };
    let others = misc.split('|').filter(|item| *item != BLANK && !is_ours(item));
    let items: Vec<&str> = items.iter().map(String::as_str).chain(others).collect();
    if items.is_empty() { BLANK.into() } else { items.join("|") }
}

/// Whether the words are short units that say which long units they form.
pub fn is_marked(sentence: &Sentence) -> bool {
    sentence.words.iter().any(|word| word.deprel == INSIDE || value(word, PLACE).is_some())
}

impl Levels {
    /// Reads the long units off a sentence of short ones. An unmarked word is a long unit too.
    pub fn read(short: Sentence) -> Self {
        let inside = |word: &Word, rightward| {
            word.deprel == INSIDE && word.head.is_some_and(|head| (head > word.id) == rightward)
        };
        let continues = |before: &Word, word: &Word| match value(word, PLACE) {
            Some(place) => place == "I",
            None => inside(before, true) || inside(word, false),
        };
        let mut spans = Spans::new();
        for run in short.words.chunk_by(continues) {
            let start = spans.last().map_or(0, |span| span.end);
            spans.push(start..start + run.len());
        }
        let mut levels = Self::joining(short, spans);
        for (unit, span) in levels.long.words.iter_mut().zip(&levels.spans) {
            let columns = [&mut unit.lemma, &mut unit.upos, &mut unit.xpos, &mut unit.feats];
            for (column, key) in columns.into_iter().zip(COLUMNS) {
                if let Some(text) = value(&levels.short.words[span.start], key) {
                    *column = unescaped(text);
                }
            }
        }
        levels
    }

    /// Each long unit takes its tags and its arc from its highest short unit.
    pub fn joining(short: Sentence, spans: Spans) -> Self {
        let mut unit_of = vec![0];
        spans.iter().zip(1..).for_each(|(span, id)| unit_of.extend(span.clone().map(|_| id)));
        let mut spacing = vec![None; short.words.len()];
        let mut multiword_tokens = Vec::new();
        for token in short.multiword_tokens.iter().filter(|token| {
            0 < token.first && token.first <= token.last && token.last < unit_of.len()
        }) {
            let (first, last) = (unit_of[token.first], unit_of[token.last]);
            if first < last
                && (spans[first - 1].start + 1, spans[last - 1].end) == (token.first, token.last)
            {
                multiword_tokens.push(MultiwordToken { first, last, ..token.clone() });
            } else {
                spacing[token.first - 1..token.last].fill(Some("SpaceAfter=No"));
                spacing[token.last - 1] = Some(token.misc.as_str());
            }
        }
        let misc = |word: usize| spacing[word].unwrap_or(&short.words[word].misc);
        let above = |&id: &usize| short.words.get(id.checked_sub(1)?)?.head;
        let unit = |(span, id): (&Range<usize>, usize)| {
            let words = &short.words[span.clone()];
            let (first, last) = (&words[0], &words[words.len() - 1]);
            let depth =
                |word: &&Word| std::iter::successors(word.head, above).take(unit_of.len()).count();
            let top = if words.len() == 1 {
                last
            } else {
                words.iter().rev().min_by_key(depth).unwrap_or(last)
            };
            let mut stem = String::new();
            for word in span.start..span.end - 1 {
                stem.push_str(&short.words[word].form);
                stem.extend(
                    misc(word).split('|').all(|item| item != "SpaceAfter=No").then_some(' '),
                );
            }
            Word {
                id,
                lemma: if last.lemma == BLANK {
                    BLANK.into()
                } else {
                    [&stem, &*last.lemma].concat()
                },
                form: stem + &last.form,
                upos: top.upos.clone(),
                xpos: top.xpos.clone(),
                feats: top.feats.clone(),
                head: top.head.and_then(|head| unit_of.get(head).copied()),
                deprel: top.deprel.clone(),
                deps: BLANK.into(),
                misc: restated(misc(span.end - 1), &[]),
                start: first.start,
                end: last.end,
            }
        };
        let long = Sentence {
            text: short.text.clone(),
            comments: short.comments.clone(),
            words: spans.iter().zip(1..).map(unit).collect(),
            multiword_tokens,
            empty_nodes: Vec::new(),
        };
        Self { long, short, spans }
    }

    /// Pairs two annotations of one sentence by their letters.
    pub fn aligning(long: Sentence, short: Sentence) -> Result<Self> {
        let letters = |word: &Word| word.form.split_whitespace().collect::<String>();
        let (mut spans, mut end) = (Spans::new(), 0);
        for unit in &long.words {
            let (start, wanted, mut found) = (end, letters(unit), String::new());
            while let Some(word) =
                short.words.get(end).filter(|_| end == start || found.len() < wanted.len())
            {
                found += &letters(word);
                end += 1;
            }
            if found != wanted || end == start {
                let cause = message::units_misspelled(unit.id, wanted, found);
                return Err(long.error(cause));
            }
            spans.push(start..end);
        }
        if let Some(word) = short.words.get(end) {
            return Err(long.error(message::unit_uncovered(&word.form)));
        }
        Ok(Self { long, short, spans })
    }

    /// Gives the short units the long units' arcs, each between the last words of its two ends.
    pub fn flatten(&mut self) {
        let Self { long, short, spans } = self;
        for (unit, span) in long.words.iter().zip(&*spans) {
            for word in &mut short.words[span.clone()] {
                (word.head, word.deprel) = (Some(word.id + 1), INSIDE.into());
                BLANK.clone_into(&mut word.deps);
            }
            let last_of =
                |id: usize| if id == 0 { Some(0) } else { spans.get(id - 1).map(|span| span.end) };
            let last = &mut short.words[span.end - 1];
            (last.head, last.deprel) = (unit.head.and_then(last_of), unit.deprel.clone());
        }
        short.empty_nodes.clear();
    }

    /// The short units, each marked with its long unit.
    pub fn into_short(mut self) -> Sentence {
        for (unit, span) in self.long.words.iter().zip(self.spans) {
            let columns = COLUMNS.iter().zip([&unit.lemma, &unit.upos, &unit.xpos, &unit.feats]);
            let mut items = vec![format!("{PLACE}=B")];
            // FEATS is stated even when empty if a short unit's would otherwise stand in for it.
            let words = &mut self.short.words[span];
            let inflected = words.iter().any(|word| word.feats != BLANK);
            let stated =
                columns.filter(|&(&key, text)| text != BLANK || inflected && key == COLUMNS[3]);
            items.extend(stated.map(|(key, text)| format!("{key}={}", escaped(text))));
            for word in words {
                word.misc = restated(&word.misc, &items);
                items = vec![format!("{PLACE}=I")];
            }
        }
        self.short
    }

    /// The long units, with the short units listed in the MISC of each that has several.
    pub fn into_long_with_parts(mut self) -> Sentence {
        for (unit, span) in self.long.words.iter_mut().zip(self.spans) {
            let words = &self.short.words[span];
            let columns: [fn(&Word) -> &str; 2] = [|word| &word.form, |word| &word.upos];
            let list = |(key, column): (&&str, fn(&Word) -> &str)| {
                format!(
                    "{key}={}",
                    Vec::from_iter(words.iter().map(|word| escaped(column(word)))).join(",")
                )
            };
            let items = PARTS.iter().zip(columns).filter(|_| words.len() > 1).map(list);
            unit.misc = restated(&unit.misc, &Vec::from_iter(items));
        }
        self.long
    }
}
