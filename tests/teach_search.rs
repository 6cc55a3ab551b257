//! What the classroom shows of the search, the scorer and the trainer is what they did.

use arcstep::corpus::{Sentence, conllu};
use arcstep::teach::{TrainingTrace, TrainingTraceSettings, trace_training};
use arcstep::{InputFormat, Model, ParseOptions, Parser, SystemName};

const TEXT: &str = "She watched the birds on the lake with a telescope.";

fn models() -> Vec<Model> {
    let read = |name: &str| std::fs::read(format!("models/{name}.arcstep")).unwrap();
    let base = Model::from_bytes(&read("en-linear")).unwrap();
    let siblings = ["en-arc-eager", "en-top-down"].map(|name| base.sibling(&read(name)).unwrap());
    [base].into_iter().chain(siblings).collect()
}

fn begin(model: &Model, beam: usize, merge: bool) -> (Parser<'_>, Sentence) {
    let mut options = ParseOptions::default();
    (options.beam, options.merge) = (Some(beam), Some(merge));
    let sentence = model.sentences(TEXT, InputFormat::Text).next().unwrap().unwrap();
    (Parser::new(model, options).unwrap(), sentence)
}

fn names(steps: &[arcstep::search::Step]) -> String {
    steps.iter().map(|step| step.action.as_str()).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_candidate_is_kept_or_pruned_and_its_reasons_add_up_to_its_score() {
    for model in models() {
        let (mut parser, sentence) = begin(&model, 1, false);
        let steps = parser.trace(sentence.clone()).unwrap().steps;
        for (done, step) in steps.iter().enumerate() {
            let choices = parser.explain(sentence.clone(), &names(&steps[..done])).unwrap();
            assert_eq!(choices.len(), 1 + step.pruned);
            let before = done.checked_sub(1).map_or(0.0, |last| steps[last].score);
            let dropped = step.dropped.iter().map(|candidate| (&candidate.action, candidate.score));
            for (choice, (action, total)) in
                choices.iter().zip([(&step.action, step.score)].into_iter().chain(dropped))
            {
                assert_eq!(&choice.action, action);
                assert!((before + choice.score - total).abs() < 0.07);
                let listed: f64 = choice.reasons.iter().map(|reason| reason.weight).sum();
                assert!((listed + choice.remainder - choice.score).abs() < 1e-6);
                // What is not listed weighs no more, each, than the most that is.
                let most = choice.reasons.iter().map(|r| r.weight.abs()).fold(0.0, f64::max);
                assert!(choice.remainder.abs() <= most * choice.unlisted as f64 + 0.6);
            }
        }
        assert_eq!(parser.explain(sentence, &names(&steps)).unwrap(), []);
    }
}

#[test]
fn a_reason_names_the_words_that_it_saw() {
    let model = &models()[0];
    let (mut parser, sentence) = begin(model, 1, false);
    let choices = parser.explain(sentence, "shift shift left-arc(nsubj) shift").unwrap();
    let conditions = choices.iter().flat_map(|choice| &choice.reasons).flat_map(|r| &r.conditions);
    let mut checked = 0;
    for condition in conditions.filter(|condition| condition.part.is_empty()) {
        let places = [("s2", 0), ("s1", 2), ("s0", 3), ("q0", 4), ("q1", 5)];
        if let Some((_, word)) = places.iter().find(|place| place.0 == condition.anchor) {
            assert_eq!(condition.word, u16::try_from(word + condition.offset).ok());
            checked += 1;
        }
    }
    assert!(checked > 10);
}

#[test]
fn any_hypothesis_or_dropped_candidate_can_be_followed() {
    for model in models() {
        let merge = model.info().system.system().can_merge();
        let (mut parser, sentence) = begin(&model, 4, merge);
        let steps = parser.trace(sentence.clone()).unwrap().steps;
        let mut merged = 0;
        for (step, number) in steps.iter().zip(1..) {
            let kept = step.beam.iter().map(|next| (&next.action, next.score));
            let all = kept.chain(step.dropped.iter().map(|next| (&next.action, next.score)));
            for (place, (action, score)) in all.enumerate() {
                let lineage = parser.follow(sentence.clone(), number, place).unwrap();
                let there = &lineage.steps[number - 1];
                assert_eq!((lineage.places[number - 1], &there.action), (place, action));
                assert!(there.score <= score);
                match step.beam.get(place) {
                    Some(hypothesis) if hypothesis.chosen => {
                        assert_eq!(names(&lineage.steps), names(&steps))
                    }
                    Some(_) => assert!(lineage.steps.len() >= number),
                    None => assert_eq!((lineage.steps.len(), there.score), (number, score)),
                }
            }
            for candidate in &step.dropped {
                let better = &step.beam[candidate.merged_into.unwrap_or(step.beam.len() - 1)];
                assert!(candidate.score <= better.score);
                assert!(candidate.merged_into.is_none() || better.merged > 0);
                merged += usize::from(candidate.merged_into.is_some());
            }
        }
        assert_eq!(merged > 0, merge);
        assert!(parser.follow(sentence.clone(), 1, 99).is_err());
        assert!(parser.follow(sentence, 999, 0).is_err());
    }
}

fn round(system: SystemName, early: bool, round: usize) -> TrainingTrace {
    let text = "1 Cats _ NOUN _ _ 2 nsubj _ _\n2 chase _ VERB _ _ 0 root _ _\n\
        3 the _ DET _ _ 4 det _ _\n4 mice _ NOUN _ _ 2 obj _ _\n\n\
        1 The _ DET _ _ 2 det _ _\n2 dog _ NOUN _ _ 3 nsubj _ _\n3 slept _ VERB _ _ 0 root _ _\n\n";
    let sentences = conllu::read(&text.replace(' ', "\t")).unwrap();
    trace_training(sentences, TrainingTraceSettings { system, beam: 2, early, round }).unwrap()
}

#[test]
fn training_starts_from_zero_cuts_by_its_rule_and_ends_with_the_right_trees() {
    for (&system, early) in
        SystemName::ALL.iter().filter(|s| s.is_plain()).flat_map(|s| [(s, true), (s, false)])
    {
        let TrainingTrace { updates, round: first, .. } = round(system, early, 0);
        assert!(first.changed > 0 && first.changes.iter().all(|change| change.before == 0));
        for (number, &updated) in updates.iter().enumerate() {
            let shown = round(system, early, number).round;
            let cut = if early { shown.early } else { shown.max_violation };
            assert_eq!((cut.is_some(), shown.changed > 0), (updated, updated));
            let Some(cut) = cut else { continue };
            assert!(shown.rival.last().unwrap().score >= shown.gold[cut - 1].score);
            if shown.gold_places.len() < shown.gold.len().min(shown.search.len()) {
                assert_eq!(shown.early, Some(shown.gold_places.len() + 1));
            }
        }
        let last = round(system, early, usize::MAX);
        assert_eq!(last.updates[last.updates.len() - 2..], [false, false]);
        assert_eq!(last.round.predicted, last.sentences[1]);
    }
}
