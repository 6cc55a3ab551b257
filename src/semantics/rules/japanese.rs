//! Reducing a Japanese tree of short units to its outline.
//!
//! Roles are read from the particles, which a parser gets right more often than its labels.

use super::outline::{Item, Link, Outline};
use super::{among, fold, numbers};
use crate::semantics::graph::NodeKind;

const LONGEST_COMPOUND: usize = 4;
const CLASSIFIERS: &str = "人 名 匹 頭 羽 台 本 個 枚 つ 冊 機 隻 件 軒 杯 発";
const AFFIXES: &str = "たち 達 ら お ご 御 さん 氏";
const DEMONSTRATIVES: &str = "この その あの";
/// Particles that add emphasis and leave the role as it is.
const FOCUS: &str = "は も など だけ のみ しか こそ さえ ほど くらい";
/// Nouns that act as postpositions after の.
const PLACES: &str = "上 中 外 下 前 後 後ろ 横 隣 そば 近く 間 ため";
const EXISTING: &str = "いる ある おる ない 居る 有る 無い";
/// Verbs whose に marks a recipient.
const GIVING: &str =
    "あげる 与える やる くれる 渡す 送る 贈る 見せる 教える 貸す 売る 払う 伝える 頼む 命じる";
/// Verbs that take a clause in と or よう as an order to their recipient, or an aim of their subject.
const CONTROLLING: &str = "頼む 命じる 求める 促す 勧める 説得 要請 する 試みる 決める 約束";

type Step<'a> = &'a dyn Fn(&mut Outline, usize);

pub fn reduce(outline: &mut Outline, is_listed: &dyn Fn(&str) -> bool) {
    let (function_words, content): (Vec<_>, Vec<_>) =
        outline.indices().partition(|&index| is_function_word(outline, index));
    let tails: Vec<_> = content.iter().map(|&index| tail(outline, index)).collect();
    function_words.iter().for_each(|&index| outline.remove(index));
    for (&index, tail) in content.iter().zip(&tails) {
        read_tail(outline, index, tail);
    }
    for &index in &content {
        outline[index].link = link_of(outline, index);
    }
    let steps: [Step; 5] = [
        &|outline, index| join_compound(outline, index, is_listed),
        &|outline, index| join_phrase(outline, index, is_listed),
        &join_affix,
        &dissolve_light_word,
        &settle_topic,
    ];
    for step in steps {
        // From the right, so that a compound's last word takes the others.
        for &index in content.iter().rev() {
            if outline.is_kept(index) {
                step(outline, index);
            }
        }
    }
    for (&index, tail) in content.iter().zip(&tails) {
        let wish = tail.iter().find(|&&word| outline[word].concept == "たい");
        if let Some(&wish) = wish.filter(|_| outline.is_kept(index)) {
            raise_wish(outline, index, wish);
        }
    }
}

fn is_function_word(outline: &Outline, index: usize) -> bool {
    let concept = &outline[index].concept;
    among(outline.relation(index), "case mark aux cop fixed cc punct")
        || among(&outline.words[index].upos, "ADP AUX SCONJ CCONJ PUNCT")
        || among(concept, DEMONSTRATIVES)
        || !concept.contains(|c: char| c.is_alphanumeric() || "%$".contains(c))
}

/// The function words that follow a content word, up to the next one.
fn tail(outline: &Outline, index: usize) -> Vec<usize> {
    let following = outline.indices().skip(index + 1);
    let tail = following.take_while(|&word| is_function_word(outline, word));
    tail.filter(|&word| !among(&outline.words[word].upos, "PUNCT SYM DET CCONJ")).collect()
}

fn read_tail(outline: &mut Outline, index: usize, tail: &[usize]) {
    let lemmas: Vec<_> = tail.iter().map(|&word| outline[word].concept.as_str()).collect();
    let has = |list| lemmas.iter().any(|lemma| among(lemma, list));
    let denials = lemmas.iter().filter(|lemma| among(lemma, "ない ぬ ず まい")).count();
    // かもしれない denies nothing, and the two of なければならない cancel.
    let negated = denials % 2 == 1 && !has("しれる");
    let is_verbal = lemmas.first().is_some_and(|lemma| among(lemma, "する できる"));
    let (passive, causative) = (has("れる られる"), has("せる させる"));

    let mut marker = String::new();
    let mut is_particle = false;
    for &word in tail {
        let (form, relation) = (fold(&outline.words[word].form), outline.relation(word));
        if relation != "fixed" {
            // ている and its like tell the aspect, and のだ and negation no relation either.
            let is_inflection =
                relation == "mark" && !among(&form, "ながら ので から ば と が けど ため");
            is_particle = (among(relation, "case mark") && !is_inflection) || form == "よう";
        }
        if is_particle && !among(&form, FOCUS) {
            marker.push_str(&form);
        }
    }
    // The か of 誰かが belongs to the pronoun.
    if among(&marker, "かが かを かに かの") {
        marker.remove(0);
    }
    if marker.is_empty() && has("は も") {
        marker.push('は');
    }
    let item = &mut outline[index];
    (item.negated, item.passive, item.causative) = (negated, passive, causative);
    item.marker =
        marker.strip_suffix('の').filter(|rest| !rest.is_empty()).unwrap_or(&marker).into();
    if is_verbal {
        item.kind = NodeKind::Event;
    }
}

fn link_of(outline: &Outline, index: usize) -> Link {
    let item = &outline[index];
    let Some(head) = item.head.map(|head| &outline[head]) else { return Link::Loose };
    let (is_event, under_event) = (item.kind == NodeKind::Event, head.kind == NodeKind::Event);
    let is_clause = is_event || outline.has(index, Link::Subject);
    let has_object = item.head.is_some_and(|head| {
        outline.children(head).any(|other| other != index && outline[other].marker == "を")
    });
    match (outline.relation(index), item.marker.as_str()) {
        ("compound", _) => Link::Modifier,
        ("nummod", _) => Link::Count,
        ("acl", "") => Link::Relative,
        ("advcl" | "ccomp", "と" | "よう") if among(&head.concept, CONTROLLING) => {
            Link::Controlled
        }
        ("advcl", "よう") if head.concept == "言う" => Link::Controlled,
        ("ccomp", _) => Link::Complement,
        ("advcl", "" | "は") if is_clause => Link::Conjunct,
        ("advcl", _) if is_clause => Link::Adverbial,
        ("nmod" | "obl", "や" | "か") | ("nmod", "と") if !under_event => Link::Conjunct,
        (_, "を") if head.causative && !has_object && !has_agent(outline, index) => Link::Agent,
        (_, "を") => Link::Object,
        (_, "が") | ("nsubj" | "csubj", _) | ("dislocated", "は") => Link::Subject,
        (_, "に" | "によって" | "により") if head.passive || head.causative => Link::Agent,
        (_, "に") if among(&head.concept, GIVING) || among(&head.concept, "言う 求める") => {
            Link::Recipient
        }
        ("obj", _) => Link::Object,
        (_, "" | "の" | "は" | "という") => Link::Modifier,
        _ => Link::Oblique,
    }
}

/// Whether another dependent of the item's head is marked with に.
fn has_agent(outline: &Outline, index: usize) -> bool {
    let mut siblings = outline[index].head.into_iter().flat_map(|head| outline.children(head));
    siblings.any(|sibling| outline[sibling].marker == "に")
}

/// Joins the longest listed compound, or number, that ends at `last`.
fn join_compound(outline: &mut Outline, last: usize, is_listed: &dyn Fn(&str) -> bool) {
    let is_part = |&index: &usize| {
        outline.is_kept(index)
            && among(outline.relation(index), "compound nummod")
            && outline[index].head.is_some_and(|head| head > index)
    };
    let parts = (0..last).rev().take(LONGEST_COMPOUND - 1).take_while(is_part).count();
    let found = (last - parts..last).find_map(|first| {
        let start: String =
            outline.words[first..last].iter().map(|word| fold(&word.form)).collect();
        if outline[last].kind == NodeKind::Number {
            return Some((first, numbers::in_digits(&(start + &fold(&outline.words[last].form)))?));
        }
        let whole = start + &outline[last].concept;
        (outline[first].kind != NodeKind::Number && is_listed(&whole)).then_some((first, whole))
    });
    if let Some((first, whole)) = found {
        outline[last].concept = whole;
        (first..last).for_each(|part| outline.merge(part, last));
    }
}

/// 女の人 is one word to the dictionary.
fn join_phrase(outline: &mut Outline, last: usize, is_listed: &dyn Fn(&str) -> bool) {
    let is_first = |&child: &usize| child + 2 == last && outline[child].marker == "の";
    let Some(first) = outline.children(last).find(is_first) else { return };
    let whole = format!("{}の{}", outline[first].concept, outline[last].concept);
    if is_listed(&whole) && !among(&outline[last].concept, PLACES) {
        outline[last].concept = whole;
        outline.merge(first, last);
    }
}

/// Plural and polite affixes say nothing that is compared, and nor does the 匹 of 2匹の犬.
fn join_affix(outline: &mut Outline, index: usize) {
    let concept = outline[index].concept.clone();
    let stem = outline.children(index).find(|&child| outline[child].words.last() == Some(&index));
    let counted = match stem {
        Some(stem) if outline[stem].kind == NodeKind::Number && among(&concept, CLASSIFIERS) => {
            outline.merge(index, stem);
            stem
        }
        Some(stem) if among(&concept, AFFIXES) => return outline.merge(index, stem),
        _ if among(&concept, AFFIXES) && outline.relation(index) == "compound" => {
            return outline.remove(index);
        }
        // 二人 is one word.
        _ => match concept.strip_suffix(['人', 'つ']).and_then(numbers::in_digits) {
            Some(number) => {
                (outline[index].concept, outline[index].kind) = (number, NodeKind::Number);
                index
            }
            None => return,
        },
    };
    attach_count(outline, counted);
}

/// 二匹の犬が走る, 犬二匹が走る and 犬が二匹走る all count the dogs.
fn attach_count(outline: &mut Outline, number: usize) {
    let count = outline[number].clone();
    let is_noun = |&child: &usize| {
        outline[child].kind == NodeKind::Entity && outline[child].marker.is_empty()
    };
    let is_argument = |&sibling: &usize| {
        sibling < number && matches!(outline[sibling].link, Link::Subject | Link::Object)
    };
    let verb = count.head.filter(|&head| outline[head].kind == NodeKind::Event);
    let noun = outline.children(number).rfind(is_noun);
    let head = if let Some(noun) = noun {
        outline.promote(noun);
        Some(noun)
    } else if count.link == Link::Modifier {
        verb.and_then(|verb| outline.children(verb).rfind(is_argument)).or(count.head)
    } else {
        return;
    };
    outline[number] =
        Item { head, link: Link::Count, marker: String::new(), negated: false, ..count };
}

fn dissolve_light_word(outline: &mut Outline, index: usize) {
    let concept = outline[index].concept.clone();
    let Some(last) = outline.children(index).rfind(|&child| child < index) else { return };
    let child = &outline[last];
    if among(&concept, PLACES) && child.marker == "の" && !outline[index].marker.is_empty() {
        outline.promote(last);
        if !matches!(outline[last].link, Link::Subject | Link::Conjunct) {
            (outline[last].link, outline[last].marker) = (Link::Oblique, format!("の{concept}"));
        }
    } else if concept == "こと" && child.link == Link::Relative {
        // 泳ぐことを望む
        outline.promote(last);
        if outline[last].link == Link::Object {
            outline[last].link = Link::Controlled;
        }
    } else if concept == "する"
        && child.link == Link::Object
        && outline.words[last].xpos.contains("サ変")
    {
        // 勉強をする is 勉強する.
        (outline[last].kind, outline[last].passive) = (NodeKind::Event, outline[index].passive);
        outline.promote(last);
    } else if among(&concept, EXISTING) {
        let is_denial = among(&concept, "ない 無い");
        // 高くない, when the parser takes ない for the head.
        let denies_quality = is_denial && child.kind == NodeKind::Quality;
        outline[index].negated ^= is_denial;
        if denies_quality {
            outline.promote(last)
        } else {
            outline.dissolve_existence(index)
        }
        outline[index].negated ^= is_denial;
    }
}

/// In 本は私が読む, は marks the object, since the subject is taken.
fn settle_topic(outline: &mut Outline, index: usize) {
    let (item, Some(head)) = (&outline[index], outline[index].head) else { return };
    let is_displaced = item.link == Link::Subject
        && item.marker == "は"
        && outline.linked(head, Link::Subject).any(|other| outline[other].marker == "が");
    if is_displaced {
        let is_free = outline[head].kind == NodeKind::Event && !outline.has(head, Link::Object);
        outline[index].link = if is_free { Link::Object } else { Link::Modifier };
    }
}

/// 泳ぎたい is "want to swim": the auxiliary becomes a control verb above its own verb.
fn raise_wish(outline: &mut Outline, verb: usize, wish: usize) {
    let subjects: Vec<_> = outline.linked(verb, Link::Subject).collect();
    let mut above = outline[verb].clone();
    (above.concept, above.kind, above.words) = ("たい".into(), NodeKind::Event, vec![wish + 1]);
    (above.passive, above.causative) = (false, false);
    outline[wish] = above;
    subjects.into_iter().for_each(|subject| outline[subject].head = Some(wish));
    let below = &mut outline[verb];
    (below.head, below.link, below.negated) = (Some(wish), Link::Controlled, false);
    below.marker.clear();
}
