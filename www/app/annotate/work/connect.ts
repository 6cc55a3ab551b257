import { callsTo, type Remote } from "../../../lib/remote.js";
import type { Engine } from "./engine.js";

export type Ask = Remote<Engine>;

/** Starts a worker, which lives until the signal ends it. `onStop` hears if it dies before. */
export async function connect(signal: AbortSignal, onStop?: () => void): Promise<Ask> {
  signal.throwIfAborted();
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  const ask = callsTo<Engine>(worker, { signal, onStop });
  await ask("start");
  return ask;
}
