import type { Problem } from "../../../../pkg/annotate.js";
import type { AnnotateStrings } from "./index.js";

const MOST_NAMED = 6;

/** `forms` are those of the problem's words. */
export function problemText(problem: Problem, forms: string[], a: AnnotateStrings): string {
  const { kind, words, detail, message } = problem;
  const names = words.slice(0, MOST_NAMED).map((id, at) => a.word(forms[at] ?? "", id));
  if (words.length > MOST_NAMED) names.push("…");
  return a.problems[kind]?.(names, detail) ?? a.problem(a.rules[kind] ?? message, names, detail);
}
