//! The tree that a student aims at, and how a derivation stands to it.

use serde::Serialize;

use crate::Result;
use crate::corpus::{Sentence, Tree};
use crate::pipeline::treebank::{analysed, check_traceable, gold_tree_for, labels_for};
use crate::transition::{
    Action, Arc, Attachment, Derivation, GoldTree, Illegal, Label, Outlook, Position, ROOT_LABEL,
    SystemName,
};

/// What an arc that is not in the target is called, unless the student names it.
const UNSPECIFIED: &str = "dep";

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

pub(super) struct Target {
    pub sentence: Sentence,
    pub tree: Tree,
    pub gold: GoldTree,
    pub labels: Vec<String>,
    name: SystemName,
    unspecified: Label,
}

impl Target {
    pub fn new(sentence: Sentence, name: SystemName) -> Result<Self> {
        check_traceable(&sentence)?;
        let sentence = analysed(sentence, name)?;
        let (system, tree) = (name.system(), Tree::of(&sentence)?);
        let mut labels = labels_for(system, std::slice::from_ref(&sentence))?;
        if !labels[1..].iter().any(|label| label == UNSPECIFIED) {
            labels.push(UNSPECIFIED.into());
        }
        let unspecified = labels.iter().rposition(|it| it == UNSPECIFIED).unwrap_or(1) as Label;
        let gold = gold_tree_for(system, &sentence, &tree, &labels);
        Ok(Self { sentence, tree, gold, labels, name, unspecified })
    }

    pub fn start(&self) -> Derivation {
        Derivation::new(self.name.system(), self.gold.word_count())
    }

    /// Takes the actions named. One without a label gets the target's.
    pub fn replay(&self, derivation: &mut Derivation, actions: &str) -> Result<()> {
        let Self { gold, unspecified, .. } = self;
        derivation.replay(actions, &self.labels, |head, dependent| {
            Some(match gold.has(Attachment { head, dependent, label: *unspecified }) {
                _ if head == dependent => gold.unit_tag(head),
                true => gold.label(dependent),
                false => *unspecified,
            })
        })
    }

    pub fn arc_to(&self, word: Position) -> Arc {
        let (head, label) = (self.gold.head(word), self.gold.label(word));
        Arc::named(Attachment { head, dependent: word, label }, &self.labels)
    }

    /// The number of the action that put the whole target out of reach.
    pub fn strayed_at(&self, derivation: &Derivation) -> Option<usize> {
        let on_course = |&steps: &usize| !derivation.first(steps).outlook(&self.gold).is_closed();
        let done = derivation.actions().len();
        (!on_course(&done)).then(|| (0..done).rev().find(on_course).map_or(0, |steps| steps + 1))
    }

    /// The numbers of the actions that strayed, lost an arc, or gave a right arc a wrong label.
    pub fn slips(&self, derivation: &Derivation) -> Vec<usize> {
        let (strayed_at, mut lost) = (self.strayed_at(derivation), 0);
        let is_mislabelled = |arc: Attachment| {
            self.gold.has(arc) && Arc::named(arc, &self.labels) != self.arc_to(arc.dependent)
        };
        let mut slips = Vec::new();
        for (number, (at, action)) in (1..).zip(derivation.steps()) {
            let lost_now = derivation.first(number).lost_words(&self.gold).len();
            if std::mem::replace(&mut lost, lost_now) < lost_now
                || strayed_at == Some(number)
                || Attachment::built_by(derivation.system(), at, action).is_some_and(is_mislabelled)
            {
                slips.push(number);
            }
        }
        slips
    }

    /// Every action of the system, legal or not; none once the parse has ended.
    pub fn choices(&self, derivation: &Derivation) -> Vec<Choice> {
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
                    next.outlook(&self.gold) == Outlook::Open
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
}
