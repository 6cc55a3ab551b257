// Both ends of the line between a page and a worker.

import { expose, wrap } from "comlink";
import { messageFor } from "./errors.js";

export type Callable<Target> = Record<keyof Target, (...args: never[]) => unknown>;

/** Calls a method of the target, wherever it runs. */
export type Remote<Target extends Callable<Target>> = <Name extends keyof Target>(
  name: Name,
  ...args: Parameters<Target[Name]>
) => Promise<Awaited<ReturnType<Target[Name]>>>;

type Methods = Record<"method", (...args: unknown[]) => unknown>;

/** The request was cut short, through no fault of its own that is known. */
export class WorkerStopped extends Error {
  constructor(cause: string) {
    super(messageFor("workerStopped", { reason: cause }));
  }
}

/** In the worker: answers the page's calls. */
export function answerCalls(target: object): void {
  expose(target);
  // No event tells of a worker that was killed, but its lock is released.
  const lifeline = `arcstep worker ${Math.random()}`;
  const hold = (): Promise<never> => new Promise(() => postMessage({ lifeline }));
  navigator.locks?.request(lifeline, hold).catch(() => {});
}

/** After a trap, as when memory runs out, the module's state cannot be trusted. */
function trapOf(error: unknown): string | undefined {
  const { name, message } = (error ?? {}) as Partial<Error>;
  return name === "RuntimeError" ? `${message}; it may be out of memory` : undefined;
}

/** Calls the methods of a target in this thread, as if it were in a worker that a trap ends. */
export function callsInPlace<Target extends Callable<Target>>(
  target: Target,
  onStop: () => void,
): Remote<Target> {
  let failure: Error | undefined;
  return (async (name: "method", ...args: unknown[]) => {
    if (failure) throw failure;
    try {
      return await (target as unknown as Methods)[name](...args);
    } catch (error) {
      const cause = trapOf(error);
      if (!cause) throw error;
      if (!failure) onStop();
      failure ??= new WorkerStopped(cause);
      throw failure;
    }
  }) as Remote<Target>;
}

/** In the page: calls a worker until the signal ends it. `onStop` hears if it dies before. */
export function callsTo<Target extends Callable<Target>>(
  worker: Worker,
  signal: AbortSignal,
  onStop: () => void,
): Remote<Target> {
  const methods = wrap<Methods>(worker);
  // A dead worker answers nothing, so its callers must be told from here.
  const waiting = new Set<(error: Error) => void>();
  let failure: Error | undefined;
  const stop = (cause: string): void => {
    if (failure) return;
    failure = new WorkerStopped(cause);
    worker.terminate();
    if (!signal.aborted) onStop();
    for (const reject of waiting) reject(failure);
  };
  signal.addEventListener("abort", () => stop("it was closed"));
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
          const cause = trapOf(error);
          if (cause) stop(cause);
          reject(error);
        })
        .finally(() => waiting.delete(reject));
    })) as Remote<Target>;
}
