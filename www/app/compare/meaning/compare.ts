import { loadLexicons } from "../../../lib/lexicons.js";
import { checkPassage, compareMeaning, type MeaningComparison } from "../../../lib/meaning.js";
import { inputOf, isConllu, languageOf } from "../../../ui/parsing/input.js";
import { type Reading, readText } from "../../../ui/parsing/readText.js";
import { type Job, loading } from "../../../ui/parsing/useJob.js";

export interface Compared {
  comparison: MeaningComparison;
  readings: [Reading, Reading];
}

/** Parses with the site's own parsers, so that no model is held twice. */
export async function compare(
  job: Job,
  [first, second]: [string, string],
  lexiconsName: string,
): Promise<Compared> {
  if (!isConllu(first)) await job.run(() => checkPassage(first, "first"));
  if (!isConllu(second)) await job.run(() => checkPassage(second, "second"));
  const languages = await job.run(() => Promise.all([languageOf(first), languageOf(second)]));
  const read = (text: string, model: string): Promise<Reading> =>
    readText(job, text, inputOf(text, {}), { model, search: {} });
  const [a, b] = [await read(first, languages[0]), await read(second, languages[1])];
  await loading(
    loadLexicons(languages, ({ loaded, total }) =>
      job.report({ model: lexiconsName, share: total ? loaded / total : undefined }),
    ),
  );
  const comparison = await job.run(() => compareMeaning(a.sentences, b.sentences, { languages }));
  return { comparison, readings: [a, b] };
}
