// Validating, searching, rewriting and comparing whole CoNLL-U files.

import type { Agreement, Finding, Found, Rewriting, Scheme } from "../../pkg/treebank.js";
import { coreWorker } from "./coreWorker.js";

export type { Agreement, Finding as ValidationFinding, Found, Scheme };

export interface Rewritten extends Pick<Rewriting, "changes" | "refusals"> {
  conllu: string;
}

function checkTexts(name: string, ...texts: unknown[]): void {
  if (texts.some((text) => typeof text !== "string")) throw new TypeError(`${name} takes strings.`);
}

/** What is wrong with the file, by UD's levels 1 to 3 unless another scheme is given. */
export async function validate(
  conllu: string,
  options: { scheme?: Scheme } = {},
): Promise<Finding[]> {
  checkTexts("validate", conllu);
  return coreWorker.call("validate", conllu, options.scheme ?? "ud");
}

/** The matches of a request in Grew's language. `countBy` is such as `X.lemma`. */
export async function search(
  conllu: string,
  request: string,
  options: { countBy?: string } = {},
): Promise<Found> {
  checkTexts("search", conllu, request, options.countBy ?? "");
  return coreWorker.call("search", conllu, request, options.countBy);
}

/** The whole file, changed only where the rule applies. */
export async function rewrite(conllu: string, rule: string): Promise<Rewritten> {
  checkTexts("rewrite", conllu, rule);
  const [rewritten, { changes, refusals }] = await coreWorker.call("rewrite", conllu, rule);
  return { conllu: rewritten, changes, refusals };
}

/** How far two annotations of one text agree. */
export async function agree(one: string, other: string): Promise<Agreement> {
  checkTexts("agree", one, other);
  return coreWorker.call("agreement", one, other);
}
