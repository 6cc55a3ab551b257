//! What only a whole file shows: how it is saved, what is missing, and what its sentences share.

use std::collections::{HashMap, HashSet};
use std::fmt::{self, Display, Formatter};

use serde::Serialize;
use unicode_normalization::is_nfc;

use super::ProblemKind::{self, *};
use super::comments::{breaks, parallel_id, values};
use super::{Problem, Problems, Scheme, problems};
use crate::Error;
use crate::corpus::cells::items;
use crate::corpus::graph::{is_enhanced, rows};
use crate::corpus::guidelines::relation;
use crate::corpus::treebank::Entry;
use crate::corpus::{BLANK, Sentence, Treebank, lines};
use crate::order;

/// A file that breaks one of these does so throughout, so only the first place is named.
const NAMED_ONCE: [ProblemKind; 6] =
    [Encoding, LineEnds, PlusColumns, EnhancedSometimes, EnhancedCopy, EnhancedOrphan];

/// A problem and its place in a file.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Finding {
    /// The sentence's index, from 0.
    pub sentence: usize,
    /// Its `sent_id`.
    pub id: Option<String>,
    /// Counted from 1: the line of the first word concerned, or else the sentence's first.
    pub line: usize,
    /// The forms of the problem's words.
    pub forms: Vec<String>,
    pub problem: Problem,
}

impl Display for Finding {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Problem { rule, message, words, detail, .. } = &self.problem;
        match &self.id {
            Some(id) => write!(out, "sentence {id}")?,
            None => write!(out, "sentence number {}", self.sentence + 1)?,
        }
        for (id, form) in words.iter().zip(&self.forms) {
            write!(out, ", word {id} \"{form}\"")?;
        }
        write!(out, ": {rule}: {message}")?;
        if detail.is_empty() { Ok(()) } else { write!(out, " ({detail})") }
    }
}

/// What the whole file has, and what its sentences so far have had.
#[derive(Default)]
struct Context<'a> {
    has_features: bool,
    has_empty_nodes: bool,
    /// Whether some DEPS says more than its word's basic arc.
    has_enhancements: bool,
    starts_enhanced: Option<bool>,
    ends_without_space: bool,
    ids: HashSet<&'a str>,
    parallels: HashMap<&'a str, [Option<usize>; 2]>,
}

impl Treebank {
    /// Everything that is wrong or missing, in the file's order. With [`Scheme::Ud`] there is
    /// nothing exactly if UD's validator passes the file at level 3.
    pub fn validate(&self, scheme: &Scheme) -> Vec<Finding> {
        let all = || self.readable().map(|entry| entry.1);
        let adds = |word: &crate::corpus::Word| {
            word.deps != BLANK && word.deps != format!("{}:{}", word.head.unwrap_or(0), word.deprel)
        };
        let has_empty_nodes = all().any(|sentence| !sentence.empty_nodes.is_empty());
        let mut context = Context {
            has_features: all().flat_map(rows).any(|row| row.cells[4] != BLANK),
            has_enhancements: has_empty_nodes || all().flat_map(|it| &it.words).any(adds),
            has_empty_nodes,
            ..Context::default()
        };
        let (mut findings, mut named) = (Vec::new(), Vec::new());
        for (at, (entry, first_line)) in self.with_lines().enumerate() {
            let mut found = Problems::default();
            match &entry.sentence {
                Err(Error::Syntax { cause, .. }) => found.of_sentence(Unreadable, cause),
                Err(error) => found.of_sentence(Unreadable, &error.to_string()),
                Ok(sentence) => {
                    found.0 = problems(sentence, scheme);
                    found.check_saving(&entry.source);
                    match self.layout.is_plain() {
                        true => found.check_lines(&entry.source, sentence),
                        false if *scheme == Scheme::Ud => found.of_sentence(PlusColumns, ""),
                        false => {}
                    }
                    context.check(sentence, scheme, &mut found);
                }
            }
            order::sort_by_key(&mut found.0, |problem| problem.kind);
            for problem in found.0 {
                if !named.contains(&problem.kind) {
                    named.extend(NAMED_ONCE.contains(&problem.kind).then_some(problem.kind));
                    findings.push(finding(at, entry, first_line, problem));
                }
            }
        }
        if !self.blank.is_empty() {
            let problem = Problem::new(BlankLines, Vec::new(), "");
            findings.push(Finding { sentence: 0, id: None, line: 1, forms: Vec::new(), problem });
        }
        findings
    }
}

fn finding(at: usize, entry: &Entry, first_line: usize, problem: Problem) -> Finding {
    let row = |id: &usize| {
        let start = format!("{id}\t");
        lines(&entry.source).position(|line| line.starts_with(&start))
    };
    let offset = match entry.sentence {
        Err(Error::Syntax { line, .. }) => Some(line - 1),
        _ => problem.words.first().and_then(row),
    };
    let sentence = entry.sentence.as_ref().ok();
    let form = |id: &usize| Some(sentence?.words.get(id - 1)?.form.clone());
    Finding {
        sentence: at,
        id: sentence.and_then(|it| values(it, "sent_id").next()).map(str::to_owned),
        line: first_line + offset.unwrap_or(0),
        forms: problem.words.iter().filter_map(form).collect(),
        problem,
    }
}

impl Problems {
    fn check_saving(&mut self, source: &str) {
        let has_mark = source.starts_with('\u{feff}') || source.contains("\n\u{feff}");
        let blanks = lines(source).filter(|line| line.trim().is_empty());
        for (kind, is_broken) in [
            (Encoding, has_mark || source.contains('\u{fffd}')),
            (LineEnds, source.contains('\r')),
            (BlankLines, blanks.count() != 1 || lines(source).last() != Some("")),
            (Unnormalised, !source.is_ascii() && !is_nfc(source)),
        ] {
            if is_broken {
                self.of_sentence(kind, "");
            }
        }
    }

    /// The reader tidies what it can, so a line is wrong if it would be written otherwise.
    fn check_lines(&mut self, source: &str, sentence: &Sentence) {
        let (tidy, is_filled) = (sentence.to_string(), |line: &&str| !line.trim().is_empty());
        let is_free = |line: &str| {
            let key = line.strip_prefix('#').map(|body| body.split('=').next().unwrap_or(body));
            key.is_some_and(|key| !["text", "sent_id", "parallel_id"].contains(&key.trim()))
        };
        for (line, tidy) in lines(source).filter(is_filled).zip(lines(&tidy)) {
            if line != tidy && !is_free(line) && is_nfc(line) {
                match tidy.split('\t').next().and_then(|id| id.parse().ok()) {
                    Some(word) => self.at(Layout, word, ""),
                    None => self.of_sentence(Layout, tidy.split('\t').next().unwrap_or(tidy)),
                }
            }
        }
    }
}

impl<'a> Context<'a> {
    fn check(&mut self, sentence: &'a Sentence, scheme: &Scheme, found: &mut Problems) {
        if values(sentence, "sent_id").any(|id| !self.ids.insert(id)) {
            found.of_sentence(RepeatedId, "");
        }
        // A scheme of one's own asks for nothing but its tags and labels.
        if matches!(scheme, Scheme::Own { .. }) {
            return;
        }
        for word in sentence.words.iter().filter(|word| word.upos == BLANK) {
            found.at(Untagged, word.id, "");
        }
        if self.has_features && *scheme == Scheme::Ud {
            for part in sentence.words.iter().filter(|word| relation(&word.deprel) == "goeswith") {
                let is_named = |problem: &Problem| problem.kind == GoesWithTypo;
                if !found.0.iter().any(is_named) {
                    found.check_typo(sentence.words.iter().find(|it| Some(it.id) == part.head));
                }
            }
        }
        let is_enhanced = is_enhanced(sentence);
        let is_orphan = |arc: &str| arc.split(':').nth(1) == Some("orphan");
        let has_orphan = rows(sentence).flat_map(|row| items(row.deps())).any(is_orphan);
        let starts_anew = breaks(sentence, "newdoc") + breaks(sentence, "newpar") > 0;
        for (kind, is_broken) in [
            (NoId, values(sentence, "sent_id").next().is_none()),
            (NoText, values(sentence, "text").next().is_none()),
            (ParallelId, !values(sentence, "parallel_id").all(|id| self.follows_on(id))),
            (BreakWithoutSpace, starts_anew && self.ends_without_space),
            (EnhancedSometimes, *self.starts_enhanced.get_or_insert(is_enhanced) != is_enhanced),
            (EnhancedCopy, is_enhanced && !self.has_enhancements),
            (EnhancedOrphan, has_orphan && self.has_empty_nodes),
        ] {
            if is_broken {
                found.of_sentence(kind, "");
            }
        }
        self.ends_without_space = sentence.tokens().last().is_some_and(|token| !token.space_after);
    }

    /// Whether the id is its sentence's first, or the next of its alternatives and parts.
    fn follows_on(&mut self, id: &'a str) -> bool {
        let Some((name, numbers)) = parallel_id(id) else { return true };
        match self.parallels.insert(name, numbers) {
            None => numbers.into_iter().flatten().all(|number| number == 1),
            Some(last) => numbers != last && numbers == last.map(|it| it?.checked_add(1)),
        }
    }
}
