//! Building word vectors, and learning with them.

#![cfg(feature = "cli")]

pub mod common;

use std::fs;

use arcstep::corpus::{Sentence, conllu};
use arcstep::score::{Templates, VectorUse};
use arcstep::train::TrainingSettings;
use arcstep::vectors::{BuildSettings, Builder, Kind, ParsedText, Vectors};
use arcstep::{InputFormat, Model, ParseOptions, Parser, SystemName};
use common::command::{refusal, run};
use common::{arcs, sentence, tiny_treebank, train};
use encoding_rs::{EUC_JP, SHIFT_JIS, WINDOWS_1252};

const CLASSES: [[&str; 3]; 4] = [
    ["big", "old", "sly"],
    ["cats", "dogs", "owls"],
    ["eat", "hunt", "want"],
    ["figs", "nuts", "worms"],
];

/// Every choice of an adjective, a subject, a verb and an object.
fn grammar() -> Vec<Sentence> {
    let choose = |number: usize| {
        let [a, s, v, o] = [0, 1, 2, 3].map(|c| CLASSES[c][number / 3_usize.pow(c as u32) % 3]);
        sentence(&format!(
            "{a}/ADJ/2/amod {s}/NOUN/3/nsubj {v}/VERB/0/root {o}/NOUN/3/obj ./PUNCT/3/punct"
        ))
    };
    (0..81).map(choose).collect()
}

fn build(sentences: &[Sentence], kind: Kind, min_count: usize) -> Vectors {
    let mut text = ParsedText::default();
    sentences.iter().for_each(|sentence| text.add(sentence).unwrap());
    let settings = BuildSettings { dimensions: 6, min_count, ..BuildSettings::default() };
    Builder::new(&text, settings).unwrap().build(kind, &|_| {}).unwrap()
}

#[test]
fn words_in_the_same_contexts_are_neighbours_under_every_kind() {
    for kind in Kind::ALL {
        let vectors = build(&grammar(), kind, 2);
        assert_eq!((vectors.words().len(), vectors.dimensions()), (13, 6));
        // An adjective never has a word under it on the stack, so its product is zero.
        for [word, others @ ..] in &CLASSES[usize::from(kind == Kind::Multi)..] {
            let near = vectors.neighbours(word, 12).unwrap().neighbours;
            // The full stop has an adjective's contexts in a line, and an object's in a tree.
            let alike = near.iter().filter(|near| near.cosine > 0.9999 && near.word != ".");
            let mut alike: Vec<_> = alike.map(|near| near.word.as_str()).collect();
            alike.sort_unstable();
            assert_eq!(alike, others, "{kind:?}");
        }
    }
}

#[test]
fn rare_words_share_a_vector_and_a_word_has_its_commonest_spelling() {
    let texts = ["Kyoto/X/0/root a/X/1/dep", "KYOTO/X/0/root b/X/1/dep", "Kyoto/X/0/root"];
    assert_eq!(build(&texts.map(sentence), Kind::Tree, 2).words(), ["Kyoto", "<unk>"]);
    assert_eq!(build(&texts.map(sentence)[2..], Kind::Multi, 1).to_glove(), "Kyoto 0.0\n");
}

#[test]
fn crossing_arcs_do_not_stop_the_states_from_being_counted() {
    let vectors = build(&tiny_treebank(), Kind::Concat, 1);
    assert_eq!(vectors.neighbours("glasses", 3).unwrap().neighbours.len(), 3);
}

/// Only its vector tells whether the second word heads the first. Words 4 and 5 are never learned.
fn by_vector(system: SystemName, usage: VectorUse) -> Model {
    let text = "x 0 0 1\nda 5 1 0\nko -4 0 0\nmi 4 -1 0\nnu -5 1 0\nre 4 1 0\nsu -4 -1 0";
    let heads = |word| sentence(&format!("x/X/2/dep {word}/X/0/root"));
    let depends = |word| sentence(&format!("x/X/0/root {word}/X/1/dep"));
    let mut settings = TrainingSettings {
        vectors: Some((Vectors::read(text).unwrap().embedding(), usage)),
        templates: Some(
            Templates::read("s0.w s1.t, s0.w s1.w, q0.w s0.t, s0.t s1.t q0.t").unwrap(),
        ),
        ..TrainingSettings::default()
    };
    (settings.parser.system, settings.parser.epochs) = (system, 30);
    train(&[heads("da"), depends("ko"), heads("mi"), depends("nu")], &settings)
}

fn roots(model: &Model, merge: bool) -> Vec<usize> {
    let mut options = ParseOptions::default();
    (options.input, options.merge) = (Some(InputFormat::Tokens), Some(merge));
    let parsed = Parser::new(model, options).unwrap().parse("x da\nx ko\nx re\nx su").unwrap();
    parsed.iter().map(|tree| 1 + arcs(tree).iter().position(|arc| arc.0 == 0).unwrap()).collect()
}

#[test]
fn an_unseen_word_is_parsed_like_its_neighbours_also_after_saving() {
    for system in [SystemName::ArcStandard, SystemName::ArcEager, SystemName::Swap] {
        for usage in [VectorUse::InPlace, VectorUse::Beside] {
            let model = Model::from_bytes(&by_vector(system, usage).to_bytes()).unwrap();
            let merge = system == SystemName::ArcStandard;
            assert_eq!(roots(&model, merge), [2, 1, 2, 1], "{system:?} {usage:?}");
            let has = |template: &str| model.info().templates.contains(&template.into());
            assert_eq!(has("s0.w s1.w"), usage == VectorUse::Beside);
            assert!(has("s0.w s1.w (vector)"));
        }
    }
}

#[test]
fn a_model_keeps_its_vectors_when_it_learns_more() {
    let model = by_vector(SystemName::ArcStandard, VectorUse::InPlace);
    let more = model.adapted(&[sentence("x/X/0/root")], "more", &|_| {}).unwrap();
    assert_eq!(roots(&Model::from_bytes(&more.to_bytes()).unwrap(), false), [2, 1, 2, 1]);
}

#[test]
fn the_reasons_for_an_action_include_its_vectors() {
    let model = by_vector(SystemName::ArcStandard, VectorUse::InPlace);
    let mut parser = Parser::new(&model, ParseOptions::default()).unwrap();
    let explained = parser.explain(sentence("x/X/2/dep re/X/0/root"), "shift shift").unwrap();
    assert!(format!("{explained:?}").contains("s0.w s1.t (vector)"));
}

#[test]
fn the_command_builds_lists_converts_clusters_and_trains() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    let succeed = |line: &str, input: &str| {
        let args: Vec<_> =
            line.split(' ').map(|arg| arg.strip_prefix('@').map_or(arg.into(), path)).collect();
        let (code, out, error) = run(&Vec::from_iter(args.iter().map(String::as_str)), input);
        assert_eq!(code, 0, "{line}: {error}");
        out
    };
    let text: String = grammar().iter().map(|sentence| sentence.text.clone() + "\n").collect();
    succeed(
        "vectors build --model en --input lines --min-count 2 --kind linear,tree --output @{kind}.vec",
        &text,
    );
    assert!(fs::read_to_string(path("linear.vec")).unwrap().starts_with("13 13\n. "));

    fs::write(path("trees.conllu"), conllu::write(&grammar())).unwrap();
    let glove =
        succeed("vectors build @trees.conllu --min-count 2 --dimensions 6 --format glove", "");
    assert_eq!(glove, build(&grammar(), Kind::Tree, 2).to_glove());
    succeed("vectors convert --format compact --output @small", &glove);
    let cut = succeed("vectors convert @small --words 3 --dimensions 2", "");
    assert!(cut.starts_with("3 2\n. "));

    let table = succeed("vectors neighbours Cats @linear.vec @small --count 2", "");
    let rows: Vec<Vec<_>> = table.lines().map(|line| line.split('\t').collect()).collect();
    assert_eq!(rows[0], [&path("linear.vec"), "cosine", &path("small"), "cosine"]);
    assert!(rows.len() == 3 && CLASSES[1].contains(&rows[2][2]) && rows[2][3] == "1.000");

    let list = succeed("vectors cluster --coarse 1 --fine 13", &glove);
    let classes = |word| list.lines().find_map(|line| line.strip_prefix(word)).unwrap();
    assert!(classes("cats") == classes("owls") && classes("cats") != classes("figs"));
    fs::write(path("list.tsv"), &list).unwrap();
    let uses = ["in-place", "beside", "clusters"]
        .map(|usage| format!("--vectors @small --vectors-as {usage}"));
    for options in uses.iter().map(String::as_str).chain(["--word-list @list.tsv"]) {
        succeed(&format!("train @trees.conllu --epochs 2 --output @model {options}"), "");
        let parsed = conllu::read(&succeed("parse --model @model", "sly owls eat nuts .")).unwrap();
        assert_eq!(arcs(&parsed[0]), arcs(&grammar()[0]), "{options}");
    }

    let same = refusal(&["vectors", "convert", &path("small"), "--output", &path("small")], "");
    assert!(same.contains("is an input, and would be overwritten"));
}

#[test]
fn several_texts_count_together_and_only_the_most_frequent_words_are_kept() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, conllu::write(&grammar()[..1])).unwrap();
    let args =
        ["vectors", "build", file.path().to_str().unwrap(), "-", "--min-count=2", "--words=2"];
    let (_, out, _) = run(&args, conllu::write(&grammar()[1..2]));
    assert_eq!(Vectors::read(&out).unwrap().words(), ["<unk>", ".", "cats"]);
}

#[test]
fn the_command_reads_vectors_in_any_encoding() {
    let convert = |bytes: &[u8]| run(&["vectors", "convert", "--format=glove"], bytes).1;
    let (japanese, french) = ("ひらがな 1.0\nこれは 2.0\n京都 3.0\n", "café 1.0\nnaïve 2.0\n");
    for (text, encoding) in [(japanese, SHIFT_JIS), (japanese, EUC_JP), (french, WINDOWS_1252)] {
        assert_eq!(convert(&encoding.encode(text).0), text, "{encoding:?}");
    }
    let units = "\u{FEFF}".encode_utf16().chain(japanese.encode_utf16());
    assert_eq!(convert(&Vec::from_iter(units.flat_map(u16::to_le_bytes))), japanese);
}

#[test]
fn a_file_past_the_limit_gives_only_its_first_words() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "a 1\n".repeat(300_000)).unwrap();
    file.as_file().set_len(500_000_001).unwrap();
    let path = file.path().to_str().unwrap();
    assert!(refusal(&["vectors", "neighbours", "a", path], "").contains("convert --words N"));
    assert_eq!(run(&["vectors", "convert", path, "--words=1"], "").1, "1 1\na 1.0\n");
}

#[test]
fn the_command_names_the_cause_of_a_refusal() {
    let trees = conllu::write(&grammar()[..2]);
    let cases = [
        ("build", "Plain text.", "must be CoNLL-U with trees, unless --model is given: line 1"),
        ("build", &trees, "none of the text's 10 words occurs 50 times"),
        ("build --kind multi,tree", "", "each kind needs a file of its own"),
        ("build --dimensions 0", "", "1 to 4096 dimensions"),
        ("neighbours cats", "cat 1\ncar 2", "has no vector for \"cats\"; it has cat\n"),
        ("convert", "a 1\nb x", "standard input: line 2: \"x\" is not a number"),
        ("cluster --fine 0", "a 1", "at least one cluster"),
    ];
    for (line, input, cause) in cases {
        let error = refusal(&Vec::from_iter(["vectors"].into_iter().chain(line.split(' '))), input);
        assert!(error.contains(cause), "{line}: {error}");
    }
}
