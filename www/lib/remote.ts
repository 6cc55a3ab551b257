// Both ends of the line between a page and a worker.

import { expose, wrap } from "comlink";

export type Callable<Target> = Record<keyof Target, (...args: never[]) => unknown>;

/** Calls a method of the target, wherever it runs. */
export type Remote<Target extends Callable<Target>> = <Name extends keyof Target>(
  name: Name,
  ...args: Parameters<Target[Name]>
) => Promise<Awaited<ReturnType<Target[Name]>>>;

type Methods = Record<"method", (...args: unknown[]) => unknown>;

/** The request was cut short, through no fault of its own that is known. */
export class WorkerStopped extends Error {}

/** In the worker: answers the page's calls. */
export function answerCalls(target: object): void {
  expose(target);
  // No event tells of a worker that was killed, but its lock is released.
  const lifeline = `arcstep worker ${Math.random()}`;
  const hold = (): Promise<never> => new Promise(() => postMessage({ lifeline }));
  navigator.locks?.request(lifeline, hold).catch(() => {});
}

interface Watch {
  /** Called once, if the worker dies before the signal ends it. */
  onStop?: () => void;
  signal?: AbortSignal;
}

/** In the page: calls the methods of a worker. */
export function callsTo<Target extends Callable<Target>>(
  worker: Worker,
  { onStop, signal }: Watch = {},
): Remote<Target> {
  const methods = wrap<Methods>(worker);
  // A dead worker answers nothing, so its callers must be told from here.
  const waiting = new Set<(error: Error) => void>();
  let failure: Error | undefined;
  const stop = (cause: string): void => {
    if (failure || signal?.aborted) return;
    failure = new WorkerStopped(`The parser's worker stopped: ${cause}`);
    worker.terminate();
    onStop?.();
    for (const reject of waiting) reject(failure);
  };
  signal?.addEventListener("abort", () => worker.terminate());
  worker.addEventListener("error", ({ message }) => stop(message || "its script did not load"));
  worker.addEventListener("message", ({ data }) => {
    if (!data?.lifeline) return;
    navigator.locks.request(data.lifeline, () => stop("the browser ended it")).catch(() => {});
  });
  return ((name: "method", ...args: unknown[]) =>
    new Promise<unknown>((resolve, reject) => {
      if (failure) throw failure;
      waiting.add(reject);
      methods[name](...args)
        .then(resolve, (error: Error | undefined) => {
          // After a trap, as when memory runs out, the module's state cannot be trusted.
          if (error?.name === "RuntimeError") stop(`${error.message}; it may be out of memory`);
          reject(error);
        })
        .finally(() => waiting.delete(reject));
    })) as Remote<Target>;
}
