//! Lemmas, words and sentence ends in ordinary text. The expected values are model-labelled.

pub mod common;

use std::sync::LazyLock;

use arcstep::corpus::{Sentence, Word};
use arcstep::train::{LexiconEntry, TrainingSettings};
use arcstep::{InputFormat, Model};
use common::{ENGLISH, JAPANESE, arcs, sentence, shipped, train};

static LINEAR: LazyLock<[Model; 2]> = LazyLock::new(|| {
    ["en-linear", "ja-linear"].map(|name| Model::from_bytes(&shipped(name)).unwrap())
});

fn words(model: &Model, text: &str) -> Vec<Word> {
    model.parse(text).unwrap().into_iter().flat_map(|sentence| sentence.words).collect()
}

/// Each text has one word written as `[form=lemma]`.
fn assert_lemmas(model: &Model, cases: &[&str]) {
    let is_wrong = |case: &&&str| {
        let [before, form, lemma, after] = case.split(['[', '=', ']']).collect::<Vec<_>>()[..]
        else {
            panic!("{case}")
        };
        !words(model, &[before, form, after].concat())
            .iter()
            .any(|it| it.form == form && it.lemma == lemma)
    };
    assert_eq!(Vec::from_iter(cases.iter().filter(is_wrong)), [&""; 0]);
}

/// Each text has `|` between its sentences, or between its words if they are not `whole`.
fn assert_parts(model: &Model, whole: bool, cases: &[&str]) {
    let found = |case: &&str| {
        let sentences = model.parse(&case.replace('|', "")).unwrap();
        let forms = |it: Sentence| {
            if whole { vec![it.text] } else { it.words.into_iter().map(|it| it.form).collect() }
        };
        let parts: Vec<_> = sentences.into_iter().flat_map(forms).collect();
        let expected = case.split(|it| it == '|' || !whole && it == ' ').map(str::trim);
        (!expected.eq(&parts)).then(|| parts.join("|"))
    };
    assert_eq!(Vec::from_iter(cases.iter().filter_map(found)), [""; 0]);
}

#[test]
fn a_lemma_is_a_word_and_suits_its_tag_and_context() {
    assert_lemmas(
        &ENGLISH,
        &[
            "The cat [crept=creep] upstairs.",
            "He [wove=weave] a basket.",
            "They [glided=glide] across the lake.",
            "She is [dyeing=dye] her hair.",
            "We picked the [tomatoes=tomato].",
            "Two [calves=calf] were born.",
            "The [geese=goose] flew south.",
            "It was the [thinnest=thin] slice.",
            "She [leaves=leave] at noon.",
            "The [leaves=leaf] are turning red.",
            "He studies [physics=physics].",
            "I [saw=see] a fox.",
        ],
    );
    assert_lemmas(
        &JAPANESE,
        &[
            "海へ[行っ=行く]た。",
            "実験を[行っ=行う]た。",
            "大声で[叫ん=叫ぶ]だ。",
            "川で[泳い=泳ぐ]だ。",
            "一緒に[遊ぼう=遊ぶ]。",
            "鳥が[鳴い=鳴く]ている。",
            "ほんを[よみ=よむ]ます。",
        ],
    );
}

#[test]
fn typesetting_changes_no_analysis_and_stays_in_the_forms() {
    let plain = "The officers didn't finish their investigation.";
    let typeset = [
        "The of\u{AD}ficers didn't finish their in\u{AD}vestigation.",
        "The oﬃcers did\u{200B}n't ﬁnish their investigation.",
        "The offi-\ncers didn't finish their investi-\r\ngation.",
        "The offi\u{AD}\ncers didn't finish their investigation.",
    ];
    let analysis = |it: &Word| (it.lemma.clone(), it.xpos.clone(), it.head, it.deprel.clone());
    for (model, text) in
        [&ENGLISH, &LINEAR[0]].into_iter().flat_map(|it| typeset.map(|text| (it, text)))
    {
        let found = words(model, text);
        assert!(
            found.iter().map(analysis).eq(words(model, plain).iter().map(analysis)),
            "{found:?}"
        );
        for Word { form, start, end, .. } in found {
            assert_eq!(text[start.unwrap()..end.unwrap()].replace(['\r', '\n'], ""), form);
        }
    }
}

#[test]
fn a_compounds_own_hyphen_stays_at_the_end_of_a_line() {
    let forms =
        |text| Vec::from_iter(words(&ENGLISH, text).into_iter().map(|it| (it.form, it.misc)));
    assert_eq!(forms("It is a well-\nknown song."), forms("It is a well-known song."));
}

#[test]
fn names_and_formulas_are_cut_alike_by_every_model() {
    for model in [&ENGLISH, &LINEAR[0]] {
        assert_parts(
            model,
            false,
            &[
                "Ask O'Malley at six o'clock|.",
                "Open my_notes.txt and index.html|, then app.js|.",
                "She codes in F# and C++|.",
                "We found r|=|0.45 and p|<|.05 for n|>=|20|.",
                "I would|n't|'ve asked|.",
            ],
        );
    }
}

#[test]
fn a_word_that_looks_like_a_contraction_stays_whole() {
    assert_parts(
        &ENGLISH,
        false,
        &["He never lets me win|.", "Snakes shed their skin|.", "They wed in May|.", "Let|'s go|."],
    );
}

#[test]
fn kana_and_spoken_japanese_are_cut_into_words() {
    assert_parts(
        &JAPANESE,
        false,
        &[
            "あした|は|がっこう|へ|いき|ます|。",
            "わたし|は|みず|を|のみ|たい|です|。",
            "かぎ|を|なくし|ちゃっ|た|。",
            "もう|読ん|じゃっ|た|よ|。",
        ],
    );
}

#[test]
fn sentences_end_alike_for_every_model() {
    for model in [&ENGLISH, &LINEAR[0]] {
        assert_parts(
            model,
            true,
            &[
                "Look at Fig. 3 and Vol. 2, p. 14.",
                "He lives at No. 10 now.",
                "Is it raining? |No. |Sam was wrong.",
                "She moved to the U.S. |Her son stayed.",
                "Bring cups, plates, etc. |We have the food.",
                "The train leaves at 5 p.m. |Please be early.",
                "\"Who is there?\" the old man asked. |Nobody came.",
                "“Run!” cried Maria.",
                "You need:\n|1. Two eggs\n|2. Some flour\n|3. Milk",
                "• Feed the cat\n|• water the plants\n|• Lock up",
            ],
        );
    }
    assert_parts(&ENGLISH, true, &["I read Yahoo! News every day."]);
    for model in [&JAPANESE, &LINEAR[1]] {
        assert_parts(
            model,
            true,
            &[
                "「すぐ行くよ。」と兄が答えた。|雨が降っていた。",
                "「おやすみ。」|父は電気を消した。",
                "彼はモーニング娘。の歌が好きだ。",
                "昨日Yahoo!メールを開いた。",
                "・机を拭く\n|・窓を開ける\n|・ごみ出し",
            ],
        );
    }
}

#[test]
fn words_with_spaces_are_learned_from_the_treebank() {
    let spaced = |words: &str| {
        let mut sentence = sentence(words);
        sentence.words.iter_mut().for_each(|word| word.form = word.form.replace('+', " "));
        Sentence { text: sentence.spelled_text(), ..sentence }
    };
    let trees = [
        "We/PRON/2/nsubj like/VERB/0/root ice+cream/NOUN/2/obj",
        "We/PRON/2/nsubj like/VERB/0/root ice/NOUN/2/obj",
        "They/PRON/2/nsubj want/VERB/0/root cream/NOUN/2/obj as+well/ADV/2/advmod",
        "They/PRON/2/nsubj sing/VERB/0/root well/ADV/2/advmod",
    ];
    let treebank: Vec<_> = trees.into_iter().cycle().take(40).map(spaced).collect();
    let model =
        Model::from_bytes(&train(&treebank, &TrainingSettings::default()).to_bytes()).unwrap();
    let text = "They like ice  cream as well";
    let mut found = model.sentences(text, InputFormat::Lines).next().unwrap().unwrap();
    arcstep::Parser::new(&model, Default::default()).unwrap().annotate(&mut found).unwrap();
    assert_eq!(
        Vec::from_iter(found.words.iter().map(|it| &it.form)),
        ["They", "like", "ice cream", "as well"]
    );
    assert_eq!((found.words[2].start, found.words[2].end), (Some(10), Some(20)));
    assert_eq!(arcs(&found), [(2, "nsubj"), (0, "root"), (2, "obj"), (2, "advmod")]);
}

#[test]
fn a_lexicon_gives_any_language_the_lemmas_that_its_treebank_lacks() {
    let tree = |(form, lemma): (&str, &str)| {
        let mut sentence = sentence(&format!("zij/PRON/2/nsubj {form}/VERB/0/root"));
        sentence.words[1].lemma = lemma.into();
        sentence
    };
    let attested =
        [("werkte", "werken"), ("kookte", "koken"), ("fietste", "fietsen"), ("liep", "lopen")];
    let treebank: Vec<_> = attested.into_iter().cycle().take(40).map(tree).collect();
    let rows = attested
        .iter()
        .chain(&[("zong", "zingen")])
        .map(|it| format!("{}\t{}\tVERB\r\n", it.0, it.1));
    let lexicon = LexiconEntry::read(&rows.collect::<String>()).unwrap();
    let lemma = |lexicon| {
        let model = train(&treebank, &TrainingSettings { lexicon, ..TrainingSettings::default() });
        words(&Model::from_bytes(&model.to_bytes()).unwrap(), "zij zong").remove(1).lemma
    };
    assert_eq!([lemma(Vec::new()), lemma(lexicon)], ["zong", "zingen"]);
    assert_eq!(LexiconEntry::read("zeee\u{308}n\tzee\tNOUN").unwrap()[0].form, "zeeën");

    let refusal = |text| LexiconEntry::read(text).unwrap_err().to_string();
    assert!(refusal("\nzong,zingen,VERB").starts_with("line 2: expected a form"));
    assert_eq!(refusal("zong\tzingen\tww"), "line 1: \"ww\" is no UPOS, such as NOUN or VERB");
}

#[test]
fn another_language_is_noticed_and_an_odd_sentence_is_not() {
    let is_foreign = |model: &Model, text: &str| model.text_seems_foreign(text, InputFormat::Text);
    let foreign = [
        "De kinderen spelen vandaag in de tuin.",
        "Včera jsme byli v kině a potom na večeři.",
        "Il treno per Roma parte alle otto di sera.",
        "Der Hund schläft unter dem Tisch.",
        "猫が窓の外を見ている。",
    ];
    let english = [
        "Colorless green ideas sleep furiously.",
        "Mitochondria synthesise adenosine triphosphate in the cell.",
        "Nguyen met Okonkwo in Ljubljana.",
        "Owls hoot.",
    ];
    for model in [&ENGLISH, &LINEAR[0]] {
        assert_eq!(foreign.map(|text| is_foreign(model, text)), [true; 5]);
        assert_eq!(english.map(|text| is_foreign(model, text)), [false; 4]);
    }
    let texts = [
        "The children are playing outside.",
        "我们明天早上一起去学校上课。",
        "iPhoneで写真を撮った。",
        "あめがふっています。",
    ];
    assert_eq!(texts.map(|text| is_foreign(&JAPANESE, text)), [true, true, false, false]);
}
