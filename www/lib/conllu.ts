// A twin of the Rust writer, because `toConllu` is synchronous and the module is in a worker.
// A test holds the two to the same output.

import type { Sentence } from "../../pkg/arcstep.js";

/** The sentences as a CoNLL-U file. */
export function toConllu(sentences: readonly Sentence[]): string {
  if (!Array.isArray(sentences)) throw new TypeError("toConllu takes an array of sentences.");
  return sentences.map(sentenceText).join("");
}

function sentenceText({ comments, words, multiwordTokens, emptyNodes }: Sentence): string {
  const rows = [
    ...emptyNodes.map(({ after, index, columns }) => ({
      place: after + 1,
      text: line(`${after}.${index}`, columns),
    })),
    ...multiwordTokens.map(({ first, last, form, columns, misc }) => ({
      place: first,
      text: line(`${first}-${last}`, [form, ...padded(columns, 7), misc]),
    })),
    ...words.map(({ id, form, lemma, upos, xpos, feats, head, deprel, deps, misc }) => ({
      place: id,
      text: line(`${id}`, [form, lemma, upos, xpos, feats, `${head ?? ""}`, deprel, deps, misc]),
    })),
  ];
  // The sort is stable: before a word come the empty nodes after the last, then its own token.
  rows.sort((a, b) => a.place - b.place);
  return `${[...comments.map(commentLine), ...rows.map(({ text }) => text)].join("")}\n`;
}

function commentLine(comment: string): string {
  return `${comment.startsWith("#") ? "" : "# "}${comment.replace(/[\n\r]/g, " ")}\n`;
}

function line(id: string, columns: string[]): string {
  const cells = padded(columns, 9).map((cell) => cell.replace(/[\t\n\r]/g, " "));
  return `${id}\t${cells.join("\t")}\n`;
}

function padded(columns: string[], length: number): string[] {
  return Array.from({ length }, (_, index) => columns[index] || "_");
}
