//! What several test files need.

#[cfg(feature = "cli")]
pub mod command;
pub mod documents;
pub mod units;

use std::sync::LazyLock;

use arcstep::Model;
use arcstep::corpus::{Sentence, Word};
use arcstep::schemas::Converter;
use arcstep::text::WordList;
use arcstep::train::{Trainer, TrainingSettings};

pub static ENGLISH: LazyLock<Model> = LazyLock::new(|| Model::from_bytes(&shipped("en")).unwrap());
pub static JAPANESE: LazyLock<Model> = LazyLock::new(|| Model::from_bytes(&shipped("ja")).unwrap());
pub static CONVERTER: LazyLock<Converter> = LazyLock::new(|| {
    Converter::from_bytes(&std::fs::read("models/ja-schemas.postcard").unwrap()).unwrap()
});

pub fn shipped(name: &str) -> Vec<u8> {
    std::fs::read(format!("models/{name}.arcstep")).unwrap()
}

/// A sentence from words written as `form/UPOS/head/label`.
pub fn sentence(words: &str) -> Sentence {
    let word = |(word, id): (&str, usize)| {
        let [form, upos, head, deprel] = word.split('/').collect::<Vec<_>>()[..] else {
            panic!("{word}")
        };
        let (lemma, head) = (form.to_lowercase(), head.parse().ok());
        Word { lemma, upos: upos.into(), head, deprel: deprel.into(), ..Word::new(id, form) }
    };
    let mut sentence = Sentence {
        words: words.split_whitespace().zip(1..).map(word).collect(),
        ..Sentence::default()
    };
    sentence.text = sentence.spelled_text();
    sentence
}

/// A model-labelled treebank, large enough to learn by heart. The last tree has crossing arcs.
pub fn tiny_treebank() -> Vec<Sentence> {
    let trees = [
        "Dogs/NOUN/2/nsubj chase/VERB/0/root cats/NOUN/2/obj ./PUNCT/2/punct",
        "The/DET/3/det old/ADJ/3/amod cat/NOUN/4/nsubj sleeps/VERB/0/root ./PUNCT/4/punct",
        "We/PRON/2/nsubj saw/VERB/0/root birds/NOUN/2/obj in/ADP/6/case the/DET/6/det park/NOUN/2/obl ./PUNCT/2/punct",
        "Stop/VERB/0/root !/PUNCT/1/punct",
        "A/DET/2/det man/NOUN/3/nsubj came/VERB/0/root with/ADP/5/case glasses/NOUN/2/nmod ./PUNCT/3/punct",
    ];
    trees.iter().cycle().take(5 * trees.len()).map(|words| sentence(words)).collect()
}

pub fn train(sentences: &[Sentence], settings: &TrainingSettings) -> Model {
    let trainer = Trainer::new(sentences, WordList::default(), settings, &|_| {}).unwrap();
    trainer.train(settings, &[], &|_| {}).unwrap()
}

pub fn arcs(sentence: &Sentence) -> Vec<(usize, &str)> {
    sentence.words.iter().map(|word| (word.head.unwrap(), word.deprel.as_str())).collect()
}
