//! A joint model searches over short units. This leads from the input to those, and from the
//! search's result to the units that the caller asked for.

use super::treebank::unit_tag;
use super::{InputFormat, Keep, Model, ParseOptions, Units};
use crate::corpus::units::{self, Levels, Spans};
use crate::corpus::{BLANK, Sentence, Word, forget_confidence};
use crate::search::Pins;
use crate::text::LongUnits;
use crate::text::chunker::CONTINUES;
use crate::transition::{Derivation, INSIDE_LABEL, Label};

pub(super) struct Chunking<'a> {
    units: &'a LongUnits,
    options: ParseOptions,
    /// The input's words, if they are to stay the long units.
    pub kept: Option<Levels>,
}

impl<'a> Chunking<'a> {
    /// Nothing unless the model is joint. Words from CoNLL-U are long units, unless they say that
    /// they are short ones and need not be kept whole.
    pub fn of(model: &'a Model, options: ParseOptions, sentence: &Sentence) -> Option<Self> {
        let (units, keeps_all) = (model.long_units.as_deref()?, options.keep == Some(Keep::All));
        let keeps = options.input == Some(InputFormat::Conllu)
            && (keeps_all || !units::is_marked(sentence));
        let kept = keeps.then(|| {
            let mut levels = model.stages.text.cut(sentence.clone());
            for unit in levels.long.words.iter_mut().filter(|_| !keeps_all) {
                (unit.head, unit.deprel, unit.deps) = (None, BLANK.into(), BLANK.into());
            }
            levels.long.empty_nodes.retain(|_| keeps_all);
            levels.flatten();
            levels
        });
        Some(Self { units, options, kept })
    }

    /// By short unit id, the kept UPOS of the long unit that starts there.
    pub fn kept_tags(&self) -> Vec<Option<Label>> {
        let mut tags = vec![None];
        for Levels { long, spans, .. } in self.kept.iter().filter(|_| self.options.keep.is_some()) {
            for (unit, span) in long.words.iter().zip(spans) {
                tags.resize(span.end + 1, (unit.upos != BLANK).then(|| unit_tag(&unit.upos)));
            }
        }
        tags
    }

    /// Turns short units that have the derivation's tree into the units asked for. Gives their
    /// spans if those are long.
    pub fn finish(
        &self,
        sentence: &mut Sentence,
        derivation: &Derivation,
        units: Option<Units>,
    ) -> Option<Spans> {
        let found = derivation.long_units();
        let spans = match &self.kept {
            Some(kept) => kept.spans.clone(),
            None => {
                found.iter().map(|unit| usize::from(unit.first) - 1..unit.last.into()).collect()
            }
        };
        let mut levels = Levels::joining(std::mem::take(sentence), spans.clone());
        for (index, (unit, span)) in levels.long.words.iter_mut().zip(&spans).enumerate() {
            let started = found.partition_point(|unit| usize::from(unit.last) <= span.start);
            found[started].upos.clone_into(&mut unit.upos);
            self.units.complete(unit, &levels.short.words[span.end - 1]);
            forget_confidence(&mut unit.misc);
            if let Some(kept) = &self.kept {
                *unit = self.filled_in(kept.long.words[index].clone(), unit);
            }
        }
        if let Some(kept) = &self.kept {
            levels.long = Sentence { words: levels.long.words, ..kept.long.clone() };
        }
        let units = units.or(self.options.units).unwrap_or_default();
        *sentence = match units {
            Units::Long => levels.long,
            Units::Both => levels.into_long_with_parts(),
            Units::Short => levels.into_short(),
        };
        (units != Units::Short).then_some(spans)
    }

    /// A given word with the parser's arc, and with its tags where none are kept.
    fn filled_in(&self, mut word: Word, found: &Word) -> Word {
        if word.head.is_none() || word.deprel == BLANK {
            forget_confidence(&mut word.misc);
        }
        (word.head, word.deprel) = (found.head, found.deprel.clone());
        let in_full = [&word.lemma, &word.upos, &word.xpos].iter().all(|column| *column != BLANK);
        let columns = [&mut word.lemma, &mut word.upos, &mut word.xpos, &mut word.feats];
        for (column, found) in
            columns.into_iter().zip([&found.lemma, &found.upos, &found.xpos, &found.feats])
        {
            if self.options.keep.is_none() || *column == BLANK && !in_full {
                column.clone_from(found);
            }
        }
        word
    }
}

/// Holds a joint search to the long units that a chunker has labelled.
pub fn pins_of_chunks(labels: &[usize]) -> Pins {
    let inside = |id: usize| labels.get(id) == Some(&CONTINUES);
    let mut pins = Pins::new(
        (1..=labels.len()).map(|id| inside(id).then_some((id as u16 + 1, INSIDE_LABEL)).unzip()),
    );
    let tags = labels.iter().map(|&label| (label != CONTINUES).then_some(label as u16));
    pins.unit_tags = std::iter::once(None).chain(tags).collect();
    pins
}
