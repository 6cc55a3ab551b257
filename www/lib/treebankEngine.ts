// The engine's calls to the treebank module.

import type * as wasm from "../../pkg/treebank.js";
import { onDemand } from "./onDemand.js";

export const treebankModule = onDemand(
  () => import("../../pkg/treebank.js"),
  new URL("../../pkg/treebank_bg.wasm", import.meta.url),
);

async function inTreebank<T>(conllu: string, work: (treebank: wasm.Treebank) => T): Promise<T> {
  const treebank = new (await treebankModule()).Treebank(conllu);
  try {
    return work(treebank);
  } finally {
    treebank.free();
  }
}

function inReadable<T>(conllu: string, work: (treebank: wasm.Treebank) => T): Promise<T> {
  return inTreebank(conllu, (treebank) => {
    treebank.checkReadable();
    return work(treebank);
  });
}

export const treebankEngine = {
  validate: (conllu: string, scheme: wasm.Scheme): Promise<wasm.Finding[]> =>
    inTreebank(conllu, (treebank) => treebank.validate(scheme)),
  search: (conllu: string, request: string, countBy?: string): Promise<wasm.Found> =>
    inReadable(conllu, (treebank) => treebank.search(request, countBy)),
  rewrite: (conllu: string, rule: string): Promise<[string, wasm.Rewriting]> =>
    inReadable(conllu, (treebank) => treebank.rewrite(rule)),
  agreement: async (one: string, other: string): Promise<wasm.Agreement> =>
    (await treebankModule()).agreement(one, other),
};
