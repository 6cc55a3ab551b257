import { type Call, callsTo } from "../../../lib/connection.js";
import type { Engine } from "./engine.js";

export type Ask = Call<Engine>;

/** Starts a worker, which lives until the signal ends it. */
export async function connect(signal: AbortSignal): Promise<Ask> {
  signal.throwIfAborted();
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  signal.addEventListener("abort", () => worker.terminate());
  const ask = callsTo<Engine>(worker);
  await ask("start");
  return ask;
}
