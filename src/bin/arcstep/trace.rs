//! `arcstep trace`

use std::io::{self, BufWriter, Write};
use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use arcstep::corpus::{conllu, typed};
use arcstep::score::HistoryLeaf;
use arcstep::search::Step;
use arcstep::text::offsets_to_utf16;
use arcstep::transition::Configuration;
use arcstep::{InputFormat, Keep, Model, Parser, SystemName, Trace, trace_oracle};
use unicode_width::UnicodeWidthStr;

use crate::input::{Encoding, Input};
use crate::parse::json_line;
use crate::search::SearchArgs;
use crate::{models, tell};

const EXAMPLES: &str = "\
Examples:
  echo 'I saw you with her.' | arcstep trace --model en
  echo '猫が魚を食べた。' | arcstep trace --model ja --beam 4 --format json
  arcstep trace gold.conllu --oracle --system arc-eager";

/// How many words of the stack and of the queue a row of the table shows.
const WORDS_SHOWN: usize = 6;

/// Show the stack, the queue and the action at each step of a parse
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The texts, or with --oracle the trees [default: standard input]
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// A built-in model, as for `parse`, or the path of a model file
    #[arg(long, value_name = "NAME|PATH", required_unless_present = "oracle")]
    model: Option<PathBuf>,
    /// Follow the given trees (CoNLL-U, short rows or relations) instead of searching; needs no model
    #[arg(long, conflicts_with_all = ["model", "keep", "SearchArgs"])]
    oracle: bool,
    /// The oracle's transition system [default: arc-standard]
    #[arg(long, conflicts_with = "model")]
    system: Option<SystemName>,
    /// What the input holds [default: text; with --oracle, conllu]
    #[arg(long, value_name = "FORMAT")]
    input: Option<InputFormat>,
    /// What to keep of CoNLL-U input besides its words
    #[arg(long)]
    keep: Option<Keep>,
    #[arg(long, default_value = "table")]
    format: Format,
    #[command(flatten)]
    encoding: Encoding,
    #[command(flatten)]
    search: SearchArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The winning derivation
    Table,
    /// One sentence a line, with the whole beam at each step
    Json,
}

pub fn run(args: Args) -> Result<()> {
    let input =
        args.input.unwrap_or(if args.oracle { InputFormat::Conllu } else { InputFormat::Text });
    ensure!(
        !args.oracle || input == InputFormat::Conllu,
        "the oracle follows given trees, so its input must be CoNLL-U"
    );
    let model = args.model.as_deref().map(models::load).transpose()?;
    let options = args.search.options(input, args.keep);
    let mut parser = model.as_ref().map(|model| Parser::new(model, options)).transpose()?;
    crate::input::for_each(&args.files, |path| {
        trace_file(args.encoding.read(path)?, &args, input, model.as_ref(), &mut parser)
    })
}

fn trace_file(
    Input { name, text }: Input,
    args: &Args,
    input: InputFormat,
    model: Option<&Model>,
    parser: &mut Option<Parser>,
) -> Result<()> {
    crate::input::note_if_conllu(&name, &text, input);
    model.inspect(|model| crate::input::note_if_foreign(&name, &text, input, model));

    let text =
        if args.oracle { typed::to_conllu(&text).with_context(|| name.clone())? } else { text };
    let sentences = match model {
        Some(model) => model.sentences(&text, input),
        None => Box::new(conllu::sentences(&text)),
    };
    let (mut out, mut to_utf16, mut refused) =
        (BufWriter::new(io::stdout().lock()), offsets_to_utf16(&text), 0);
    for sentence in sentences {
        let mut sentence = sentence.with_context(|| name.clone())?;
        to_utf16(&mut sentence);
        let trace = match parser {
            Some(parser) => parser.trace(sentence),
            None => trace_oracle(sentence, args.system.unwrap_or_default()),
        };
        match (trace, args.format) {
            (Ok(trace), Format::Table) => {
                writeln!(out, "# {}\n{}", trace.sentence.text, table(&trace))?
            }
            (Ok(trace), Format::Json) => out.write_all(json_line(&trace).as_bytes())?,
            (Err(error), _) => {
                tell(&format!("error: {name}: {error}"));
                refused += 1;
            }
        }
    }
    out.flush()?;
    ensure!(refused == 0, "{name}: {refused} of the sentences could not be traced");
    Ok(())
}

/// Each row has an action and the state that it leads to.
fn table(trace: &Trace) -> String {
    let form = |&id: &u16| {
        usize::from(id).checked_sub(1).map_or("ROOT", |index| &trace.sentence.words[index].form)
    };
    let row = |number: usize, step: Option<&Step>, state: &Configuration| {
        let spelled = |&id: &u16| Vec::from_iter(item(state, id).map(|id| form(&id))).join("-");
        let stacks = state.stacks.iter().map(|stack| {
            let hidden = stack.words.len().saturating_sub(WORDS_SHOWN);
            let words = (hidden > 0)
                .then(|| "…".into())
                .into_iter()
                .chain(stack.words[hidden..].iter().map(spelled));
            format!("[{}]", words.collect::<Vec<_>>().join(" "))
        });
        let more = (state.queue.len() > WORDS_SHOWN).then_some("…");
        let queue: Vec<_> = state.queue.iter().take(WORDS_SHOWN).map(form).chain(more).collect();
        let before = number.checked_sub(2).map_or(0, |index| trace.steps[index].state.arcs.len());
        let arcs = state.arcs[before..].iter();
        let end = |id: &u16| {
            if step.is_some_and(|step| step.kind.starts_with("ReSUW")) {
                form(id).into()
            } else {
                spelled(id)
            }
        };
        let context = step.and_then(|step| step.context.as_ref());
        [
            number.to_string(),
            step.map(|step| step.action.clone()).unwrap_or_default(),
            stacks.collect::<Vec<_>>().join(" "),
            format!("[{}]", queue.join(" ")),
            state
                .prediction
                .as_ref()
                .map(|at| format!("⟨{}, {}, {}⟩", at.i, at.h, at.j))
                .unwrap_or_default(),
            Vec::from_iter(arcs.map(|arc| format!("{} → {}", end(&arc.head), end(&arc.dependent))))
                .join(", "),
            context.map(|context| history(&context.history, None)).unwrap_or_default(),
            context.map(|context| format!("{:.2}", context.surprisal)).unwrap_or_default(),
            step.filter(|step| !step.beam.is_empty())
                .map(|step| format!("{:.1}", step.score))
                .unwrap_or_default(),
        ]
    };
    let mut rows = vec![
        ["Step", "Action", "Stack", "Queue", "⟨i, h, j⟩", "Arc", "History", "Bits", "Score"]
            .map(String::from),
    ];
    rows.push(row(0, None, &trace.start));
    rows.extend(
        trace.steps.iter().zip(1..).map(|(step, number)| row(number, Some(step), &step.state)),
    );
    aligned(&rows)
}

/// The words that a stack's item stands for: itself, or the long unit that it heads.
fn item(state: &Configuration, id: u16) -> RangeInclusive<u16> {
    let unit = state.units.iter().find(|unit| (unit.first..=unit.last).contains(&id));
    // Just after ShSUW, the unit's last word is still an item of its own.
    let apart = state.stacks.get(1).and_then(|short| short.words.get(1));
    match unit {
        Some(unit) if apart != Some(&unit.last) => unit.first..=unit.last,
        Some(unit) if id != unit.last => unit.first..=unit.last - 1,
        _ => id..=id,
    }
}

/// The leaves below a word in the paper's notation: ⟨dependents⟩head, and ∅ where no more stand.
fn history(leaves: &[HistoryLeaf], head: Option<u16>) -> String {
    let tree = |leaf: &HistoryLeaf| {
        let below =
            leaf.word.map(|word| history(leaves, Some(word))).filter(|text| !text.is_empty());
        below.map(|text| format!("⟨{text}⟩")).unwrap_or_default()
            + leaf.symbol.as_deref().unwrap_or("∅")
    };
    Vec::from_iter(leaves.iter().rev().filter(|leaf| leaf.head == head).map(tree)).join(" ")
}

/// Pads by display width, and leaves out the columns that have only a heading.
fn aligned<const N: usize>(rows: &[[String; N]]) -> String {
    let used = (0..N).filter(|&column| rows[1..].iter().any(|row| !row[column].is_empty()));
    let widths: Vec<_> = used
        .map(|column| (column, rows.iter().map(|row| row[column].width()).max().unwrap_or(0)))
        .collect();
    let line = |row: &[String; N]| {
        let cells = widths.iter().map(|&(column, width)| {
            row[column].clone() + &" ".repeat(width + 2 - row[column].width())
        });
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
