//! Learning the tagger.

use std::collections::BTreeMap;

use super::{Perceptron, Progress, Reporter, compress, in_parallel};
use crate::Result;
use crate::corpus::{BLANK, Sentence, Word};
use crate::score::{Key, KeyMap, KeyTable, Weights, WordFeatures};
use crate::tag::perceptron::features::{Context, History, USUALLY_VERB};
use crate::tag::perceptron::{Tag, TagSet};
use crate::tag::{PerceptronTagger, Tagger, word_features};
use crate::text::WordList;
use crate::text::form_features::{Features, FormFeatures, form_features};

const EPOCHS: usize = 8;
/// By how much the right tag must win, for each part in which a rival differs.
const MARGIN: i32 = 25;
const DROPOUT: f32 = 0.15;
/// A sentence's ambiguity classes come from the other folds, so training meets unknown words too.
const FOLDS: usize = 10;
/// The parser learns from tags predicted by taggers that have not seen the sentence.
const JACKKNIFE_FOLDS: usize = 5;

type TaggedSentence = (Vec<FormFeatures>, Vec<Option<Tag>>);

/// Tags a treebank with the mistakes that a tagger will make on new text.
pub fn jackknife(
    sentences: &[Sentence],
    list: &WordList,
    seed: u64,
    report: Reporter,
) -> Result<Vec<Vec<WordFeatures>>> {
    let (tags, tagged) = gold_tags(sentences, list)?;
    let folds: Vec<_> = tagged.chunks(tagged.len().div_ceil(JACKKNIFE_FOLDS).max(1)).collect();
    report(Progress::Stage { name: "jack-knifed tags".into(), total: folds.len() });
    let predicted = in_parallel((0..folds.len()).collect(), |held_out| {
        let others = (0..folds.len()).filter(|&fold| fold != held_out || folds.len() == 1);
        let others: Vec<_> = others.flat_map(|fold| folds[fold]).collect();
        let tagger = PerceptronTagger::learn(&others, tags.clone(), seed, usize::MAX);
        report(Progress::Advanced(1));
        let retag = |(words, _): &TaggedSentence| {
            let predicted = tagger.tag(words, &vec![[None; 3]; words.len()]).tags;
            words.iter().zip(predicted).map(|(word, tag)| word_features(word, tag)).collect()
        };
        folds[held_out].iter().map(retag).collect::<Vec<_>>()
    });
    Ok(predicted.concat())
}

fn gold_tags(sentences: &[Sentence], list: &WordList) -> Result<(TagSet, Vec<TaggedSentence>)> {
    let words = sentences.iter().flat_map(|sentence| &sentence.words);
    // A treebank without UPOS may still have XPOS or FEATS.
    let has_upos = words.clone().any(|word| word.upos != BLANK);
    let is_known = |word: &Word| word.upos != BLANK || !has_upos;
    let tags = TagSet::of(words.filter(|word| is_known(word)))?;
    let tagged = |sentence: &Sentence| {
        let gold = sentence.words.iter().map(|word| is_known(word).then(|| tags.tag_of(word)));
        (form_features(sentence, list), gold.collect())
    };
    let tagged = sentences.iter().map(tagged).collect();
    Ok((tags, tagged))
}

impl PerceptronTagger {
    pub fn train(sentences: &[Sentence], list: &WordList, seed: u64, bytes: usize) -> Result<Self> {
        let (tags, tagged) = gold_tags(sentences, list)?;
        Ok(Self::learn(&Vec::from_iter(&tagged), tags, seed, bytes))
    }

    fn learn(sentences: &[&TaggedSentence], tags: TagSet, seed: u64, bytes: usize) -> Self {
        let mut numbers = BTreeMap::new();
        let fold_size = sentences.len().div_ceil(FOLDS).max(1);
        let mut examples = Vec::new();
        for (fold, members) in sentences.chunks(fold_size).enumerate() {
            let others = sentences.chunks(fold_size).enumerate().filter(|other| other.0 != fold);
            let ambiguity =
                ambiguity_classes(others.flat_map(|other| other.1).copied(), &tags, &mut numbers);
            examples.extend(
                members.iter().map(|(words, gold)| (Context::new(words, &ambiguity), gold)),
            );
        }

        let mut random = fastrand::Rng::with_seed(seed);
        let mut perceptron = Perceptron::new(tags.part_count());
        let (mut features, mut scores) = (Features::default(), vec![0; tags.part_count()]);
        for _ in 0..EPOCHS {
            random.shuffle(&mut examples);
            for (context, gold) in &examples {
                let mut history = History::default();
                for &right in *gold {
                    context.describe(&history, &mut features);
                    features.0.retain(|_| random.f32() >= DROPOUT);
                    scores.fill(0);
                    perceptron.accumulate(&features.0, &mut scores);
                    let Some(right) = right else {
                        history.push(tags.best(&scores), &tags);
                        continue;
                    };
                    right.iter().for_each(|&part| scores[usize::from(part)] -= MARGIN);
                    let rival = tags.best(&scores);
                    right.iter().for_each(|&part| scores[usize::from(part)] += MARGIN);
                    for (right, wrong) in right.into_iter().zip(rival).filter(|(a, b)| a != b) {
                        perceptron.update(&features.0, right.into(), 1);
                        perceptron.update(&features.0, wrong.into(), -1);
                    }
                    perceptron.tick();
                    history.push(if rival == right { right } else { tags.best(&scores) }, &tags);
                }
            }
        }
        let [weights] = compress([&perceptron], bytes).tables;
        let ambiguity = ambiguity_classes(sentences.iter().copied(), &tags, &mut numbers);
        Self { tags, ambiguity, weights }
    }
}

/// Numbers each word by the UPOS and XPOS pairs that it has at least one time in twenty.
fn ambiguity_classes<'a>(
    sentences: impl Iterator<Item = &'a TaggedSentence>,
    set: &TagSet,
    numbers: &mut BTreeMap<Vec<[u16; 2]>, u32>,
) -> KeyTable {
    let mut counts = KeyMap::<BTreeMap<[u16; 2], usize>>::default();
    for (word, tag) in sentences.flat_map(|(words, tags)| words.iter().zip(tags)) {
        let Some([upos, xpos, _]) = *tag else { continue };
        *counts.entry(word.word).or_default().entry([upos, xpos]).or_default() += 1;
    }
    let mut words: Vec<(Key, _)> = counts.into_iter().collect();
    words.sort_unstable_by_key(|word| word.0);
    KeyTable::new(words.into_iter().map(|(word, tags)| {
        let total: usize = tags.values().sum();
        let as_verb: usize = tags
            .iter()
            .filter(|(pair, _)| set.is_verb([pair[0], pair[1], 0]))
            .map(|tag| tag.1)
            .sum();
        let usual = tags.into_iter().filter(|tag| 20 * tag.1 >= total).map(|tag| tag.0).collect();
        let next = numbers.len() as u32 + 1;
        let verb = if 2 * as_verb > total { USUALLY_VERB } else { 0 };
        (word, *numbers.entry(usual).or_insert(next) << 1 | verb)
    }))
}
