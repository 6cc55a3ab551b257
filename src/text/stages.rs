//! The stages before the parser, trained and run together.

mod cut;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::WordList;
use super::assemble::{Span, assemble};
use super::bonds::bind_abbreviations;
use super::layout::{chunks, lines, paragraphs, read_paragraph};
use super::lemmatiser::Lemmatiser;
use super::letters::{Gap, is_emoji, read_word};
use super::multiword::MultiwordRules;
use super::segmenter::Segmenter;
use super::spelling::Spelling;
use super::splitter::{Splitter, TokenView};
use super::tagger::{TagSet, TaggedSentence, Tagger};
use crate::Result;
use crate::corpus::{BLANK, Sentence, UNIVERSAL_TAGS, Word};
use crate::learn::{Progress, Reporter, in_parallel};
use crate::score::{WordFeatures, join, key_of};

/// The parser learns from tags predicted by taggers that have not seen the sentence.
const JACKKNIFE_FOLDS: usize = 5;

/// The most that each classifier may take of a model's size, in hundredths.
const SEGMENTER_SHARE: usize = 10;
const SPLITTER_SHARE: usize = 3;
const TAGGER_SHARE: usize = 22;

/// A sentence as the parser sees it.
pub type TaggedWords = Vec<WordFeatures>;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct TextStages {
    word_list: WordList,
    segmenter: Segmenter,
    splitter: Splitter,
    multiword: MultiwordRules,
    tagger: Tagger,
    lemmatiser: Option<Lemmatiser>,
}

impl TextStages {
    /// `model_bytes` is the size of the whole model, of which these stages take their share.
    pub fn train(
        sentences: &[Sentence],
        word_list: WordList,
        seed: u64,
        model_bytes: usize,
        report: Reporter,
    ) -> Result<Self> {
        report(Progress::Stage { name: "segmenter and tagger".into(), total: 3 });
        let share = |hundredths| model_bytes / 100 * hundredths;
        let (tags, tagged) = gold_tags(sentences, &word_list)?;
        let segmenter = Segmenter::train(sentences, &word_list, seed, share(SEGMENTER_SHARE));
        report(Progress::Advanced(1));
        let splitter = Splitter::train(sentences, &word_list, seed, share(SPLITTER_SHARE));
        report(Progress::Advanced(1));
        let tagger = Tagger::train(&Vec::from_iter(&tagged), tags, seed, share(TAGGER_SHARE));
        report(Progress::Advanced(1));
        let (multiword, lemmatiser) =
            (MultiwordRules::train(sentences), Lemmatiser::train(sentences));
        Ok(Self { word_list, segmenter, splitter, multiword, tagger, lemmatiser })
    }

    /// Tags a treebank with the mistakes that the tagger will make on new text.
    pub fn jackknife(
        &self,
        sentences: &[Sentence],
        seed: u64,
        report: Reporter,
    ) -> Result<Vec<TaggedWords>> {
        let (tags, tagged) = gold_tags(sentences, &self.word_list)?;
        let folds: Vec<_> = tagged.chunks(tagged.len().div_ceil(JACKKNIFE_FOLDS).max(1)).collect();
        report(Progress::Stage { name: "jack-knifed tags".into(), total: folds.len() });
        let predicted = in_parallel((0..folds.len()).collect(), |held_out| {
            let others = (0..folds.len()).filter(|&fold| fold != held_out || folds.len() == 1);
            let others: Vec<_> = others.flat_map(|fold| folds[fold]).collect();
            let tagger = Tagger::train(&others, tags.clone(), seed, usize::MAX);
            report(Progress::Advanced(1));
            let retag = |(words, _): &TaggedSentence| {
                let predicted = tagger.tag(words, |_| [None; 3]);
                words
                    .iter()
                    .zip(predicted)
                    .map(|(word, tag)| word_features(word, tags.names(tag)))
                    .collect()
            };
            folds[held_out].iter().map(retag).collect::<Vec<TaggedWords>>()
        });
        Ok(predicted.concat())
    }

    /// Whether every index that will be followed is in range.
    pub fn is_sound(&self) -> bool {
        self.tagger.tags().is_sound()
    }

    /// The sentences of running text, a paragraph at a time.
    pub fn split_text<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Vec<Sentence>> {
        paragraphs(text).map(|lines| self.segment(text, &lines, true))
    }

    /// One sentence for each line that is not blank.
    pub fn split_lines<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Sentence> {
        lines(text).flat_map(|line| self.segment(text, &[line], false))
    }

    /// One sentence for each line that is not blank, with spaces between its words.
    pub fn split_tokens(text: &str) -> impl Iterator<Item = Sentence> {
        lines(text).filter_map(|line| {
            let tokens: Vec<Span> = chunks(text, line).map(|chunk| (chunk, true)).collect();
            (!tokens.is_empty()).then(|| assemble(text, &tokens, None))
        })
    }

    /// Fills in the tags and lemmas; with `keep`, only those that are blank.
    pub fn tag(&self, sentence: &mut Sentence, keep: bool) -> TaggedWords {
        let spellings = spellings(sentence, &self.word_list);
        let tags = self.tagger.tag(&spellings, |index| {
            let word = &sentence.words[index];
            let [upos, xpos, feats] = given_tags(word).map(|tag| tag.filter(|_| keep));
            // Treebanks have hardly any emoji, and the UD guidelines make them symbols.
            [upos.or_else(|| is_emoji(&word.form).then_some("SYM")), xpos, feats]
        });
        let mut features = Vec::with_capacity(tags.len());
        for ((word, tag), spelling) in sentence.words.iter_mut().zip(tags).zip(&spellings) {
            let predicted = self.tagger.tags().names(tag);
            let kept = given_tags(word).map(|tag| keep && tag.is_some());
            let columns =
                [&mut word.upos, &mut word.xpos, &mut word.feats].into_iter().zip(predicted);
            columns
                .zip(kept)
                .filter(|column| !column.1)
                .for_each(|((column, name), _)| name.clone_into(column));
            if !keep || word.lemma == BLANK {
                word.lemma =
                    self.lemmatiser.as_ref().map_or(BLANK.into(), |rules| rules.lemma(word));
            }
            // The parser gets the nearest tag that it knows, should a kept one be foreign to it.
            features.push(word_features(spelling, predicted));
        }
        features
    }

    fn segment(&self, text: &str, lines: &[Range<usize>], several: bool) -> Vec<Sentence> {
        let mut letters = read_paragraph(text, lines);
        bind_abbreviations(&mut letters, &self.word_list);
        let tokens = self.segmenter.segment(&mut letters, &self.word_list);
        let span = |token: &Range<usize>| {
            let space_after = letters.get(token.end).is_none_or(|next| next.gap != Gap::None);
            (letters[token.start].start..letters[token.end - 1].end, space_after)
        };
        let spans: Vec<Span> = tokens.iter().map(span).collect();
        let sentences = if several {
            let view =
                |token: &Range<usize>| TokenView::new(&letters[token.clone()], &self.word_list);
            self.splitter.split(&tokens.iter().map(view).collect::<Vec<_>>())
        } else {
            Vec::from_iter((!tokens.is_empty()).then_some(0..tokens.len()))
        };
        sentences
            .into_iter()
            .map(|range| assemble(text, &spans[range], Some(&self.multiword)))
            .collect()
    }
}

/// A word's UPOS, XPOS and FEATS where they are filled in. Blank FEATS on a word that is tagged in
/// full mean that it has none.
fn given_tags(word: &Word) -> [Option<&str>; 3] {
    let tagged_in_full =
        [&word.lemma, &word.upos, &word.xpos].iter().all(|column| *column != BLANK);
    [(&word.upos, false), (&word.xpos, false), (&word.feats, tagged_in_full)]
        .map(|(column, settled)| (settled || column != BLANK).then_some(column.as_str()))
}

fn spellings(sentence: &Sentence, list: &WordList) -> Vec<Spelling> {
    let mut letters = Vec::new();
    let spell = |word: &Word| {
        read_word(&word.form, &mut letters);
        Spelling::new(&letters, list)
    };
    sentence.words.iter().map(spell).collect()
}

fn gold_tags(sentences: &[Sentence], list: &WordList) -> Result<(TagSet, Vec<TaggedSentence>)> {
    let tags = TagSet::of(sentences.iter().flat_map(|sentence| &sentence.words))?;
    let tagged = |sentence: &Sentence| {
        (spellings(sentence, list), sentence.words.iter().map(|word| tags.tag_of(word)).collect())
    };
    let tagged = sentences.iter().map(tagged).collect();
    Ok((tags, tagged))
}

fn word_features(spelling: &Spelling, names: [&str; 3]) -> WordFeatures {
    let [upos, xpos, feats] = names.map(key_of);
    WordFeatures {
        form: spelling.word,
        tag: join(upos, xpos),
        upos,
        feats,
        classes: spelling.classes,
        ending: spelling.suffixes[1],
        universal_tag: UNIVERSAL_TAGS
            .iter()
            .position(|&tag| tag == names[0])
            .map(|index| index as u8),
        starts_compound: false,
    }
}
