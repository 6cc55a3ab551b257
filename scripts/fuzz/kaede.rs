//! Kaede's phrase trees: each one that is read must be a tree in every schema.

use std::sync::LazyLock;

use arcstep::corpus::{Tree, conllu};
use arcstep::schemas::{Conversion, Converter, Labels, Schema, Units, kaede};

const TREES: &str = include_str!("../../tests/fixtures/phrases.tr");

static CONVERTER: LazyLock<Converter> = LazyLock::new(|| {
    Converter::from_bytes(include_bytes!("../../models/ja-schemas.postcard")).unwrap()
});

pub fn samples() -> Vec<Vec<u8>> {
    [TREES, &TREES.replace(" (", "\n  (")].map(Vec::from).into()
}

pub fn read(bytes: &[u8]) -> bool {
    let trees: Vec<_> = kaede::trees(&String::from_utf8_lossy(bytes)).collect();
    for (phrases, turn) in trees.iter().flatten().zip(bytes.len()..) {
        for schema in Schema::ALL {
            assert!(Tree::of(&phrases.in_schema(schema)).unwrap().is_projective());
        }
        let mut to = Conversion::to(Schema::ALL[turn % 6]);
        to.units = (turn % 5 < 2).then_some(Units::Short);
        to.labels = (to.schema == Schema::Cwh).then_some(Labels::Ud);
        let sentence = CONVERTER.convert_phrases(phrases, to);
        let again = &conllu::read(&sentence.to_string()).unwrap()[0];
        assert_eq!(Tree::of(again).unwrap(), Tree::of(&sentence).unwrap());
        CONVERTER.triples(again).unwrap();
    }
    trees.iter().all(Result::is_ok)
}
