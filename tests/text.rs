//! Raw text through the shipped models.

pub mod common;

use arcstep::corpus::{Sentence, Tree, conllu};
use arcstep::text::{Language, detect_language, offsets_to_utf16};
use arcstep::{InputFormat, Keep, Model, ParseOptions, Parser};
use common::{ENGLISH, JAPANESE, arcs};
use proptest::prelude::*;
use unicode_normalization::UnicodeNormalization;

/// The words with `|` between, and the sentences with ` // ` between.
fn split(model: &Model, text: &str) -> String {
    let words = |sentence: &Sentence| {
        sentence.words.iter().map(|word| word.form.as_str()).collect::<Vec<_>>().join("|")
    };
    model.parse(text).unwrap().iter().map(words).collect::<Vec<_>>().join(" // ")
}

fn assert_splits(model: &Model, cases: &[(&str, &str)]) {
    let wrong: Vec<_> = cases
        .iter()
        .map(|case| (split(model, case.0), case.1))
        .filter(|pair| pair.0 != pair.1)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn english_splits_as_a_reader_expects() {
    assert_splits(
        &ENGLISH,
        &[
            ("I don't know. She cannot come.", "I|do|n't|know|. // She|can|not|come|."),
            ("“It’s Zed’s,” she said.", "“|It|’s|Zed|’s|,|”|she|said|."),
            (
                "See https://example.com/a_b?x=1&y=2. It helps.",
                "See|https://example.com/a_b?x=1&y=2|. // It|helps|.",
            ),
            (
                "Write to jo.doe+x@mail.example.org, please.",
                "Write|to|jo.doe+x@mail.example.org|,|please|.",
            ),
            (
                "It rose 3.5% to $1,234.56 at 3:30 p.m. on Monday.",
                "It|rose|3.5|%|to|$|1,234.56|at|3:30|p.m.|on|Monday|.",
            ),
            (
                "Prof. Green met Dr. Brown, e.g. in the U.S. office.",
                "Prof.|Green|met|Dr.|Brown|,|e.g.|in|the|U.S.|office|.",
            ),
            (
                "It has approx. 40 pages. I ate a fig. It was good.",
                "It|has|approx.|40|pages|. // I|ate|a|fig|. // It|was|good|.",
            ),
            ("We love it👨‍👩‍👧‍👦👍🏽🇯🇵 so much", "We|love|it|👨‍👩‍👧‍👦|👍🏽|🇯🇵|so|much"),
            ("We left—it was late #tired", "We|left|—|it|was|late|#tired"),
            ("It\u{A0}is\u{202F}far\u{3000}away.", "It|is|far|away|."),
            ("\u{FEFF}A cafe\u{301} opened.\r\n \r\nIt shut.", "A|café|opened|. // It|shut|."),
            (
                "The fox ran over the hill to the\nNorthern Forest and met a very\nold wolf.",
                "The|fox|ran|over|the|hill|to|the|Northern|Forest|and|met|a|very|old|wolf|.",
            ),
            (
                "Chapter One\nThe fox ran over the hill to the forest.",
                "Chapter|One // The|fox|ran|over|the|hill|to|the|forest|.",
            ),
            (" \n\u{200B}\t", ""),
        ],
    );
}

#[test]
fn japanese_splits_as_a_reader_expects() {
    assert_splits(
        &JAPANESE,
        &[
            ("雨が降る。傘はある？　ないよ！", "雨|が|降る|。 // 傘|は|ある|？ // ない|よ|！"),
            (
                "彼は「雨だ。家に帰る。」と言った。私は残った。",
                "彼|は|「|雨|だ|。|家|に|帰る|。|」|と|言っ|た|。 // 私|は|残っ|た|。",
            ),
            ("「雨が降る。」「家に帰る。」", "「|雨|が|降る|。|」 // 「|家|に|帰る|。|」"),
            (
                "彼は「雨が降ると言った。私は残った。",
                "彼|は|「|雨|が|降る|と|言っ|た|。 // 私|は|残っ|た|。",
            ),
            (
                "続きはhttps://example.com/a?b=1を見る。",
                "続き|は|https://example.com/a?b=1|を|見る|。",
            ),
            (
                "ﾊﾟｿｺﾝとiPhoneは1,234.5円で３．１４％高い😊",
                "ﾊﾟｿｺﾝ|と|iPhone|は|1,234.5|円|で|３．１４|％|高い|😊",
            ),
            (
                "私は昨日の朝に駅の近くで新\n聞を買って電車の中で読んだ。",
                "私|は|昨日|の|朝|に|駅|の|近く|で|新聞|を|買っ|て|電車|の|中|で|読ん|だ|。",
            ),
        ],
    );
}

#[test]
fn a_multiword_token_keeps_its_spelling_spacing_and_offsets() {
    let text = "😀 I\u{A0}won’t.";
    let mut sentence = ENGLISH.parse(text).unwrap().pop().unwrap();
    let token = &sentence.multiword_tokens[0];
    assert_eq!((token.form.as_str(), token.misc.as_str()), ("won’t", "SpaceAfter=No"));
    offsets_to_utf16(text)(&mut sentence);
    let [.., subject, will, not, _] = &sentence.words[..] else { panic!() };
    assert_eq!([&subject.misc, &will.lemma, &not.lemma], ["SpacesAfter=\\u00A0", "will", "not"]);
    assert_eq!([will.start, will.end, not.start, not.end], [5, 7, 7, 10].map(Some));
}

#[test]
fn words_get_tags_lemmas_and_heads() {
    let english = &ENGLISH.parse("The children bought two books.").unwrap()[0];
    let verb = &english.words[2];
    assert_eq!(
        [&english.words[1].lemma, &verb.lemma, &verb.upos, &verb.xpos],
        ["child", "buy", "VERB", "VBD"]
    );
    assert!(verb.feats.contains("Tense=Past"));
    assert_eq!(
        arcs(english),
        [(2, "det"), (3, "nsubj"), (0, "root"), (5, "nummod"), (3, "obj"), (3, "punct")]
    );
    let japanese = &JAPANESE.parse("猫が魚を食べた。").unwrap()[0];
    assert_eq!(japanese.words[4].lemma, "食べる");
    assert_eq!(
        arcs(japanese),
        [(5, "nsubj"), (1, "case"), (5, "obj"), (3, "case"), (0, "root"), (5, "aux"), (5, "punct")]
    );
}

#[test]
fn given_tags_are_kept_only_on_request_and_blanks_are_filled() {
    let input = "1\tDogs\tDOG\tPROPN\t_\t_\t_\t_\t_\tNote=1\n2\tbark\t_\t_\t_\t_\t_\t_\t_\t_\n";
    let first_word = |keep| {
        let mut options = ParseOptions::default();
        (options.input, options.keep) = (Some(InputFormat::Conllu), keep);
        let word =
            Parser::new(&ENGLISH, options).unwrap().parse(input).unwrap().remove(0).words.remove(0);
        [word.lemma, word.upos, word.xpos[..3].into(), word.misc]
    };
    assert_eq!(first_word(Some(Keep::Tags)), ["DOG", "PROPN", "NNP", "Note=1"]);
    assert_eq!(first_word(None), ["dog", "NOUN", "NNS", "Note=1"]);
}

#[test]
fn the_language_is_told_despite_borrowed_words() {
    for text in ["猫", "Google Chromeを使う", "The Beatles の Let It Be が好きだ。"] {
        assert_eq!(detect_language(text), Language::Ja, "{text}");
    }
    for text in ["", "123", "We went to 東京 in May.", "The word すし means sushi."] {
        assert_eq!(detect_language(text), Language::En, "{text}");
    }
}

fn untidy_text() -> impl Strategy<Value = String> {
    let pieces = [
        "n't",
        "can",
        "’s",
        "Mr.",
        "。",
        "「",
        "」",
        "猫",
        "ｶﾞ",
        "\n",
        "\r\n",
        " ",
        "\u{3000}",
        "👍🏽",
        "\u{200D}",
        "\u{301}",
        "http://a.b/",
        "a@b.co",
        "1,000",
        ".",
        "…",
        "—",
        "#",
        "_",
        "\"",
        "\u{FEFF}",
        "㍿",
        "\t",
    ];
    let piece = prop_oneof![4 => prop::sample::select(pieces.to_vec()).prop_map(String::from), 1 => any::<char>().prop_map(String::from)];
    prop::collection::vec(piece, 0..40).prop_map(|pieces| pieces.concat())
}

proptest! {
    #[test]
    fn any_text_gives_rooted_trees_that_lose_no_character(text in untidy_text()) {
        let visible = |text: &str| -> Vec<char> {
            let unseen = |c: &char| c.is_whitespace() || c.is_control() || matches!(c, '\u{AD}' | '\u{200B}'..='\u{206F}' | '\u{FE0E}' | '\u{FE0F}' | '\u{FEFF}') && !matches!(c, '\u{2010}'..='\u{2027}' | '\u{2030}'..='\u{205E}');
            text.nfd().filter(|c| !unseen(c)).collect()
        };
        for model in [&ENGLISH, &JAPANESE] {
            let sentences = model.parse(&text).unwrap();
            let mut reached = 0;
            for sentence in &sentences {
                prop_assert!(Tree::of(sentence).is_ok());
                prop_assert!(sentence.words.iter().all(|word| (word.head == Some(0)) == (word.deprel == "root")));
                prop_assert!(sentence.words.iter().all(|word| !word.form.is_empty() && !word.form.contains(char::is_whitespace)));
                for token in sentence.tokens() {
                    let (start, end) = (sentence.words[token.words.start].start.unwrap(), sentence.words[token.words.end - 1].end.unwrap());
                    prop_assert_eq!(visible(&text[reached..start]), []);
                    prop_assert_eq!(visible(&text[start..end]), visible(token.form));
                    reached = end;
                }
            }
            prop_assert_eq!(visible(&text[reached..]), []);
            let written = conllu::write(&sentences);
            prop_assert_eq!(conllu::write(&conllu::read(&written).unwrap()), written);
        }
    }
}
