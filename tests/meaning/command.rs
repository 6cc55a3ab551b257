//! `arcstep similarity`

use encoding_rs::{EUC_JP, SHIFT_JIS, WINDOWS_1252};

use crate::common::command::{refusal, run};

const ROWS: [[&str; 3]; 3] = [
    ["A man, tired, sleeps in a café.", "A tired man is sleeping.", "3.8"],
    ["\"Run\" is what she said; we ran.", "She told us to run.", "3.2"],
    ["A dog barks.", "Stocks fell in Tokyo.", "0"],
];

fn table(separator: &str, cell: impl Fn(&str) -> String) -> String {
    ROWS.iter().map(|row| row.map(&cell).join(separator) + "\n").collect()
}

fn quoted(cell: &str) -> String {
    let is_plain = !cell.contains(['"', ',', ';']);
    if is_plain { cell.into() } else { format!("\"{}\"", cell.replace('"', "\"\"")) }
}

/// The scores, and the last line of standard error.
fn scored(input: impl AsRef<[u8]>) -> (String, String) {
    let (code, out, error) = run(&["similarity"], input);
    assert_eq!(code, 0, "{error}");
    (out, error.lines().last().unwrap_or_default().into())
}

#[test]
fn a_file_gets_a_score_a_line_and_its_correlation_with_gold() {
    let (out, summary) = scored(table("\t", str::to_owned));
    let alone = ROWS.map(|[first, second, _]| run(&["similarity", first, second], "").1);
    assert_eq!(out, alone.concat());
    let r = summary.strip_prefix("Pearson r = ").unwrap().strip_suffix(" on 3 pairs").unwrap();
    assert!(r.parse::<f64>().unwrap() > 0.8, "{r}");
    let without_gold: String = ROWS.iter().map(|row| row[..2].join("\t") + "\n").collect();
    assert_eq!(scored(without_gold), (out, String::new()));
}

#[test]
fn a_spreadsheets_file_reads_like_a_clean_one() {
    let clean = scored(table("\t", str::to_owned));
    let commas = format!("Sentence 1,Sentence 2,Score\n{}", table(",", quoted));
    let decimal_comma =
        |cell: &str| if cell.len() > 3 { quoted(cell) } else { cell.replace('.', ",") };
    let semicolons =
        format!("sep=;\nMy pairs;;\nSatz A;Satz B;Wert\n{};;\n", table(";", decimal_comma));
    let numbered =
        ROWS.iter().zip(1..).map(|([a, b, gold], id)| format!("{id}\t{gold}\t{a}\t{b}\n"));
    let utf16 = format!("\u{feff}{}", table("\t", quoted).replace('\n', "\r\n"));
    for (name, file) in [
        ("commas", format!("\u{feff}{}", commas.replace('\n', "\r\n").trim_end()).into_bytes()),
        ("semicolons", WINDOWS_1252.encode(&semicolons).0.into_owned()),
        ("two headers", format!("Pair,Pair,Rating\n{commas}").into_bytes()),
        ("ids", numbered.collect::<String>().into_bytes()),
        ("UTF-16", utf16.encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("decomposed", commas.replace('é', "e\u{301}").replace('\n', "\n\n").into_bytes()),
    ] {
        assert_eq!(scored(file), clean, "{name}");
    }
}

#[test]
fn japanese_files_are_read_in_their_encodings() {
    let rows = "A dog is running.,犬が走っている。\nI like cats.,私は毎朝パンを食べます。\n";
    let clean = run(&["similarity", "--languages", "en,ja"], rows.replace(',', "\t")).1;
    assert_eq!(clean.lines().count(), 2);
    for encoding in [SHIFT_JIS, EUC_JP] {
        assert_eq!(scored(encoding.encode(&format!("英文,和文\r\n{rows}")).0).0, clean);
    }
}

#[test]
fn a_bad_row_is_named_and_keeps_its_place() {
    let rows = format!("Go.\tGo.\nGo.\t\n\n{}\tGo.\nGo.\tGo.\tGo.\nGo.\tGo.\n", "a".repeat(2001));
    let (code, out, error) = run(&["similarity"], rows);
    assert_eq!((code, out.as_str()), (1, "5.000\nNA\nNA\nNA\n5.000\n"));
    for cause in [
        "line 2: the second text is empty",
        "line 4: the first text has 2001 characters, and at most 2000 can be compared",
        "line 5: 3 cells where other rows have 2",
        "3 of 5 pairs could not be compared",
    ] {
        assert!(error.contains(cause), "{error}");
    }
    assert!(refusal(&["similarity"], "One sentence.\n").contains("line 1: expected two sentences"));
    assert!(refusal(&["similarity"], "Go.,4.5\n").contains("column 2 holds numbers"));
    assert!(refusal(&["similarity", " ", "Go."], "").contains("the first text is empty"));
}

#[test]
fn the_explanation_starts_with_what_differs() {
    let pair = ["The dog chased the cat.", "The cat chased the dog."];
    let (_, out, _) = run(&["similarity", pair[0], pair[1], "--format", "explain"], "");
    assert_eq!(
        out.lines().nth(1).unwrap(),
        "swapped  arg1(chase, dog), arg2(chase, cat)  |  arg1(chase, cat), arg2(chase, dog)"
    );
    assert!(out.contains("\nagrees   dog\n") && out.contains("\npart     alignment"), "{out}");
}
