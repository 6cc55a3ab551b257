import type { InputFormat, ModelInfo, Ranking, ScoredTree, Sentence } from "../../lib/index.js";
import type { Source } from "../../ui/parsing/readText.js";
import type { Search, Setup } from "../../ui/parsing/setup.js";
import type { Job } from "../../ui/parsing/useJob.js";

export interface Measured extends Source {
  info: ModelInfo;
  search: Search;
  sentence: Sentence;
  states: number;
  milliseconds: number;
}

const MOST_RUNS = 30;
const ENOUGH_MILLISECONDS = 40;

/** Parses one sentence. One search is too short for a browser's clock, so it is repeated. */
export async function measure(
  job: Job,
  text: string,
  input: InputFormat,
  { model, search }: Setup,
): Promise<Measured> {
  const parser = await job.parser(model, text);
  const run = async (): Promise<Ranking> =>
    (await job.run(() => parser.rank(text, 1, { ...search, input, units: "both" })))[0] as Ranking;
  // The first run also warms the code up, so its time does not count.
  const { trees, states } = await run();
  let [runs, spent] = [0, 0];
  for (; runs < MOST_RUNS && spent < ENOUGH_MILLISECONDS; runs++) {
    spent += (await run()).milliseconds;
  }
  const { sentence } = trees[0] as ScoredTree;
  return {
    text,
    input,
    parser,
    info: parser.info,
    search,
    sentence,
    states,
    milliseconds: spent / runs,
  };
}
