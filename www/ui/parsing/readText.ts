import {
  type InputFormat,
  type Parser,
  readTrees,
  type Sentence,
  type Units,
} from "../../lib/index.js";
import { hasTrees } from "./input.js";
import type { Search } from "./setup.js";
import type { Job } from "./useJob.js";

/** A text, and the parser that was given it. */
export interface Source {
  text: string;
  input: InputFormat;
  /** None when the text brought its own trees. */
  parser?: Parser;
}

export interface Reading extends Source {
  sentences: Sentence[];
  search?: Search;
}

/** The trees of a text: those it holds as CoNLL-U, or else the model's. */
export async function readText(
  job: Job,
  text: string,
  input: InputFormat,
  { model, search }: { model: string | undefined; search: Search },
  units: Units = "both",
): Promise<Reading> {
  if (hasTrees(text)) return { sentences: await job.run(() => readTrees(text)), text, input };
  const parser = await job.parser(model, text);
  const onProgress = (done: number, total: number): void => job.report({ share: done / total });
  const sentences = await job.run(() =>
    parser.parse(text, { ...search, input, units, onProgress }),
  );
  return { sentences, text, input, parser, search };
}
