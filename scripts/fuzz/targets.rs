//! The readers, each with sound files to start from and what must hold of whatever it accepts.

use std::sync::LazyLock;

use arcstep::corpus::{Sentence, Tree, conllu, eval, typed};
use arcstep::score::{TemplateSet, VectorUse};
use arcstep::text::WordList;
use arcstep::train::{Trainer, TrainingSettings};
use arcstep::{InputFormat, Keep, Model, ParseOptions, Parser, SystemName, teach, trace_oracle};
use fastrand::Rng;

use crate::{kaede, meaning, mutate, treebank, vectors};

pub struct Target {
    pub name: &'static str,
    pub samples: fn() -> Vec<Vec<u8>>,
    mutate: fn(&mut Vec<u8>, &mut Rng),
    /// Whether the input was accepted. A fault is a panic.
    pub run: fn(&[u8]) -> bool,
}

pub const TARGETS: &[Target] = &[
    Target { name: "conllu", samples: treebanks, mutate: mutate::text, run: read_conllu },
    Target { name: "model", samples: model_files, mutate: mutate::stored_file, run: read_model },
    Target {
        name: "treebank",
        samples: treebank::files,
        mutate: mutate::text,
        run: treebank::read,
    },
    Target {
        name: "patterns",
        samples: treebank::rules,
        mutate: mutate::text,
        run: treebank::rewrite,
    },
    Target { name: "typed", samples: typed_trees, mutate: mutate::text, run: read_typed },
    Target { name: "actions", samples: derivations, mutate: mutate::text, run: read_actions },
    Target {
        name: "vectors",
        samples: vectors::files,
        mutate: vectors::mutate,
        run: vectors::read,
    },
    Target { name: "kaede", samples: kaede::samples, mutate: mutate::text, run: kaede::read },
    Target {
        name: "pairs",
        samples: meaning::tables,
        mutate: mutate::text,
        run: meaning::read_pairs,
    },
    Target {
        name: "lexicons",
        samples: meaning::files,
        mutate: mutate::stored_file,
        run: meaning::read_file,
    },
];

impl Target {
    /// Damaged files without end, the same for the same seed.
    pub fn cases(&self, seed: u64) -> impl Iterator<Item = Vec<u8>> {
        let (samples, mut random) = ((self.samples)(), Rng::with_seed(seed));
        std::iter::repeat_with(move || {
            let mut case = samples[random.usize(..samples.len())].clone();
            for _ in 0..[1, 1, 1, 2, 2, 3, 6][random.usize(..7)] {
                (self.mutate)(&mut case, &mut random);
            }
            case
        })
    }
}

const ENGLISH: &str = include_str!("../../tests/fixtures/corpus-english.conllu");
const JAPANESE: &str = include_str!("../../tests/fixtures/corpus-japanese.conllu");
const UNITS: &str = include_str!("../../tests/fixtures/corpus-units.conllu");
const SYSTEMS: &[SystemName] = SystemName::ALL;

pub static TREES: LazyLock<Vec<Sentence>> =
    LazyLock::new(|| conllu::read(&[ENGLISH, JAPANESE, UNITS].concat()).unwrap());

/// So small that a change at random often meets a length or an index instead of a weight.
static MODELS: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let train = |&system| {
        let mut settings = TrainingSettings { bytes: 3000, ..TrainingSettings::default() };
        (settings.parser.system, settings.parser.min_count) = (system, 1);
        settings.templates = Some(TemplateSet::Paper.templates(system));
        settings.vectors = (system == SystemName::Swap)
            .then(|| (vectors::sample().embedding(), VectorUse::Beside));
        let words = WordList::read("café\tnoun\tplace\nパン\tnoun\netc.\n").unwrap();
        let trainer = Trainer::new(&TREES, words, &settings, &|_| {}).unwrap();
        trainer.train(&settings, &TREES, &|_| {}).unwrap().to_bytes()
    };
    SYSTEMS.iter().map(train).collect()
});
static LOADED: LazyLock<Vec<Model>> =
    LazyLock::new(|| MODELS.iter().map(|bytes| Model::from_bytes(bytes).unwrap()).collect());

/// Models of each format version.
fn model_files() -> Vec<Vec<u8>> {
    let released = include_bytes!("../../tests/fixtures/format-1/adapted.arcstep");
    let network = include_bytes!("../../tests/fixtures/format-2/network.arcstep");
    [&MODELS[..], &[released.into(), network.into()]].concat()
}

fn treebanks() -> Vec<Vec<u8>> {
    vec![ENGLISH.into(), JAPANESE.into(), UNITS.into()]
}

fn read_conllu(bytes: &[u8]) -> bool {
    let text = String::from_utf8_lossy(bytes);
    let Ok(sentences) = conllu::read(&text) else { return false };
    assert_eq!(conllu::read(&conllu::write(&sentences)).as_ref(), Ok(&sentences));
    eval::evaluate(&sentences, &sentences).ok();
    eval::evaluate(&TREES[..sentences.len().min(2)], &sentences).ok();
    let mut options = ParseOptions::default();
    (options.input, options.keep, options.beam) =
        (Some(InputFormat::Conllu), Some(Keep::All), Some(2));
    let system = bytes.len() % SYSTEMS.len();
    let mut parser = Parser::new(&LOADED[system], options).unwrap();
    for mut sentence in sentences {
        trace_oracle(sentence.clone(), SYSTEMS[system]).ok();
        if parser.annotate(&mut sentence).is_ok() {
            Tree::of(&sentence).unwrap();
        }
    }
    true
}

fn read_model(bytes: &[u8]) -> bool {
    Model::base_of(bytes).ok();
    let Ok(model) = Model::from_bytes(bytes) else { return false };
    model.info();
    let mut options = ParseOptions::default();
    options.confidence = Some(bytes.len().is_multiple_of(2));
    let mut parser = Parser::new(&model, options).unwrap();
    let sentences = parser.parse("Zoé can't visit the café etc.\n\n猫がパンを食べた。").unwrap();
    assert!(sentences.iter().all(|sentence| Tree::of(sentence).is_ok()));
    conllu::read(&conllu::write(&sentences)).unwrap();
    parser.trace(sentences[0].clone()).ok();
    parser.explain(sentences[0].clone(), "").ok();
    true
}

fn typed_trees() -> Vec<Vec<u8>> {
    let rows =
        "# text = Book me it\n1 Book VERB 0 root\n2 me 1 iobj\n3\tit\t1\tdobj\n\n1 猫 0 root\n";
    let relations = "root(ROOT-0, Book-1)\niobj(Book-1, me-2), punct(Book-1, )-4)\n\na(é-1, b-2)\n";
    vec![rows.into(), relations.into(), ENGLISH.replace('\t', "  ").into()]
}

fn read_typed(bytes: &[u8]) -> bool {
    let Ok(sentences) = typed::read(&String::from_utf8_lossy(bytes)) else { return false };
    for sentence in &sentences {
        teach::flawed_derivation(sentence.clone(), SYSTEMS[bytes.len() % 4], 2).ok();
    }
    read_conllu(conllu::write(&sentences).as_bytes())
}

fn derivations() -> Vec<Vec<u8>> {
    let actions = |&system| {
        let steps = trace_oracle(TREES[0].clone(), system).unwrap().steps;
        steps.into_iter().map(|step| step.action).collect::<Vec<_>>().join(" ").into_bytes()
    };
    SYSTEMS.iter().map(actions).collect()
}

/// The part of a link that the page hands on unread, and a student's typed answer.
fn read_actions(bytes: &[u8]) -> bool {
    let actions = String::from_utf8_lossy(bytes);
    for model in &*LOADED {
        let mut parser = Parser::new(model, ParseOptions::default()).unwrap();
        parser.explain(TREES[0].clone(), &actions).ok();
    }
    for &system in SYSTEMS {
        let review = teach::review(TREES[0].clone(), system, &actions, true).unwrap();
        assert!(review.right_arcs <= review.arcs);
    }
    let drives = |system: &&SystemName| teach::drive(TREES[0].clone(), **system, &actions).is_ok();
    SYSTEMS.iter().filter(drives).count() > 0
}
