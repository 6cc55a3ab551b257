import { download } from "./download.js";
import type { Engine } from "./engine.js";
import { moduleUrl } from "./locations.js";
import { callsTo, type Remote } from "./remote.js";

/** Calls a method of the engine, wherever it runs. */
export type Call = Remote<Engine>;

type Methods = Record<keyof Engine, (...args: unknown[]) => unknown>;

let connection: Promise<Call> | undefined;

/** What puts back into a new engine the things that its dead predecessor held. */
export const restorers = new Set<(call: Call) => Promise<unknown>>();
/** Who is told when a running engine dies. The next call starts another. */
export const stopListeners = new Set<() => void>();

/** Starts the engine on first use, and afresh after a failure. */
export function connect(): Promise<Call> {
  connection ??= start().catch((error: unknown) => {
    connection = undefined;
    throw error;
  });
  return connection;
}

/** Calls whichever engine is running, so it stays good over a restart. */
export const callEngine = (async (name, ...args) => (await connect())(name, ...args)) as Call;

async function start(): Promise<Call> {
  let isRunning = false;
  const onStop = (): void => {
    if (!isRunning) return;
    connection = undefined;
    for (const listener of stopListeners) listener();
  };
  // The worker starts up while the module arrives.
  const worker = canStartWorker()
    ? new Worker(new URL("./worker.js", import.meta.url), { type: "module" })
    : undefined;
  const call = worker ? callsTo<Engine>(worker, { onStop }) : await inThisThread();
  try {
    await call("start", await download(moduleUrl));
  } catch (error) {
    worker?.terminate();
    throw error;
  }
  for (const restore of restorers) await restore(call);
  isRunning = true;
  return call;
}

/** Browsers refuse a worker whose script comes from another origin, such as a CDN. */
function canStartWorker(): boolean {
  return typeof Worker !== "undefined" && new URL(import.meta.url).origin === globalThis.origin;
}

async function inThisThread(): Promise<Call> {
  const methods = (await import("./engine.js")).engine as Methods;
  return (async (name, ...args) => methods[name](...args)) as Call;
}
