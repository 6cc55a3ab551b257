import { WorkerClient } from "../../../lib/WorkerClient.js";
import type { Engine } from "./engine.js";

export type AnnotationWorker = WorkerClient<Engine>;

/** A worker for one document or one task. Whoever creates it stops it. */
export function createWorker(): AnnotationWorker {
  const worker = new WorkerClient<Engine>(
    () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
  );
  worker.setUps.add((call) => call("start"));
  return worker;
}
