// What Annotate asks of the WebAssembly modules. One worker edits; another trains, and is
// terminated to cancel.

import type * as wasm from "../../../../pkg/annotate.js";
import type * as whole from "../../../../pkg/treebank.js";
import { onDemand } from "../../../lib/onDemand.js";
import { treebankModule } from "../../../lib/treebankEngine.js";
import { learnerUrl, moduleUrl } from "./moduleUrl.js";
import type { Preview } from "./Patterns.js";

/** A model's file, with the file whose segmenter and tagger it shares, if it does. */
export interface ModelFiles {
  bytes: Uint8Array;
  base?: Uint8Array;
}

/** A change, with the sentence to show after it. */
export interface Result {
  change: wasm.Change;
  at: number;
  view: wasm.View;
}

/** Background work yields to edits after so many milliseconds. */
const TURN = 25;
const REPORT_INTERVAL = 100;
const MOST_CHANGES_SHOWN = 200;

const module = onDemand(() => import("../../../../pkg/annotate.js"), moduleUrl);
const learner = onDemand(() => import("../../../../pkg/learn.js"), learnerUrl);
let editor: wasm.Editor;
let length = 0;
/** The document as the treebank module holds it, once something has needed that. */
let copy: whole.Treebank | undefined;

async function treebank(): Promise<whole.Treebank> {
  const { Treebank } = await treebankModule();
  copy ??= new Treebank(editor.text());
  return copy;
}

function followed(change: wasm.Change): wasm.Change {
  for (const { at, removed, inserted } of change.splices) {
    length += inserted.length - removed;
    copy?.splice(
      at,
      removed,
      inserted.map(({ source }) => source),
    );
  }
  return change;
}

function showing(change: wasm.Change, wanted: number): Result {
  followed(change);
  const at = Math.max(0, Math.min(wanted, length - 1));
  return { change, at, view: editor.view(at) };
}

/** Undo goes to the sentence that it changes, unless the one in sight is among them. */
function revisiting(change: wasm.Change, at: number): Result {
  const inSight = change.splices.some((splice) => splice.at === at);
  return showing(change, inSight ? at : (change.splices[0]?.at ?? at));
}

export const engine = {
  async start(): Promise<void> {
    editor = new (await module()).Editor();
  },
  setModel(files: ModelFiles | undefined): wasm.ModelInfo | undefined {
    editor.clearModel();
    return files && editor.setModel(files.bytes, files.base);
  },
  open(conllu: string, at: number, scheme: wasm.Scheme): Result {
    const change = editor.open(conllu, scheme);
    [length, copy] = [0, undefined];
    return showing(change, at);
  },
  view: (at: number): wasm.View => editor.view(at),
  edit: (at: number, edit: wasm.Edit, show: number): Result => showing(editor.edit(at, edit), show),
  /** Makes the edit only if it discards nothing, and otherwise says what it would. */
  editSafely(at: number, edit: wasm.Edit, show: number): Result | wasm.Discard[] {
    const discards = editor.discards(at, edit);
    return discards.length > 0 ? discards : engine.edit(at, edit, show);
  },
  setScheme: (scheme: wasm.Scheme): [wasm.Vocabulary, number[]] => editor.setScheme(scheme),
  async prepare(): Promise<void> {
    await treebank();
  },
  validate: async (scheme: wasm.Scheme): Promise<whole.Finding[]> =>
    (await treebank()).validate(scheme),
  variations: async (): Promise<whole.Variation[]> => (await treebank()).variations(),
  search: async (request: string, countBy?: string): Promise<whole.Found> =>
    (await treebank()).search(request, countBy),
  highlight: async (request: string, at: number): Promise<whole.Highlight> =>
    (await treebank()).highlight(request, at),
  async preview(rule: string): Promise<Preview> {
    const { changes, replacements, refusals } = (await treebank()).rewriting(rule);
    const [cells, sentences] = [changes.length, replacements.length];
    return { rule, cells, sentences, refusals, changes: changes.slice(0, MOST_CHANGES_SHOWN) };
  },
  async rewrite(rule: string, at: number): Promise<Result> {
    const { replacements } = (await treebank()).rewriting(rule);
    return revisiting(editor.replace(replacements), at);
  },
  async compare(
    one: string,
    other: string,
  ): Promise<{ agreement: whole.Agreement; merged: string }> {
    const { agreement, merge } = await treebankModule();
    return { agreement: agreement(one, other), merged: merge(one, other) };
  },
  undo: (at: number): Result => revisiting(editor.undo(), at),
  redo: (at: number): Result => revisiting(editor.redo(), at),
  propose: (start: number, end: number, continues: boolean): wasm.Change =>
    followed(editor.propose(start, end, continues)),
  find: (field: wasm.Field, wanted: string): number[] => editor.find(field, wanted),
  /** The doubt of as many of the sentences as fit in one turn. */
  doubts(places: number[]): number[] {
    const [started, doubts] = [performance.now(), [] as number[]];
    for (const at of places) {
      doubts.push(editor.doubt(at));
      if (performance.now() - started > TURN) break;
    }
    return doubts;
  },
  seemsForeign: (text: string, format: wasm.InputFormat): boolean =>
    editor.seemsForeign(text, format),
  split: (text: string, format: wasm.InputFormat): string => editor.split(text, format),
  async learn(
    conllu: string,
    name: string,
    start: ModelFiles | undefined,
    onProgress: (stage: string, share: number) => void,
  ): Promise<[Uint8Array, wasm.Learned]> {
    let [stage, total, done, reported] = ["", 1, 0, 0];
    const report = (units: number, begins?: string): void => {
      if (begins) [stage, total, done] = [begins, units, 0];
      else done += units;
      if (!begins && performance.now() - reported < REPORT_INTERVAL) return;
      reported = performance.now();
      onProgress(stage, done / total);
    };
    return (await learner()).learn(conllu, name, report, start?.bytes, start?.base);
  },
  baseOf: async (bytes: Uint8Array): Promise<string | undefined> =>
    (await module()).Editor.baseOf(bytes),
  conlluOfSegments: async (sentences: string[][]): Promise<string> =>
    (await module()).conlluOfSegments(sentences),
};

export type Engine = typeof engine;
