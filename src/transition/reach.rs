//! What of a target tree is still within reach after any legal actions. Labels play no part.

use super::{Attachment, Derivation, GoldTree, INSIDE_LABEL, Position, joint};

/// Whether some further actions build the whole target.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outlook {
    Open,
    /// `stuck` is a word that the best attempt could not attach, where that is known.
    Closed {
        stuck: Option<Position>,
    },
    /// Only with swap, where the answer takes a search, and that search has a limit.
    Undecided,
}

impl Outlook {
    pub fn is_closed(self) -> bool {
        matches!(self, Self::Closed { .. })
    }
}

impl Derivation {
    /// The words that have a wrong head, or that no further actions can give the right one.
    pub fn lost_words(&self, gold: &GoldTree) -> Vec<Position> {
        let mut arcs = vec![None; usize::from(gold.word_count()) + 1];
        self.attachments().for_each(|arc| arcs[usize::from(arc.dependent)] = Some(arc));
        let lost = |&word: &Position| match arcs[usize::from(word)] {
            Some(arc) => !gold.has(arc),
            None if gold.label(word) == INSIDE_LABEL => {
                ![word, gold.head(word)].into_iter().all(|end| joint::is_open(self.end(), end))
            }
            None => !self.system().can_build(self.end(), gold.head(word), word),
        };
        (1..=gold.word_count()).filter(lost).collect()
    }

    /// Arcs that can each be built may still exclude one another, so this asks more than
    /// [`Self::lost_words`].
    pub fn outlook(&self, gold: &GoldTree) -> Outlook {
        match self.lost_words(gold).first() {
            Some(&word) => Outlook::Closed { stuck: Some(word) },
            None => self.system().outlook(self, gold),
        }
    }

    /// Exact for a system whose oracle never spoils a tree that is within reach.
    pub(super) fn outlook_by_oracle(&self, gold: &GoldTree) -> Outlook {
        let (system, mut rest) = (self.system(), self.clone());
        while !rest.end().state.is_final() {
            let at = rest.end();
            let action = system.oracle(at, gold);
            if system.check(at, action.kind).is_err()
                || !Attachment::all_built_by(system, at, action).all(|arc| gold.has(arc))
            {
                let mut waiting = at.stack().filter(|item| gold.is_whole(item));
                return Outlook::Closed { stuck: waiting.next().map(|item| item.word) };
            }
            rest.push(action);
        }
        Outlook::Open
    }
}
