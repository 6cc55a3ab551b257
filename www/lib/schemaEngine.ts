// The engine's calls to the schemas module. English triples need no classifier, so that is fetched
// apart.

import type { Conversion, Converter, Sentence, Triple } from "../../pkg/schemas.js";
import { download } from "./download.js";
import { once } from "./once.js";
import { onDemand, resets } from "./onDemand.js";

const module = onDemand(
  () => import("../../pkg/schemas.js"),
  new URL("../../pkg/schemas_bg.wasm", import.meta.url),
);

const converter = once(async (): Promise<Converter> => {
  const url = new URL("../../models/ja-schemas.postcard", import.meta.url);
  const [{ Converter }, bytes] = await Promise.all([module(), download(url)]);
  return new Converter(bytes);
});

resets.add(converter.forget);

export const schemaEngine = {
  schemaCredit: async (): Promise<string> => (await converter()).credit(),
  toSchema: async (sentences: readonly Sentence[], to: Conversion): Promise<Sentence[]> =>
    (await converter()).convert(sentences, to),
  triples: async (sentences: readonly Sentence[]): Promise<Triple[][]> =>
    (await module()).plainTriples(sentences) ?? (await converter()).triples(sentences),
};
