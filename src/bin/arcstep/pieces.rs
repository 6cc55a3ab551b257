//! Cuts a stream between sentences, so that its pieces can be parsed apart and then forgotten.

use std::sync::mpsc::sync_channel;

use anyhow::{Result, anyhow};
use arcstep::corpus::{Sentence, conllu};
use arcstep::text::offsets_to_utf16;
use arcstep::{Error, InputFormat, Model};

use crate::decode::LineCounter;
use crate::input::Stream;

/// A piece ends at the first boundary after so many bytes, or sooner if no more have arrived.
const USUAL_BYTES: usize = 16 << 10;
/// A paragraph is held whole up to this size. A longer one is cut where a sentence seems to end.
const LONGEST_PARAGRAPH: usize = 256 << 10;
/// The other formats cannot be cut inside a sentence, which must therefore end.
const LONGEST_SENTENCE_MEGABYTES: usize = 10;

pub struct Piece {
    pub text: String,
    lines_before: usize,
    /// In UTF-16 units.
    offset: usize,
    continues_paragraph: bool,
}

impl Piece {
    /// Its sentences in words, with offsets and line numbers that count from the stream's start.
    pub fn sentences(&self, model: &Model, format: InputFormat) -> Vec<arcstep::Result<Sentence>> {
        self.placed(model.sentences(&self.text, format))
    }

    /// The same for CoNLL-U, which needs no model.
    pub fn trees(&self) -> Vec<arcstep::Result<Sentence>> {
        self.placed(conllu::sentences(&self.text))
    }

    fn placed(
        &self,
        sentences: impl Iterator<Item = arcstep::Result<Sentence>>,
    ) -> Vec<arcstep::Result<Sentence>> {
        let mut to_utf16 = offsets_to_utf16(&self.text);
        let mut continues = self.continues_paragraph;
        let place = |found| match found {
            Ok(mut sentence) => {
                to_utf16(&mut sentence);
                let Sentence { words, comments, .. } = &mut sentence;
                let offsets = words.iter_mut().flat_map(|word| [&mut word.start, &mut word.end]);
                offsets.flatten().for_each(|offset| *offset += self.offset);
                if std::mem::take(&mut continues) {
                    comments.retain(|comment| comment != "# newpar");
                }
                Ok(sentence)
            }
            Err(Error::Syntax { line, cause }) => {
                Err(Error::Syntax { line: line + self.lines_before, cause })
            }
            Err(other) => Err(other),
        };
        sentences.map(place).collect()
    }
}

/// Reads in the background. Each batch holds the pieces that are ready, up to about `bytes`.
pub fn read(
    mut stream: Stream,
    format: InputFormat,
    bytes: usize,
) -> impl Iterator<Item = Vec<Result<Piece>>> {
    let (sender, receiver) = sync_channel(bytes / USUAL_BYTES);
    std::thread::spawn(move || {
        let mut cutter = Cutter { format, ..Cutter::default() };
        loop {
            let pieces = match stream.next_block() {
                Ok(Some(block)) => cutter.push(&block),
                Ok(None) => return sender.send(Ok(cutter.take(cutter.text.len(), false))),
                Err(error) => return sender.send(Err(error)),
            };
            pieces.into_iter().try_for_each(|piece| sender.send(Ok(piece)))?;
            if cutter.text.len() > LONGEST_SENTENCE_MEGABYTES * 1_000_000 {
                let (name, line) = (stream.name, cutter.lines.ended + 1);
                let cause = format!("no sentence ends within {LONGEST_SENTENCE_MEGABYTES} MB");
                return sender
                    .send(Err(anyhow!("{name}: line {line}: {cause}; is --input right?")));
            }
        }
    });
    std::iter::from_fn(move || {
        let mut taken = 0;
        let ready = receiver.recv().into_iter().chain(receiver.try_iter());
        let mut batch = Vec::new();
        for piece in ready {
            taken += piece.as_ref().map_or(0, |piece| piece.text.len());
            batch.push(piece);
            if taken >= bytes {
                break;
            }
        }
        (!batch.is_empty()).then_some(batch)
    })
}

#[derive(Default)]
struct Cutter {
    format: InputFormat,
    text: String,
    /// How much of the text has been looked at, in whole lines.
    scanned: usize,
    /// The last place where the text may be cut, or 0.
    boundary: usize,
    /// A blank line after a comment does not end a CoNLL-U sentence.
    after_comment: bool,
    lines: LineCounter,
    offset: usize,
    in_paragraph: bool,
}

impl Cutter {
    fn push(&mut self, block: &str) -> Vec<Piece> {
        let mut pieces = Vec::new();
        let mut parts = block.split_inclusive(['\n', '\r', ' ', '。']).peekable();
        while let Some(part) = parts.next() {
            self.text.push_str(part);
            if part.ends_with('\r') && parts.peek().is_none_or(|next| *next == "\n") {
                continue;
            }
            if part.ends_with(['\n', '\r']) {
                self.end_line();
            }
            let is_long = self.format == InputFormat::Text && self.text.len() > LONGEST_PARAGRAPH;
            if self.boundary >= USUAL_BYTES || (is_long && self.boundary > 0) {
                pieces.push(self.take(self.boundary, false));
            } else if is_long {
                pieces.push(self.take(likely_sentence_end(&self.text), true));
            }
        }
        if self.boundary > 0 {
            pieces.push(self.take(self.boundary, false));
        }
        pieces
    }

    fn end_line(&mut self) {
        let line = self.text[self.scanned..].trim();
        let is_boundary = match self.format {
            InputFormat::Lines | InputFormat::Tokens => true,
            InputFormat::Conllu => line.is_empty() && !self.after_comment,
            _ => line.is_empty(),
        };
        if !line.is_empty() {
            self.after_comment = line.trim_start_matches('\u{FEFF}').starts_with('#');
        }
        self.scanned = self.text.len();
        if is_boundary {
            self.boundary = self.scanned;
        }
    }

    fn take(&mut self, end: usize, in_paragraph: bool) -> Piece {
        let piece = Piece {
            text: self.text.drain(..end).collect(),
            lines_before: self.lines.ended,
            offset: self.offset,
            continues_paragraph: std::mem::replace(&mut self.in_paragraph, in_paragraph),
        };
        self.lines.count(&piece.text);
        self.offset += piece.text.encode_utf16().count();
        (self.scanned, self.boundary) = (self.scanned.saturating_sub(end), 0);
        piece
    }
}

/// The last full stop that ends a line, else the last before a space, else the text's end.
fn likely_sentence_end(text: &str) -> usize {
    let after = |marks: &[&str]| {
        let ends = marks.iter().filter_map(|mark| Some(text.rfind(mark)? + mark.len()));
        ends.max().filter(|&end| end > text.len() / 2)
    };
    after(&[".\n", "。\n", ".\r\n", "。\r\n"])
        .or_else(|| after(&["。", ". "]))
        .unwrap_or(text.len())
}

/// What comes before the first error, and that error.
pub fn until_error<T, E>(results: Vec<Result<T, E>>) -> (Vec<T>, Result<(), E>) {
    let mut values = Vec::with_capacity(results.len());
    let outcome = results.into_iter().try_for_each(|result| result.map(|value| values.push(value)));
    (values, outcome)
}
