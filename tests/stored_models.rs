//! Users hold files like these. Add a folder for a new format version; never change one.

use std::fs;

use arcstep::corpus::{Sentence, conllu};
use arcstep::format::v1::meaning::English;
use arcstep::format::{Sections, StoredFile};
use arcstep::schemas::{Conversion, Converter, Schema};
use arcstep::semantics::{Comparer, Language, Passage};
use arcstep::vectors::Vectors;
use arcstep::{Model, ParseOptions, Parser, SystemName};

const TEXT: &str = "Zoé can't visit the café. I drink tea and you milk.";

fn stored(name: &str) -> Vec<u8> {
    fs::read(format!("tests/fixtures/format-1/{name}")).unwrap()
}

fn assert_parses_as_it_did(name: &str, model: &Model) {
    assert_parses_text_as_it_did(name, model, TEXT);
}

fn parsed(model: &Model, text: &str) -> String {
    let mut options = ParseOptions::default();
    options.confidence = Some(true);
    conllu::write(&Parser::new(model, options).unwrap().parse(text).unwrap())
}

fn assert_parses_text_as_it_did(name: &str, model: &Model, text: &str) {
    let expected = String::from_utf8(stored(&format!("{name}.conllu"))).unwrap();
    assert_eq!(parsed(model, text), expected, "{name}");
}

#[test]
fn a_network_of_format_2_opens() {
    // The miniature of the neural recipe made it.
    let model = Model::from_bytes(include_bytes!("fixtures/format-2/network.arcstep")).unwrap();
    assert_eq!(parsed(&model, TEXT), include_str!("fixtures/format-2/network.conllu"));
}

#[test]
fn whole_models_of_format_1_open() {
    // The second was learned on top of the first, as Annotate does it.
    for name in ["whole", "adapted"] {
        let model = Model::from_bytes(&stored(&format!("{name}.arcstep"))).unwrap();
        assert_parses_as_it_did(name, &model);
    }
}

#[test]
fn a_model_of_format_1_opens_with_the_stages_that_it_shares() {
    let bytes = stored("sharing.arcstep");
    let base = stored(&Model::base_of(&bytes).unwrap().unwrap());
    let model = Model::from_bytes(&base).unwrap().sibling(&bytes).unwrap();
    assert_eq!(model.info().system, SystemName::TopDown);
    assert_parses_as_it_did("sharing", &model);
}

#[test]
fn every_kind_of_model_of_format_1_opens_and_is_the_same_when_saved_anew() {
    let kinds = ["whole", "adapted", "vector-using"].map(|name| (name, TEXT));
    let japanese = ["joint", "context-tree"].map(|name| (name, "調査結果について報告した"));
    for (name, text) in kinds.into_iter().chain(japanese) {
        let released = Model::from_bytes(&stored(&format!("{name}.arcstep"))).unwrap();
        let bytes = released.to_bytes();
        assert_eq!(bytes[8], 2, "{name}");
        for model in [&released, &Model::from_bytes(&bytes).unwrap()] {
            assert_parses_text_as_it_did(name, model, text);
        }
    }
}

#[test]
fn a_base_is_found_by_its_checksum() {
    // It was trained with `--base en.arcstep`, when that was the linear model.
    let bytes = stored("sharing-en.arcstep");
    let name = Model::base_of(&bytes).unwrap().unwrap();
    assert_eq!(name, "en-linear.arcstep");
    let base = Model::from_bytes(&fs::read(format!("models/{name}")).unwrap()).unwrap();
    let saved_anew = Model::from_bytes(&base.to_bytes()).unwrap();
    for base in [base, saved_anew] {
        assert_parses_as_it_did("sharing-en", &base.sibling(&bytes).unwrap());
    }
    let of_luw = Model::base_of(&fs::read("models/ja-luw.arcstep").unwrap()).unwrap();
    assert_eq!(of_luw.unwrap(), "ja-linear.arcstep");
}

#[test]
fn the_linear_models_are_the_released_files() {
    for (name, checksum) in [("en-linear", 0x8ABE_7105), ("ja-linear", 0x105B_54E8)] {
        let bytes = fs::read(format!("models/{name}.arcstep")).unwrap();
        assert_eq!(crc32fast::hash(&bytes), checksum, "{name}");
    }
}

#[test]
fn a_section_can_be_replaced_and_an_unknown_one_is_refused() {
    let [whole, joint] = ["whole.arcstep", "joint.arcstep"].map(stored);
    let [mut sections, other] = [&whole, &joint].map(|bytes| Sections::of_model(bytes).unwrap());
    let word = |sections: &Sections| {
        let model = Model::from_bytes(&sections.to_bytes()).unwrap();
        model.parse("I drink tea").unwrap().remove(0).words.remove(1)
    };
    assert_eq!(word(&sections).xpos, "VBP");
    sections.set("tagger", other.payload("tagger").unwrap().into());
    assert!(word(&sections).xpos.ends_with('詞'));

    sections.set("later", Vec::new());
    let refusal = Model::from_bytes(&sections.to_bytes()).unwrap_err().to_string();
    assert!(refusal.ends_with("its section \"later\" is for a newer arcstep"), "{refusal}");
}

#[test]
fn compact_vectors_of_format_1_open() {
    let vectors = Vectors::from_compact(&stored("compact.vectors")).unwrap();
    assert_eq!(vectors.words(), ["tea", "milk", "drink", "visit", "<unk>"]);
    assert_eq!(vectors.rows().nth(2).unwrap(), [0.0, 1.0, -1.0]);
    let refusal = Model::from_bytes(&vectors.to_compact()).unwrap_err().to_string();
    assert!(refusal.ends_with("not an arcstep model file"), "{refusal}");
}

fn sample(name: &str) -> Vec<Sentence> {
    conllu::read(&fs::read_to_string(format!("tests/fixtures/corpus-{name}.conllu")).unwrap())
        .unwrap()
}

#[test]
fn meaning_files_of_format_1_open_also_beside_newer_ones() {
    let (english, japanese) = (sample("english"), sample("units"));
    let released = stored("lexicon-en.meaning");
    for lexicon in [English::from_bytes(&released).unwrap().to_bytes(), released] {
        let mut comparer = Comparer::from_bytes(&lexicon, &stored("regression.meaning")).unwrap();
        comparer.add_japanese(&stored("lexicon-ja.meaning")).unwrap();
        let first = Passage { sentences: &english[..1], language: Language::En };
        let second = Passage { sentences: &japanese, language: Language::Ja };
        let comparison = comparer.compare(first, second).unwrap();
        assert_eq!(comparison.credits, ["made up for a test", "also made up", "not fitted"]);
        assert_eq!((comparison.score, comparison.links.len()), (1.379, 1));
    }
}

#[test]
fn the_schemas_file_of_format_1_opens() {
    let released = Converter::from_bytes(&stored("schemas.postcard")).unwrap();
    for converter in [Converter::from_bytes(&released.to_bytes()).unwrap(), released] {
        let converted = converter.convert(&sample("units")[0], Conversion::to(Schema::Hf1));
        assert_eq!(converted.unwrap().to_string().into_bytes(), stored("schemas.conllu"));
    }
}
