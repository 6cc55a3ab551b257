// Runs a view's work in the background, so that only the newest request reaches the screen.

import { useEffect, useState } from "preact/hooks";
import { coreWorker } from "../../lib/coreWorker.js";
import { messageOf } from "../../lib/download.js";
import type { Parser } from "../../lib/index.js";
import { WorkerStopped } from "../../lib/remote.js";
import { modelsByLanguage } from "../models.js";
import { languageOf } from "./input.js";
import { parserFor } from "./parsers.js";

export interface Progress {
  /** The model being fetched; none while parsing. */
  model?: string;
  /** From 0 to 1, when known. */
  share?: number;
}

export interface Job {
  /** Waits for the worker to be free, and gives up there if the job has been overtaken. */
  run<Result>(request: () => Promise<Result>): Promise<Result>;
  /** The model of that name or URL. Some choices leave its language to the text. */
  parser(model: string | undefined, text: string): Promise<Parser>;
  report(progress: Progress): void;
}

export interface Failure {
  message: string;
  /** Bad input must be mended; the others can be tried again. */
  kind: "input" | "loading" | "worker";
}

export interface JobState<Value> {
  /** The last result. It stays while the next is on its way, so the page does not flicker. */
  value?: Value;
  failure?: Failure;
  progress?: Progress;
  busy: boolean;
  retry: () => void;
}

type Work<Value> = (job: Job) => Promise<Value>;

/** A longer text is parsed when typing pauses, not at each key. */
const MOST_EAGER_TEXT = 5000;
const TYPING_PAUSE = 300;

class LoadingError extends Error {}

/** Marks a failure as one that can be tried again. */
export function loading<Result>(promise: Promise<Result>): Promise<Result> {
  return promise.catch((error: unknown) => Promise.reject(new LoadingError(messageOf(error))));
}

function failureOf(error: unknown): Failure {
  const other = error instanceof WorkerStopped ? "worker" : "input";
  return { message: messageOf(error), kind: error instanceof LoadingError ? "loading" : other };
}

let queue: Promise<unknown> = Promise.resolve();

function createJob(signal: AbortSignal, report: Job["report"]): Job {
  const job: Job = {
    report,
    run(request) {
      const result = queue.then(async () => {
        await loading(coreWorker.start());
        signal.throwIfAborted();
        return request();
      });
      queue = result.catch(() => {});
      return result;
    },
    async parser(chosen, text) {
      const detected = modelsByLanguage(chosen);
      const model = detected ? detected[await job.run(() => languageOf(text))] : (chosen as string);
      const parser = await loading(
        parserFor(model, ({ loaded, total }) =>
          report({ model, share: total ? loaded / total : undefined }),
        ),
      );
      report({});
      return parser;
    },
  };
  return job;
}

/** `work` runs whenever it changes, so it must be memoised. Blank text runs nothing. */
export function useJob<Value>(text: string, work: Work<Value>): JobState<Value> {
  const [ended, setEnded] = useState<{ work?: Work<Value>; value?: Value; failure?: Failure }>({});
  const [progress, setProgress] = useState<Progress>();
  const blank = !/\S/.test(text);
  const long = text.length > MOST_EAGER_TEXT;
  const busy = !blank && ended.work !== work;

  useEffect(() => {
    if (blank) setEnded({});
    if (!busy) return;
    const overtaken = new AbortController();
    const { signal } = overtaken;
    const job = createJob(signal, (next) => signal.aborted || setProgress(next));
    const start = async (): Promise<void> => {
      // Only once more, in case this very job is what kills the worker.
      const again = (error: unknown): Promise<Value> =>
        error instanceof WorkerStopped ? work(job) : Promise.reject(error);
      const outcome = await work(job)
        .catch(again)
        .then(
          (value) => ({ value }),
          (error: unknown) => ({ failure: failureOf(error) }),
        );
      if (!signal.aborted) setEnded({ work, ...outcome });
    };
    const timer = setTimeout(start, long ? TYPING_PAUSE : 0);
    return () => {
      clearTimeout(timer);
      overtaken.abort();
      setProgress(undefined);
    };
  }, [work, blank, busy, long]);

  const retry = (): void => setEnded({});
  if (blank) return { busy, retry };
  return { value: ended.value, failure: ended.failure, progress, busy, retry };
}

/** The state of a job that works on the result of an earlier one. */
export function chain<Value>(first: JobState<unknown>, second: JobState<Value>): JobState<Value> {
  if (first.failure) return { ...first, value: undefined };
  return first.busy ? { ...second, busy: true, progress: first.progress } : second;
}
