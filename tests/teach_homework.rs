//! Trees and actions as people type them, and their marks.

use arcstep::corpus::{Sentence, typed};
use arcstep::teach::{Review, drive, flawed_derivation, review};
use arcstep::transition::Illegal;
use arcstep::{SystemName, trace_oracle};

const ROWS: &str = "1 Book 0 root\n2 me 1 iobj\n3 the 4 det\n4 flight 1 dobj\n";
const SYSTEMS: [SystemName; 4] =
    [SystemName::ArcStandard, SystemName::ArcEager, SystemName::Swap, SystemName::TopDown];

fn tree() -> Sentence {
    typed::read(ROWS).unwrap().remove(0)
}

fn arcs(text: &str) -> Vec<String> {
    let words = typed::read(text).unwrap().into_iter().flat_map(|sentence| sentence.words);
    words.map(|word| format!("{} {} {}", word.form, word.head.unwrap(), word.deprel)).collect()
}

fn marked(actions: &str, labelled: bool) -> Review {
    review(tree(), SystemName::ArcStandard, actions, labelled).unwrap()
}

#[test]
fn every_way_of_typing_a_tree_gives_the_same_arcs() {
    let ways = [
        ROWS.replace(' ', "\t").replace('\n', "\r\n"),
        format!("\u{feff}# From the textbook\n\n{}", ROWS.replace('\n', "  \n  ")),
        "1 Book V 0 root\n2 me N 1 iobj\n3 the the D 4 det\n4 flight 1 dobj".into(),
        "1 Book _ _ _ _ 0 root _ _\n2 me _ _ _ _ 1 iobj _ _\n3 the _ _ _ _ 4 det _ _\n4 flight _ _ _ _ 1 dobj _ _".into(),
        "root(ROOT-0, Book-1)\niobj(Book-1, me-2)\ndet(flight-4, the-3)\ndobj(Book-1, flight-4)".into(),
        "[dobj(Book-1,flight-7), iobj(Book-1, me-2); det (flight-7, the-5)]".into(),
    ];
    for text in ways {
        assert_eq!(
            arcs(&text),
            ["Book 0 root", "me 1 iobj", "the 4 det", "flight 1 dobj"],
            "{text}"
        );
    }
    let signs = "punct(x-ray-2, ,-3) punct(x-ray-2, (-1) punct(x-ray-2, )-4)\n\nroot(ROOT-0, 猫-1)";
    assert_eq!(arcs(signs), ["( 2 punct", "x-ray 0 root", ", 2 punct", ") 2 punct", "猫 0 root"]);
}

#[test]
fn a_mistyped_tree_names_its_line_and_cause() {
    let faults = [
        ("1 Book 0 root\n2 me iobj", "line 2: expected a row such as"),
        ("1 Book 0 root\n2 me 7 iobj", "line 2: the head 7 is beyond"),
        ("a(x-1, y-2)\nb(x-1, z-2)", "line 2: word 2 is both \"y\" and \"z\""),
        ("a(x-1, y-2)\n\nc(x-1, y-2)\nb(z-3, y-2)", "line 4: word 2 would have two heads"),
        ("a(x-1, y-2) b(x-1, ROOT-0)", "line 1: expected a row"),
    ];
    for (text, start) in faults {
        let message = typed::read(text).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn actions_are_understood_in_the_usual_spellings() {
    let spellings = [
        "SH SH RA(iobj) SH SH LA(det) RA(dobj) RA",
        "SHIFT, SHIFT, Right-Arc(iobj), shift; Shift; LEFT_ARC:det, RIGHTARC-dobj, RightArc(root).",
        "1. shift\n2. shift\n3. Right Arc (iobj)\n4) s\n5) s\n6: left( DET )\n7.r/dobj\n8 right arc",
        "ＳＨ、ＳＨ、ＲＡ（iobj）→シフト→シフト -> L-det -> R_dobj -> R",
    ];
    for text in spellings {
        let Review { right_arcs, is_finished, first_mistake, .. } = marked(text, true);
        assert_eq!((right_arcs, is_finished, first_mistake), (4, true, None), "{text}");
    }
    let eager = |text| review(tree(), SystemName::ArcEager, text, false).unwrap();
    assert_eq!(eager("RA RA RE").actions, ["right-arc", "right-arc", "reduce"]);
    assert_eq!(eager("RA R").refused.unwrap().illegal, Some(Illegal::UnknownMove));
}

#[test]
fn a_review_counts_the_right_arcs_and_names_the_first_mistake() {
    let first = |actions, labelled| {
        let Review { right_arcs, first_mistake, .. } = marked(actions, labelled);
        let found = first_mistake.unwrap();
        format!("{right_arcs}: {} {} for {}", found.step, found.action, found.expected.join("/"))
    };
    assert_eq!(first("SH SH SH SH LA RA RA RA", false), "3: 3 shift for right-arc");
    assert_eq!(first("SH LA SH", false), "0: 2 LA for shift");
    assert_eq!(first("SH SH RA jump", false), "1: 4 jump for shift");
    let mislabelled = "SH SH RA(obj) SH SH LA(det) RA RA";
    assert_eq!(first(mislabelled, true), "2: 3 right-arc(obj) for right-arc(iobj)");
    assert_eq!(marked(mislabelled, false).right_arcs, 4);
    assert_eq!(marked("SH SH RA SH SH LA RA RA SH", false).refused.unwrap().illegal, None);
}

#[test]
fn the_oracles_own_actions_get_full_marks() {
    for system in SYSTEMS {
        let steps = trace_oracle(tree(), system).unwrap().steps;
        let actions = Vec::from_iter(steps.into_iter().map(|step| step.action)).join(" ");
        let found = review(tree(), system, &actions, true).unwrap();
        assert_eq!((found.right_arcs, found.first_mistake), (4, None), "{actions}");
        assert_eq!(drive(tree(), system, &actions).unwrap().slips, [0; 0]);
    }
}

#[test]
fn a_flawed_derivation_is_whole_and_has_slips() {
    for (system, step) in SYSTEMS.into_iter().flat_map(|it| (0..12).map(move |step| (it, step))) {
        let actions = flawed_derivation(tree(), system, step).unwrap().join(" ");
        let exercise = drive(tree(), system, &actions).unwrap();
        assert!(exercise.choices.is_empty(), "{actions}");
        assert_eq!(
            exercise.slips.first().copied(),
            Some(exercise.strayed_at.unwrap()),
            "{actions}"
        );
    }
    let at = |step| flawed_derivation(tree(), SystemName::ArcStandard, step).unwrap().join(" ");
    assert_eq!(marked(&at(6), false).first_mistake.unwrap().step, 6);
    let word = typed::read("1 Go 0 root").unwrap().remove(0);
    assert!(flawed_derivation(word, SystemName::ArcStandard, 1).is_err());
}

#[test]
fn a_wrong_label_is_a_slip() {
    let actions = "shift shift right-arc(det) shift shift left-arc(det)";
    assert_eq!(drive(tree(), SystemName::ArcStandard, actions).unwrap().slips, [3]);
}
