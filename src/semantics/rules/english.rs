//! Reducing an English tree to its outline.

use super::among;
use super::outline::{Link, Outline};
use crate::semantics::graph::NodeKind;

const MODALS: &str = "can could may might must shall should ought";
const ARTICLES: &str = "a an the this that these those some any";
const RELATIVE_PRONOUNS: &str = "that which who whom whose where when";
/// Nouns that make a preposition with "of".
const PLACES: &str = "front top middle";
/// Verbs whose "to" marks a recipient.
const GIVING: &str = "give send show tell offer lend hand pass sell teach feed pay write bring";

pub fn reduce(outline: &mut Outline) {
    for index in outline.indices() {
        outline[index].link = link_of(outline, index);
        outline[index].passive = is_passive(outline, index);
        outline[index].relativises = among(&outline[index].concept, RELATIVE_PRONOUNS);
    }
    // From the right, so that "because of" is whole before it marks its noun.
    for index in outline.indices().rev() {
        absorb_function_word(outline, index);
    }
    for index in outline.indices() {
        read_marker(outline, index);
    }
    for index in outline.indices() {
        if outline.is_kept(index) && outline[index].concept == "be" {
            outline.dissolve_existence(index);
        }
    }
}

fn link_of(outline: &Outline, index: usize) -> Link {
    let word = &outline.words[index];
    let has = |relation| outline.children(index).any(|child| outline.relation(child) == relation);
    match outline.relation(index) {
        "nsubj" | "csubj" => Link::Subject,
        "obj" => Link::Object,
        "iobj" => Link::Recipient,
        "obl" | "nmod" => Link::Oblique,
        "nummod" => Link::Count,
        "appos" => Link::Apposition,
        "conj" => Link::Conjunct,
        "ccomp" => Link::Complement,
        "xcomp" => Link::Controlled,
        "advcl" => Link::Adverbial,
        "acl" if word.deprel == "acl:relcl" => Link::Relative,
        // "A man wearing a hat" has a gap; "the fact that he came" and "a way to go" have none.
        "acl" if has("mark") || has("nsubj") => Link::Oblique,
        "acl" => Link::Relative,
        "amod" if word.upos == "VERB" => Link::Relative,
        "root" | "parataxis" | "list" | "discourse" | "vocative" => Link::Loose,
        _ => Link::Modifier,
    }
}

fn is_passive(outline: &Outline, index: usize) -> bool {
    let has = |test: fn(&str) -> bool| {
        outline.children(index).any(|child| test(&outline.words[child].deprel))
    };
    if has(|label| label.ends_with(":pass") || label == "obl:agent") {
        return true;
    }
    // A participle with no auxiliary of its own: "was caught and eaten", "a hat worn by a man".
    let word = &outline.words[index];
    let is_bare = word.xpos == "VBN" && !has(|label| label == "aux");
    match outline[index].head {
        Some(head) if word.deprel == "conj" => is_bare && outline[head].passive,
        _ => is_bare && !has(|label| label == "obj" || label == "ccomp"),
    }
}

fn absorb_function_word(outline: &mut Outline, index: usize) {
    let concept = outline[index].concept.clone();
    let is_mark = !concept.contains(|c: char| c.is_alphanumeric() || "%$£€".contains(c));
    let Some(head) = outline[index].head.filter(|_| !is_mark) else {
        return if is_mark {
            outline.remove(index)
        };
    };
    match outline.relation(index) {
        "advmod" | "det" if among(&concept, "not n't never no neither") => {
            // "Has no money" says what "does not have money" says.
            let is_argument = matches!(outline[head].link, Link::Subject | Link::Object);
            let denied = outline[head].head.filter(|_| is_argument && concept == "no");
            outline[denied.unwrap_or(head)].negated ^= true;
        }
        "case" | "mark" => {
            let marker = &mut outline[head].marker;
            *marker = format!("{concept} {marker}").trim_end().into();
        }
        "fixed" | "goeswith" => return append(outline, index, head),
        "compound" if outline.words[index].deprel == "compound:prt" => {
            return append(outline, index, head);
        }
        "aux" if among(&concept, MODALS) => return,
        "det" if !among(&concept, ARTICLES) => return,
        "aux" | "det" | "cop" | "cc" | "expl" | "punct" | "reparandum" => {}
        _ => return,
    }
    outline.remove(index);
}

/// Makes one item of "pick up" or "next to".
fn append(outline: &mut Outline, part: usize, whole: usize) {
    let former = std::mem::take(&mut outline[whole].concept);
    // Later parts were appended first.
    let (first, later) = former.split_once(' ').unwrap_or((&former, ""));
    outline[whole].concept = format!("{first} {} {later}", outline[part].concept).trim_end().into();
    outline.merge(part, whole);
}

fn read_marker(outline: &mut Outline, index: usize) {
    let Some(head) = outline[index].head else { return };
    let (item, above) = (&outline[index], &outline[head]);
    let link = match (item.link, item.marker.as_str()) {
        (Link::Oblique, "of") if among(&above.concept, PLACES) && !above.marker.is_empty() => {
            let marker = format!("{} {} of", above.marker, above.concept);
            outline.promote(index);
            return outline[index].marker = marker;
        }
        (Link::Oblique, "by") if above.passive => Link::Agent,
        (Link::Oblique, "to") if above.kind == NodeKind::Event && among(&above.concept, GIVING) => {
            Link::Recipient
        }
        (Link::Oblique, "of" | "'s" | "that") => Link::Modifier,
        // "The house where he lives" is a house that he lives in.
        (Link::Modifier, "") if among(&item.concept, "where when") => {
            outline[index].link = Link::Oblique;
            return outline[index].marker = "in".into();
        }
        // "He left, smiling" is "he left and smiled".
        (Link::Adverbial, "") if item.kind == NodeKind::Event => Link::Conjunct,
        (Link::Subject | Link::Complement | Link::Controlled, "that" | "to" | "if" | "whether") => {
            item.link
        }
        _ => return,
    };
    outline[index].link = link;
    outline[index].marker.clear();
}
