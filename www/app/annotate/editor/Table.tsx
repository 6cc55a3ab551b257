import type { ComponentChildren } from "preact";
import type { Column, ProblemKind, Sentence } from "../../../../pkg/annotate.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Session } from "../work/Session.js";
import { Cell } from "./Cell.js";
import type { WordSelection } from "./useWordSelection.js";

const COLUMNS: Column[] = [
  "form",
  "lemma",
  "upos",
  "xpos",
  "feats",
  "head",
  "deprel",
  "deps",
  "misc",
];

const COLUMN_AT_FAULT: Partial<Record<ProblemKind, Column>> = {
  cycle: "head",
  roots: "head",
  rootLabel: "deprel",
  unknownLabel: "deprel",
  unknownTag: "upos",
  features: "feats",
  featureOrder: "feats",
  enhanced: "deps",
  enhancedOrder: "deps",
  enhancedRoot: "deps",
  unreachable: "deps",
  misc: "misc",
  spaceAfter: "misc",
  tagForLabel: "upos",
  direction: "head",
  subjects: "deprel",
  objects: "deprel",
  obliqueOfNominal: "deprel",
  functionWordChild: "head",
  crossingPunctuation: "head",
};

interface Row {
  name: string;
  /** Rows are sorted by this. */
  place: number;
  /** The word's id; none for a multiword token or an empty node. */
  id?: number;
  cells: string[];
}

function rowsOf({ words, multiwordTokens, emptyNodes }: Sentence): Row[] {
  const rows: Row[] = [
    ...multiwordTokens.map(({ first, last, form, columns, misc }) => {
      return { name: `${first}-${last}`, place: first, cells: [form, ...columns, misc] };
    }),
    ...words.map((word) => {
      const cells = COLUMNS.map((column) => `${word[column] ?? "_"}`);
      return { name: `${word.id}`, place: word.id, id: word.id, cells };
    }),
    ...emptyNodes.map(({ after, index, columns }) => {
      return { name: `${after}.${index}`, place: after, cells: columns };
    }),
  ];
  return rows.sort((a, b) => a.place - b.place);
}

interface Props {
  session: Session;
  sentence: Sentence;
  selection: WordSelection;
}

/** Every column of every row, and the comments. Enter goes down a column. */
export function Table({ session, sentence, selection }: Props): ComponentChildren {
  const a = useAnnotateStrings();
  const { view, vocabulary } = session;
  const rows = rowsOf(sentence);
  const isFaulty = (id: number, column: Column): boolean =>
    view.problems.some(({ kind, words }) => COLUMN_AT_FAULT[kind] === column && words.includes(id));

  const cell = (
    { name, id, cells }: Row,
    rank: number,
    column: Column,
    at: number,
  ): ComponentChildren => {
    const completes = column === "upos" || column === "xpos" || column === "deprel";
    const list = completes || column === "feats" ? column : undefined;
    return (
      <td key={column} class={column}>
        <Cell
          id={`annotate-cell-${rank}-${column}`}
          class={id && view.proposed[id - 1]?.includes(column) ? "proposed" : undefined}
          label={`${column.toUpperCase()} ${name}`}
          value={cells[at] ?? "_"}
          list={list}
          completions={completes ? vocabulary[column] : undefined}
          invalid={id !== undefined && isFaulty(id, column)}
          onCommit={(value) => selection.edit({ cell: { row: name, column, value } })}
          onDone={(key) =>
            key === "Enter"
              ? document.getElementById(`annotate-cell-${rank + 1}-${column}`)?.focus()
              : selection.focus(id ?? 1)
          }
        />
      </td>
    );
  };

  return (
    <section class="columns" aria-label={a.table}>
      <h2>
        {a.table}
        <small>{a.tableHelp}</small>
      </h2>
      <div class="table-box">
        <table>
          <thead>
            <tr>
              {["id", ...COLUMNS].map((column) => (
                <th key={column} class={column} scope="col">
                  {column.toUpperCase()}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, rank) => (
              <tr
                key={row.name}
                class={
                  row.id === undefined ? "apart" : row.id === selection.word ? "chosen" : undefined
                }
                onFocusIn={() => {
                  selection.cancelPick();
                  if (row.id) selection.select(row.id);
                }}
              >
                <th scope="row">{row.name}</th>
                {COLUMNS.map((column, at) => cell(row, rank, column, at))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Cell
        label={a.comments}
        rows={Math.min(8, sentence.comments.length + 1)}
        value={sentence.comments.join("\n")}
        onCommit={(comments) => selection.edit({ comments })}
      />
    </section>
  );
}
