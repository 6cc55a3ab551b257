//! Reading a table of sentence pairs, however a spreadsheet or a person saved it.

use std::cmp::Reverse;

use anyhow::{Result, bail};
use unicode_normalization::UnicodeNormalization;

/// Headings, in lower case and without spaces, signs or a closing 1, 2, a or b.
const TEXT_HEADINGS: &str = "sentence sent s text string first second left right source target \
    premise hypothesis original translation reference candidate question en ja english japanese \
    文 文章 テキスト 英語 日本語 英文 和文 原文 訳文";
const GOLD_HEADINGS: &str = "score gold goldscore label similarity similarityscore sim rating relatedness スコア 類似度 正解 評価";
const MISSING: [&str; 9] = ["", "-", "?", "na", "n/a", "#n/a", "nan", "null", "none"];

pub struct Row {
    pub line: usize,
    /// Or else what is wrong with the row.
    pub texts: Result<[String; 2], String>,
    /// Or else the cell that is no number.
    pub gold: Result<Option<f64>, String>,
}

struct Record {
    line: usize,
    /// Trimmed.
    cells: Vec<String>,
}

impl Record {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

/// One row for each pair. Blank rows, a header and the titles above it give none.
pub fn read(text: &str) -> Result<Vec<Row>> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let records = &best_reading(&text);
    let Some(first) = records.first() else { return Ok(Vec::new()) };
    let width = usual_width(records);
    if width < 2 {
        bail!(
            "line {}: expected two sentences, parted by a tab, a comma or a semicolon",
            first.line
        );
    }

    let mut top = records.iter().position(|record| record.filled() > 1).unwrap_or(0);
    // A header may have a row of groups above its own names.
    if records.get(top + 1).is_some_and(names_texts) {
        top += 1;
    }
    let header = Some(&records[top]).filter(|record| is_header(record, &records[top + 1..]));
    let body = &records[header.map_or(0, |_| top + 1)..];
    let (texts, gold) = choose_columns(header, body, width);
    if let Some(column) = texts.into_iter().find(|&column| is_numeric(body, column)) {
        bail!("expected two columns of sentences, but column {} holds numbers", column + 1);
    }
    let row = |record: &Record| Row {
        line: record.line,
        texts: match record.cells.iter().rposition(|cell| !cell.is_empty()) {
            Some(last) if last >= width.max(header.map_or(0, |header| header.cells.len())) => {
                Err(format!(
                    "{} cells where other rows have {width}; put quotes round a sentence that holds the separator",
                    last + 1
                ))
            }
            _ => Ok(texts.map(|column| record.cell(column).to_owned())),
        },
        gold: match gold.map_or("", |column| record.cell(column)) {
            cell if is_missing(cell) => Ok(None),
            cell => number(cell).map(Some).ok_or_else(|| cell.to_owned()),
        },
    };
    Ok(body.iter().map(row).collect())
}

fn best_reading(text: &str) -> Vec<Record> {
    // People type a space after the separator, even before a quoted cell.
    let unspaced = text.replace(", \"", ",\"").replace("; \"", ";\"");
    // Tab-separated text is often not quoted, and then a sentence may start with a quotation.
    let may_be_quoted = !text.split(['\t', '\n']).any(starts_with_quotation);
    // Of readings that fit equally well, the last wins.
    let dialects = [
        (&*unspaced, b',', true),
        (&*unspaced, b';', true),
        (text, b'|', true),
        (text, b',', true),
        (text, b';', true),
        (text, b'\t', false),
        (text, b'\t', may_be_quoted),
    ];
    let readings = dialects.into_iter().map(|(text, at, quoting)| split(text, at, quoting));
    readings.max_by_key(|records| fit(records)).expect("there are readings")
}

/// Whether a cell's opening quote closes before the cell ends.
fn starts_with_quotation(cell: &str) -> bool {
    let rest = cell.trim_end().strip_prefix('"').unwrap_or_default().replace("\"\"", "");
    rest.trim_end_matches('"').contains('"')
}

fn split(text: &str, delimiter: u8, quoting: bool) -> Vec<Record> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter).quoting(quoting);
    // A flexible reader of valid text meets no errors.
    let records = builder.from_reader(text.as_bytes()).into_records().flatten().map(|record| {
        // A record's position is that of the blank lines before it.
        let (byte, line) =
            record.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
        let blank = text.bytes().skip(byte).take_while(|&byte| byte == b'\n').count();
        Record { line: line + blank, cells: record.iter().map(|cell| cell.trim().into()).collect() }
    });
    // Excel names the separator in a line of its own.
    records.filter(|record| record.filled() > 0 && !record.cell(0).starts_with("sep=")).collect()
}

/// The commonest number of cells; of equals, the least that can hold a pair.
fn usual_width(records: &[Record]) -> usize {
    let mut widths: Vec<_> = records.iter().map(|record| record.cells.len()).collect();
    widths.sort_unstable();
    let runs = widths.chunk_by(|a, b| a == b);
    runs.max_by_key(|run| (run.len(), run[0] > 1, Reverse(run[0]))).map_or(0, |run| run[0])
}

/// How much a reading looks like a table: most rows are cut in two or more, and some of that
/// gives numbers. Commas stand in sentences too, but seldom as often in each.
fn fit(records: &[Record]) -> (bool, bool, usize, usize) {
    let width = usual_width(records);
    let regular = records.iter().filter(|record| width > 1 && record.cells.len() == width).count();
    let has_scores = width > 2 && (0..width).any(|column| is_numeric(records, column));
    (width > 1, has_scores, 100 * regular / records.len().max(1), regular)
}

/// Also reads a decimal comma and full-width digits.
fn number(cell: &str) -> Option<f64> {
    let plain = cell.nfkc().collect::<String>().replace(',', ".").replace('−', "-");
    plain.trim_start_matches('\'').parse().ok().filter(|number: &f64| number.is_finite())
}

fn is_missing(cell: &str) -> bool {
    MISSING.contains(&cell.to_lowercase().as_str())
}

fn is_numeric(records: &[Record], column: usize) -> bool {
    let cells = records.iter().map(|record| record.cell(column)).filter(|cell| !is_missing(cell));
    let numbers = cells.clone().filter(|cell| number(cell).is_some()).count();
    numbers > 0 && 2 * numbers >= cells.count()
}

fn is_heading(cell: &str, headings: &str) -> bool {
    let name: String =
        cell.nfkc().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    let stem = name.strip_suffix(['1', '2', 'a', 'b']);
    let is_text = headings == TEXT_HEADINGS;
    let known = |name: &str| {
        headings.split_whitespace().any(|heading| {
            // "First sentence"
            let rest = name.strip_prefix(heading);
            rest.is_some_and(|rest| {
                rest.is_empty() || headings.split_whitespace().any(|next| next == rest)
            })
        })
    };
    !cell.ends_with(['.', '。', '?', '!'])
        && (known(&name) || stem.is_some_and(|stem| known(stem) || (is_text && stem.is_empty())))
}

fn names_texts(record: &Record) -> bool {
    record.cells.iter().filter(|cell| is_heading(cell, TEXT_HEADINGS)).count() >= 2
}

/// A header names two columns of text, or has a word above a column of numbers.
fn is_header(record: &Record, below: &[Record]) -> bool {
    let mut cells = record.cells.iter().enumerate();
    let is_sentence =
        |cell: &String| cell.ends_with(['.', '。', '?', '!']) && cell.chars().count() > 3;
    names_texts(record)
        || !record.cells.iter().any(is_sentence)
            && cells.any(|(column, cell)| {
                !is_missing(cell) && number(cell).is_none() && is_numeric(below, column)
            })
}

/// The two columns of sentences, and that of the gold scores if there is one.
fn choose_columns(
    header: Option<&Record>,
    body: &[Record],
    width: usize,
) -> ([usize; 2], Option<usize>) {
    let named =
        |column, headings| header.is_some_and(|header| is_heading(header.cell(column), headings));
    let mut columns: Vec<_> = (0..width).collect();
    columns.sort_by_cached_key(|&column| {
        let length: usize = body.iter().map(|record| record.cell(column).len()).sum();
        Reverse((!is_numeric(body, column), length > 0 && named(column, TEXT_HEADINGS), length))
    });
    let texts = [columns[0].min(columns[1]), columns[0].max(columns[1])];
    let counts_rows = |column: usize| {
        let numbers: Vec<_> = body.iter().map(|record| number(record.cell(column))).collect();
        column < texts[0] && numbers.windows(2).all(|pair| pair[0].map(|n| n + 1.0) == pair[1])
    };
    let others = (0..width).rev().filter(|column| !texts.contains(column));
    let gold = others.clone().find(|&column| named(column, GOLD_HEADINGS));
    (
        texts,
        gold.or_else(|| {
            others.into_iter().find(|&column| is_numeric(body, column) && !counts_rows(column))
        }),
    )
}
