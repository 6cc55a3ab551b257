//! A few model-labelled Japanese sentences at both levels of words.

use arcstep::corpus::Sentence;
use arcstep::corpus::units::Levels;
use arcstep::score::History;
use arcstep::train::TrainingSettings;
use arcstep::{Model, ParseOptions, Parser, SystemName};

use super::{sentence, train};

/// A plus parts the short units of a long one.
pub const TREES: [&str; 4] = [
    "昨日/ADV/4/advmod 予備+調査+結果/NOUN/4/obl に+つい+て/ADP/2/case 報告+し/VERB/0/root た/AUX/4/aux 。/PUNCT/4/punct",
    "猫/NOUN/5/nsubj が/ADP/1/case 魚+フライ/NOUN/5/obj を/ADP/3/case 食べ/VERB/0/root た/AUX/5/aux 。/PUNCT/5/punct",
    "犬/NOUN/5/nsubj が/ADP/1/case 駅/NOUN/5/obl に/ADP/3/case つい/VERB/0/root た/AUX/5/aux 。/PUNCT/5/punct",
    "結果/NOUN/3/obj を/ADP/1/case 調査+し/VERB/0/root た/AUX/3/aux 。/PUNCT/3/punct",
];

pub fn unspaced(words: &str) -> Sentence {
    let mut sentence = sentence(words);
    let last = sentence.words.len() - 1;
    sentence.words[..last].iter_mut().for_each(|word| word.misc = "SpaceAfter=No".into());
    Sentence { text: sentence.spelled_text(), ..sentence }
}

pub fn levels(tree: &str) -> Levels {
    let long = unspaced(&tree.replace('+', ""));
    let forms = tree.split(' ').flat_map(|unit| {
        let [forms, upos, ..] = unit.split('/').collect::<Vec<_>>()[..] else { panic!("{unit}") };
        forms.split('+').map(move |form| format!("{form}/{upos}/_/_"))
    });
    let mut levels = Levels::aligning(long, unspaced(&Vec::from_iter(forms).join(" "))).unwrap();
    levels.flatten();
    levels
}

pub fn trained(system: SystemName, history: History) -> Model {
    let mut settings = TrainingSettings { history, ..TrainingSettings::default() };
    settings.parser.system = system;
    let treebank: Vec<_> =
        TREES.iter().cycle().take(48).map(|tree| levels(tree).into_short()).collect();
    Model::from_bytes(&train(&treebank, &settings).to_bytes()).unwrap()
}

pub fn parser(model: &Model, choose: impl FnOnce(&mut ParseOptions)) -> Parser<'_> {
    let mut options = ParseOptions::default();
    choose(&mut options);
    Parser::new(model, options).unwrap()
}
