//! A student's actions, judged against a target tree.

use serde::Serialize;

use super::target::{Choice, Target};
use crate::Result;
use crate::corpus::{Sentence, Tree};
use crate::search::{Step, Tracer};
use crate::transition::{Arc, Configuration, Outlook, Position, SystemName};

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
    /// The numbers of the actions that were mistakes.
    pub slips: Vec<usize>,
}

/// Judges actions such as `shift left-arc(det) right-arc`. One without a label gets the target's.
pub fn drive(sentence: Sentence, name: SystemName, actions: &str) -> Result<Exercise> {
    let (system, target) = (name.system(), Target::new(sentence, name)?);
    let Target { gold, labels, tree, .. } = &target;
    let mut derivation = target.start();
    target.replay(&mut derivation, actions)?;

    let arc_to = |word| target.arc_to(word);
    let done = derivation.actions().len();
    let (outlook, lost) = (derivation.outlook(gold), derivation.lost_words(gold));
    let strayed_at = target.strayed_at(&derivation);
    let before = derivation.first(done.saturating_sub(1));
    let lost_before = before.lost_words(gold);
    let just_lost = lost.iter().filter(|word| !lost_before.contains(word));
    let blocked = match outlook {
        Outlook::Closed { stuck } if strayed_at == Some(done) && lost.is_empty() => {
            let missed = target.choices(&before).into_iter().filter(|choice| choice.correct);
            missed.filter_map(|choice| choice.arc).map(|arc| arc.dependent).next().or(stuck)
        }
        _ => None,
    };
    let crossing = crossing_pair(tree).filter(|_| !system.builds_crossing_arcs());
    Ok(Exercise {
        system: name,
        labels: labels[1..].to_vec(),
        crossing: crossing.into_iter().flatten().map(|word| arc_to(word as Position)).collect(),
        start: Configuration::describe(system, derivation.after(0), Vec::new()),
        steps: Tracer { labels, scale: 1.0 }.follow(&derivation),
        choices: target.choices(&derivation),
        strayed_at,
        undecided: outlook == Outlook::Undecided,
        just_lost: just_lost.map(|&word| arc_to(word)).collect(),
        lost: lost.iter().map(|&word| arc_to(word)).collect(),
        blocked: blocked.map(arc_to),
        slips: target.slips(&derivation),
        sentence: target.sentence,
    })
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
