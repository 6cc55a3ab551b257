//! What the UD guidelines forbid in a basic tree, as rules that a treebank may or may not obey.

use super::{Sentence, UNIVERSAL_TAGS};

type Names = &'static [&'static str];

pub const NOMINALS: Names = &["NOUN", "PROPN", "PRON"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Demand {
    /// The word has one of these parts of speech.
    Tags(Names),
    /// It has none of these.
    NotTags(Names),
    /// Only words with these relations have this part of speech.
    Reserves(&'static str),
    /// Its head stands to its left.
    LeftHead,
    /// Its head has no other such dependent, but for outer ones.
    Single,
    /// Its own dependents have only these relations.
    Children(Names),
    /// If it is a nominal, none of its own dependents has this relation.
    NotUnderNominal(&'static str),
    /// It stands right after its head's other parts.
    Adjacent,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Rule {
    /// Models store it.
    pub name: &'static str,
    /// The relations, without subtypes, of the words that it speaks of.
    pub relations: Names,
    pub demand: Demand,
}

const fn rule(name: &'static str, relations: Names, demand: Demand) -> Rule {
    Rule { name, relations, demand }
}

use Demand::{Adjacent, Children, LeftHead, NotTags, NotUnderNominal, Reserves, Single, Tags};

#[rustfmt::skip]
pub const RULES: &[Rule] = &[
    rule("det-tag", &["det"], Tags(&["DET", "PRON"])),
    rule("nummod-tag", &["nummod"], Tags(&["NUM", "NOUN", "SYM"])),
    rule("advmod-tag", &["advmod"], Tags(&["ADV", "ADJ", "CCONJ", "DET", "PART", "SYM"])),
    rule("expl-tag", &["expl"], Tags(&["PRON", "DET", "PART"])),
    rule("aux-tag", &["aux"], Tags(&["AUX"])),
    rule("cop-tag", &["cop"], Tags(&["AUX", "PRON", "DET", "SYM"])),
    rule("punct-tag", &["punct"], Tags(&["PUNCT"])),
    rule("goeswith-tag", &["goeswith"], Tags(&["X"])),
    rule("case-tag", &["case"], NotTags(&["PROPN", "ADJ", "PRON", "DET", "NUM", "AUX"])),
    rule("mark-tag", &["mark"], NotTags(&["NOUN", "PROPN", "ADJ", "PRON", "DET", "NUM", "AUX", "INTJ"])),
    rule("cc-tag", &["cc"], NotTags(&["NOUN", "PROPN", "ADJ", "PRON", "DET", "NUM", "VERB", "AUX", "INTJ"])),
    rule("fixed-tag", &["fixed"], NotTags(&["PROPN"])),
    rule("punctuation", &["punct", "root"], Reserves("PUNCT")),
    rule("conj-order", &["conj"], LeftHead),
    rule("appos-order", &["appos"], LeftHead),
    rule("word-order", &["fixed", "flat", "goeswith"], LeftHead),
    rule("goeswith-gap", &["goeswith"], Adjacent),
    rule("one-subject", &["nsubj", "csubj"], Single),
    rule("one-object", &["obj"], Single),
    rule("nominal-children", &["nsubj", "obj", "iobj", "obl", "vocative", "dislocated", "expl", "nmod"], NotUnderNominal("obl")),
    rule("marker-children", &["mark", "case", "clf"], Children(&["advmod", "obl", "goeswith", "fixed", "reparandum", "conj", "cc", "punct"])),
    rule("auxiliary-children", &["aux", "cop"], Children(&["goeswith", "fixed", "reparandum", "conj", "cc", "punct"])),
    rule("det-children", &["det"], Children(&["det", "case", "advmod", "obl", "clf", "goeswith", "fixed", "flat", "compound", "reparandum", "discourse", "parataxis", "conj", "cc", "punct"])),
    rule("cc-children", &["cc"], Children(&["goeswith", "fixed", "reparandum", "conj", "punct"])),
    rule("fixed-children", &["fixed"], Children(&["goeswith", "reparandum", "conj", "punct"])),
    rule("goeswith-children", &["goeswith"], Children(&[])),
    rule("punct-children", &["punct"], Children(&["punct"])),
];

/// A label without its subtype.
pub fn relation(label: &str) -> &str {
    label.split(':').next().unwrap_or_default()
}

/// The index among the universal tags of the part of speech that a word has in its tree: that of
/// the expression that it starts, or else its own.
pub fn external_tag(upos: &str, feats: &str) -> Option<usize> {
    let stated = feats.split('|').find_map(|feature| feature.strip_prefix("ExtPos="));
    UNIVERSAL_TAGS.iter().position(|&tag| tag == stated.unwrap_or(upos))
}

impl Rule {
    pub fn named(name: &str) -> Option<&'static Self> {
        RULES.iter().find(|rule| rule.name == name)
    }

    pub fn speaks_of(&self, label: &str) -> bool {
        self.relations.contains(&relation(label))
            && !(self.demand == Single && label.ends_with(":outer"))
    }

    /// Whether it lets a word with this label have this universal tag.
    pub fn allows_tag(&self, label: &str, tag: &str) -> bool {
        match (self.demand, self.speaks_of(label)) {
            (Tags(tags), true) => tags.contains(&tag),
            (NotTags(tags), true) => !tags.contains(&tag),
            (Reserves(reserved), false) => tag != reserved,
            _ => true,
        }
    }

    /// Whether the word at this index breaks it; nothing if the rule has no say there.
    pub fn is_broken_at(&self, Sentence { words, .. }: &Sentence, index: usize) -> Option<bool> {
        let word = &words[index];
        let (head, label) = (word.head?, word.deprel.as_str());
        let tag = || external_tag(&word.upos, &word.feats).map(|tag| UNIVERSAL_TAGS[tag]);
        let under = |head| words.iter().filter(move |other| other.head == Some(head));
        match self.demand {
            Reserves(reserved) => (tag()? == reserved).then(|| !self.speaks_of(label)),
            _ if !self.speaks_of(label) => None,
            Tags(_) | NotTags(_) => {
                // An older treebank does not say what a fixed expression is as a whole.
                let is_fixed = under(word.id).any(|child| relation(&child.deprel) == "fixed");
                Some(!self.allows_tag(label, tag()?) && !is_fixed)
            }
            LeftHead => Some(head > word.id),
            Adjacent => Some(
                head + 1 != word.id
                    && under(head).all(|it| it.id + 1 != word.id || it.deprel != label),
            ),
            Single => Some(under(head).any(|it| it.id < word.id && self.speaks_of(&it.deprel))),
            NotUnderNominal(barred) => NOMINALS
                .contains(&tag()?)
                .then(|| under(word.id).any(|child| relation(&child.deprel) == barred)),
            Children(allowed) => {
                Some(under(word.id).any(|child| !allowed.contains(&relation(&child.deprel))))
            }
        }
    }

    /// Whether the sentences break it no more often than slips would explain.
    pub fn is_obeyed_by(&self, sentences: &[Sentence]) -> bool {
        const CASES_A_SLIP: usize = 200;
        let (mut cases, mut broken) = (0, 0);
        for sentence in sentences {
            for is_broken in
                (0..sentence.words.len()).filter_map(|at| self.is_broken_at(sentence, at))
            {
                (cases, broken) = (cases + 1, broken + usize::from(is_broken));
            }
        }
        broken * CASES_A_SLIP <= cases
    }
}
