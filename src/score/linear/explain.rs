//! An action's score taken apart into its weights.

use super::scorer::{LABELS, LinearModel, LinearScorer};
use crate::score::linear::atom::Atom;
use crate::score::{Contribution, Weights};
use crate::transition::{Action, Cursor};

impl<W: Weights> LinearScorer<'_, W> {
    pub(super) fn contributions(&mut self, at: Cursor, action: Action) -> Vec<Contribution> {
        let model = self.model;
        let classes = LinearModel::<W>::classes(self.system, model.labels.len());
        let mut found = Vec::new();
        self.features(at, action, |group, class, keys| {
            let mut scores = vec![0; classes[group]];
            for (&key, template) in keys.iter().zip(model.features.templates().each()[group]) {
                scores.fill(0);
                model.weights.each()[group].accumulate(&[key], &mut scores);
                found.push(Contribution {
                    template: template.clone(),
                    conditions: Vec::new(),
                    cell: (group, class, key),
                    of_label: group == LABELS,
                    weight: scores[class].into(),
                });
            }
        });
        // The window is left on this state and on the action's arc.
        let describe =
            |atom: Atom| atom.condition(&self.scratch.window, self.sentence, &model.labels);
        for Contribution { template, conditions, .. } in &mut found {
            conditions.extend(template.split_whitespace().filter_map(Atom::parse).map(describe));
            // A long unit's tag is scored for the next word, which its templates call c.
            let of_start = conditions.iter_mut().filter(|found| found.anchor == "c");
            of_start.filter(|_| self.system.chunks()).for_each(|found| found.anchor = "q0");
        }
        found
    }
}
