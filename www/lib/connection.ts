import { wrap } from "comlink";
import { download } from "./download.js";
import type { Engine } from "./engine.js";
import { moduleUrl } from "./locations.js";

/** Calls a method of the engine, wherever it runs. */
export type Call<Target extends Callable<Target> = Engine> = <Name extends keyof Target>(
  name: Name,
  ...args: Parameters<Target[Name]>
) => Promise<Awaited<ReturnType<Target[Name]>>>;

type Callable<Target> = Record<keyof Target, (...args: never[]) => unknown>;
type Methods = Record<keyof Engine, (...args: unknown[]) => unknown>;

let connection: Promise<Call> | undefined;

/** Starts the engine on first use, and afresh after a failure. */
export function connect(): Promise<Call> {
  connection ??= start().catch((error: unknown) => {
    connection = undefined;
    throw error;
  });
  return connection;
}

async function start(): Promise<Call> {
  const module = await download(moduleUrl);
  const call = typeof Worker === "undefined" ? await inThisThread() : inWorker();
  await call("start", module);
  return call;
}

async function inThisThread(): Promise<Call> {
  const methods = (await import("./engine.js")).engine as Methods;
  return (async (name, ...args) => methods[name](...args)) as Call;
}

function inWorker(): Call {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  worker.addEventListener("error", () => {
    connection = undefined;
  });
  return callsTo<Engine>(worker);
}

/** Calls the methods that a worker exposes. */
export function callsTo<Target extends Callable<Target>>(worker: Worker): Call<Target> {
  const methods = wrap<Methods>(worker);
  // A dead worker answers nothing, so its callers must be told from here.
  const waiting = new Set<(error: Error) => void>();
  let failure: Error | undefined;
  worker.addEventListener("error", ({ message }) => {
    failure = new Error(`The parser's worker stopped: ${message || "its script did not load"}`);
    worker.terminate();
    for (const reject of waiting) reject(failure);
  });
  return ((name: keyof Engine, ...args: unknown[]) =>
    new Promise<unknown>((resolve, reject) => {
      if (failure) throw failure;
      waiting.add(reject);
      methods[name](...args)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    })) as Call<Target>;
}
