//! Users hold models like these. Add a folder for a new format version; never change one.

use std::fs;

use arcstep::corpus::conllu;
use arcstep::{Model, ParseOptions, Parser, SystemName};

const TEXT: &str = "Zoé can't visit the café. I drink tea and you milk.";

fn stored(name: &str) -> Vec<u8> {
    fs::read(format!("tests/fixtures/format-1/{name}")).unwrap()
}

fn assert_parses_as_it_did(name: &str, model: &Model) {
    let mut options = ParseOptions::default();
    options.confidence = Some(true);
    let parsed = Parser::new(model, options).unwrap().parse(TEXT).unwrap();
    let expected = String::from_utf8(stored(&format!("{name}.conllu"))).unwrap();
    assert_eq!(conllu::write(&parsed), expected, "{name}");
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
