//! Marking a typed sequence of actions, and making one with a mistake in it.

use serde::Serialize;

use super::spelling::{TypedAction, typed_actions};
use super::target::Target;
use crate::corpus::Sentence;
use crate::transition::{Attachment, Derivation, Illegal, ROOT, SystemName};
use crate::{Result, message};

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Review {
    /// Those that could be taken, in the system's own spelling and without labels.
    pub actions: Vec<String>,
    /// The action after them, if there is one, which could not be taken.
    pub refused: Option<Refused>,
    pub is_finished: bool,
    /// How many of the target's arcs were built, with their labels if those count.
    pub right_arcs: usize,
    pub arcs: usize,
    pub first_mistake: Option<Mistake>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Refused {
    pub text: String,
    /// None if the parse has ended, or if the action names a word that it cannot take.
    pub illegal: Option<Illegal>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Mistake {
    /// Counted from 1.
    pub step: usize,
    pub action: String,
    /// Each action that would have been right there.
    pub expected: Vec<String>,
}

/// Marks actions in any usual spelling, as far as they can be taken.
pub fn review(sentence: Sentence, name: SystemName, typed: &str, labelled: bool) -> Result<Review> {
    let target = Target::new(sentence, name)?;
    let (mut derivation, mut refused, mut mislabelled) = (target.start(), None, Vec::new());
    for action in typed_actions(typed, name.system().moves()) {
        if let Err(illegal) = take(&target, &mut derivation, &action) {
            refused = Some(Refused { text: action.text, illegal });
            break;
        }
        mislabelled.extend(wrong_label(&target, &derivation, &action).filter(|_| labelled));
    }
    let actions = Vec::from_iter(derivation.actions().iter().map(|action| action.name(&[])));
    let mistake_at = |step: usize, action: &String| {
        let choices = target.choices(&derivation.first(step - 1)).into_iter();
        let expected = choices.filter(|choice| choice.correct).map(|choice| choice.action);
        Mistake { step, action: action.clone(), expected: expected.collect() }
    };
    let strayed = target.strayed_at(&derivation).filter(|&step| step > 0);
    let strayed = strayed.map(|step| mistake_at(step, &actions[step - 1]));
    let stuck = refused.as_ref().map(|refused| mistake_at(actions.len() + 1, &refused.text));
    let built = derivation.attachments().filter(|&arc| target.gold.has(arc)).count();
    Ok(Review {
        is_finished: derivation.end().state.is_final(),
        right_arcs: built - mislabelled.len(),
        arcs: target.gold.word_count().into(),
        first_mistake: (mislabelled.into_iter().chain(strayed).chain(stuck))
            .min_by_key(|mistake| mistake.step),
        actions,
        refused,
    })
}

fn take(
    target: &Target,
    derivation: &mut Derivation,
    action: &TypedAction,
) -> Result<(), Option<Illegal>> {
    let (system, at) = (derivation.system(), derivation.end());
    let kind = action.kind.ok_or(Illegal::UnknownMove)?;
    if at.state.is_final() {
        return Err(None);
    }
    system.check(at, kind)?;
    let name = match &action.argument {
        Some(word) if !system.targets(at, kind).is_empty() => format!("{}({word})", kind.name()),
        _ => kind.name().into(),
    };
    target.replay(derivation, &name).map_err(|_| None)
}

/// The mistake, if the last action built an arc of the target under another label than its own.
fn wrong_label(target: &Target, derivation: &Derivation, typed: &TypedAction) -> Option<Mistake> {
    let (at, action) = derivation.steps().last()?;
    let arc = Attachment::built_by(derivation.system(), at, action)?;
    let has_label = arc.head != ROOT && !action.kind.joins_short_units();
    let (kind, label) = (action.kind.name(), target.arc_to(arc.dependent).label);
    let given = typed.argument.as_deref().unwrap_or("");
    (has_label && target.gold.has(arc) && !given.eq_ignore_ascii_case(&label)).then(|| Mistake {
        step: derivation.actions().len(),
        action: format!("{kind}({})", given.to_lowercase()),
        expected: vec![format!("{kind}({label})")],
    })
}

/// A whole derivation that first goes wrong at `step`, or at the nearest step where it can. From
/// there on it loses as few arcs as it can, so that the mistake does not give itself away.
pub fn flawed_derivation(sentence: Sentence, name: SystemName, step: usize) -> Result<Vec<String>> {
    let target = Target::new(sentence, name)?;
    let right = crate::pipeline::trace_oracle(target.sentence.clone(), name)?.steps;
    let right = Vec::from_iter(right.into_iter().map(|step| step.action));
    let mut whole = target.start();
    target.replay(&mut whole, &right.join(" "))?;
    let best_successor = |derivation: &Derivation, must_stray: bool| {
        let legal = target.choices(derivation).into_iter().filter(|it| it.illegal.is_none());
        let successors = legal.filter_map(|choice| {
            let mut next = derivation.clone();
            target.replay(&mut next, &choice.action).ok().map(|()| next)
        });
        successors.filter(|next| !must_stray || next.outlook(&target.gold).is_closed()).min_by_key(
            |next| (next.lost_words(&target.gold).len(), usize::MAX - next.attachments().count()),
        )
    };
    let mut steps = Vec::from_iter(1..=right.len());
    crate::order::sort_by_key(&mut steps, |other| other.abs_diff(step));
    let strayed = steps.into_iter().find_map(|step| best_successor(&whole.first(step - 1), true));
    let mut flawed = strayed.ok_or_else(|| target.sentence.error(message::NO_MISTAKE_POSSIBLE))?;
    while let Some(next) = best_successor(&flawed, false) {
        flawed = next;
    }
    Ok(flawed.actions().iter().map(|action| action.name(&[])).collect())
}
