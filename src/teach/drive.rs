//! A student's actions, judged against a target tree.

use serde::Serialize;

use crate::Result;
use crate::corpus::{Sentence, Tree};
use crate::pipeline::treebank::{analysed, check_traceable, gold_tree_for, labels_for};
use crate::search::{Step, Tracer};
use crate::transition::{
    Action, Arc, Attachment, Configuration, Derivation, GoldTree, Illegal, Label, Outlook,
    Position, ROOT_LABEL, SystemName,
};

/// What an arc that is not in the target is called, unless the student names it.
const UNSPECIFIED: &str = "dep";

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Exercise {
    pub system: SystemName,
    /// With the target tree.
    pub sentence: Sentence,
    /// The labels to choose from, besides the root's.
    pub labels: Vec<String>,
    /// Two arcs of the target that cross, if the system cannot build such arcs.
    pub crossing: Vec<Arc>,
    pub start: Configuration,
    pub steps: Vec<Step>,
    /// Every action of the system, legal or not; none once the parse has ended.
    pub choices: Vec<Choice>,
    /// The number of the action that put the whole target out of reach.
    pub strayed_at: Option<usize>,
    /// Whether the search for a way to the target gave up, so that the last action is unjudged.
    pub undecided: bool,
    /// The target's arcs that no further actions can build.
    pub lost: Vec<Arc>,
    /// Those of them that the last action lost.
    pub just_lost: Vec<Arc>,
    /// If the last action strayed and yet lost no arc outright, one that now costs another.
    pub blocked: Option<Arc>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Choice {
    /// Without a label.
    pub action: String,
    #[serde(rename = "move")]
    pub kind: &'static str,
    /// The word predicted, or for `attach` the number of trees.
    pub target: Option<u16>,
    /// The arc that it would build, with no label.
    pub arc: Option<Arc>,
    pub illegal: Option<Illegal>,
    /// Whether the whole target is still within reach after it.
    pub correct: bool,
}

/// Judges actions such as `shift left-arc(det) right-arc`. One without a label gets the target's.
pub fn drive(sentence: Sentence, name: SystemName, actions: &str) -> Result<Exercise> {
    check_traceable(&sentence)?;
    let sentence = analysed(sentence, name)?;
    let (system, tree) = (name.system(), Tree::of(&sentence)?);
    let mut labels = labels_for(system, std::slice::from_ref(&sentence))?;
    if !labels[1..].iter().any(|label| label == UNSPECIFIED) {
        labels.push(UNSPECIFIED.into());
    }
    let unspecified = labels.iter().rposition(|label| label == UNSPECIFIED).unwrap_or(1) as Label;
    let gold = gold_tree_for(system, &sentence, &tree, &labels);
    let mut derivation = Derivation::new(system, gold.word_count());
    derivation.replay(actions, &labels, |head, dependent| {
        Some(match gold.has(Attachment { head, dependent, label: unspecified }) {
            _ if head == dependent => gold.unit_tag(head),
            true => gold.label(dependent),
            false => unspecified,
        })
    })?;

    let arc_to = |word: Position| {
        let arc = Attachment { head: gold.head(word), dependent: word, label: gold.label(word) };
        Arc::named(arc, &labels)
    };
    let done = derivation.actions().len();
    let (outlook, lost) = (derivation.outlook(&gold), derivation.lost_words(&gold));
    let on_course = |&steps: &usize| !derivation.first(steps).outlook(&gold).is_closed();
    let strayed_at =
        (outlook.is_closed()).then(|| (0..done).rev().find(on_course).map_or(0, |steps| steps + 1));
    let before = derivation.first(done.saturating_sub(1));
    let lost_before = before.lost_words(&gold);
    let just_lost = lost.iter().filter(|word| !lost_before.contains(word));
    let blocked = match outlook {
        Outlook::Closed { stuck } if strayed_at == Some(done) && lost.is_empty() => {
            let missed = choices(&before, &gold).into_iter().filter(|choice| choice.correct);
            missed.filter_map(|choice| choice.arc).map(|arc| arc.dependent).next().or(stuck)
        }
        _ => None,
    };
    let crossing = crossing_pair(&tree).filter(|_| !system.builds_crossing_arcs());
    Ok(Exercise {
        system: name,
        labels: labels[1..].to_vec(),
        crossing: crossing.into_iter().flatten().map(|word| arc_to(word as Position)).collect(),
        start: Configuration::describe(system, derivation.after(0), Vec::new()),
        steps: Tracer { labels: &labels, scale: 1.0 }.follow(&derivation),
        choices: choices(&derivation, &gold),
        strayed_at,
        undecided: outlook == Outlook::Undecided,
        just_lost: just_lost.map(|&word| arc_to(word)).collect(),
        lost: lost.iter().map(|&word| arc_to(word)).collect(),
        blocked: blocked.map(arc_to),
        sentence,
    })
}

fn choices(derivation: &Derivation, gold: &GoldTree) -> Vec<Choice> {
    let (system, at, mut choices) = (derivation.system(), derivation.end(), Vec::new());
    for &kind in system.moves().iter().filter(|_| !at.state.is_final()) {
        let illegal = system.check(at, kind).err();
        let targets = if illegal.is_none() { system.targets(at, kind) } else { 0..0 };
        let plain = targets.is_empty().then_some(Action::plain(kind));
        for action in targets.map(|target| Action::aimed(kind, target)).chain(plain) {
            let arc = Attachment::built_by(system, at, action).filter(|_| illegal.is_none());
            let correct = illegal.is_none() && {
                let mut next = derivation.clone();
                next.push(Action { label: arc.map_or(action.label, |_| ROOT_LABEL), ..action });
                next.outlook(gold) == Outlook::Open
            };
            choices.push(Choice {
                action: action.name(&[]),
                kind: kind.name(),
                target: action.target(),
                arc: arc.map(|arc| Arc::named(arc, &[])),
                illegal,
                correct,
            });
        }
    }
    choices
}

/// The dependents of the shortest crossing arc and of an arc that it crosses.
fn crossing_pair(tree: &Tree) -> Option<[usize; 2]> {
    let word = tree.shortest_crossing_arc()?;
    let ends = |word: usize| (word.min(tree.head(word)), word.max(tree.head(word)));
    let interlock = |(a, b): (usize, usize), (c, d): (usize, usize)| a < c && c < b && b < d;
    let crosses =
        |&other: &usize| interlock(ends(word), ends(other)) || interlock(ends(other), ends(word));
    // The root's arc is drawn upright, so another makes the clearer example.
    let other = tree.words().filter(crosses).min_by_key(|&other| tree.head(other) == 0)?;
    Some([word, other])
}
