// What programs written against a release rely on. Add to these lists, but take nothing from them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as arcstep from "arcstep";

function assertHas(names, expected) {
  const lost = expected.split(/\s+/).filter((name) => !names.includes(name));
  assert.deepEqual(lost, []);
}

const declared = (file) => readFileSync(`build/lib/${file}.d.ts`, "utf8").split(/\W+/);

test("the package keeps its functions, its members and the fields of its results", async () => {
  assertHas(Object.keys(arcstep), "detectLanguage load readConllu toConllu traceOracle");
  assertHas(Object.keys(arcstep), "toSchema triples");
  const parser = await arcstep.load("en");
  const meaning = await arcstep.compareMeaning("Dogs run.", "Dogs run.");
  const [[ranking], trace] = [await parser.rank("Go", 1), await parser.trace("Go")];
  for (const [object, names] of [
    [parser, "info parse rank trace seemsForeign dispose"],
    [parser.info, "name language system credit licence search labels templates"],
    [meaning, "score parts languages graphs links findings credits"],
    [meaning.parts[0], "name value fromThesis"],
    [meaning.graphs[0].nodes[0], "concept kind negated sentence words"],
    [meaning.graphs[0].edges[0], "relation from to"],
    [meaning.links[0], "first second similarity basis agrees"],
    [meaning.findings[0], "verdict topic first second"],
    [meaning.findings[0].first, "text nodes edges"],
    [ranking, "trees states milliseconds"],
    [ranking.trees[0], "score sentence"],
    [trace, "system sentence start steps states"],
    [trace.sentence, "text comments words multiwordTokens emptyNodes"],
    [trace.sentence.words[0], "id form lemma upos xpos feats head deprel deps misc start end"],
    [trace.start, "stacks queue arcs prediction"],
    [trace.steps[1], "action move arc target score state beam dropped pruned"],
    [trace.steps[1].arc, "head dependent label"],
    [trace.steps[1].beam[0], "action score parent chosen merged top stray"],
  ]) {
    assertHas(Object.keys(object), names);
  }
});

test("it keeps its types", () => {
  assertHas(
    declared("index"),
    `Arc Candidate Configuration DownloadProgress EmptyNode Hypothesis InputFormat LoadOptions
    ModelInfo ModelName MultiwordToken NamedStack OracleOptions ParseOptions Parser Prediction Ranking
    ScoredTree SearchSettings Sentence Step SystemName Trace TraceOptions WidthPolicy Word`,
  );
  assertHas(declared("index"), "Role Schema SchemaOptions Term Triple");
  assertHas(
    declared("index"),
    `Basis Finding Language MeaningComparison MeaningEdge MeaningGraph MeaningNode MeaningOptions
    NodeLink ScorePart Statement`,
  );
  assertHas(declared("elementTypes"), "ArcDiagramElement ArcStepperElement DisplacyDocument");
});

test("it keeps its elements and their attributes", async () => {
  const defined = new Map();
  globalThis.customElements = { get: () => undefined, define: (...pair) => defined.set(...pair) };
  await import("arcstep/elements");
  for (const name of ["arc-diagram", "arc-stepper"]) {
    assertHas(
      defined.get(name).observedAttributes,
      "text src model input beam policy gap merge sentence editable lang step oracle panels checksum",
    );
  }
});
