import { proxy } from "comlink";
import type { Learned } from "../../../../pkg/annotate.js";
import { messageOf } from "../../../lib/download.js";
import { Store } from "../../state/Store.js";
import type { ModelRecord } from "../storage/database.js";
import { addModel, modelBytes } from "../storage/models.js";
import { type AnnotationWorker, createWorker } from "./createWorker.js";
import { openModel } from "./openModel.js";

export interface Trained {
  record: ModelRecord;
  /** False if the browser had no room for it. */
  stored: boolean;
  learned: Learned;
  seconds: number;
}

/** Trains a model in a worker of its own, so that annotation can go on meanwhile. */
export class Training extends Store {
  /** Present while it runs. */
  progress?: { stage: string; share?: number };
  result?: Trained;
  failure?: string;
  private worker?: AnnotationWorker;

  /** `gather` gives the CoNLL-U to learn from. `base` is a model's id, or "" to start from nothing. */
  async start(gather: () => Promise<string>, name: string, base: string): Promise<void> {
    this.cancel();
    const [worker, started] = [createWorker(), performance.now()];
    [this.worker, this.result, this.failure] = [worker, undefined, undefined];
    const report = (stage: string, share?: number): void => {
      if (this.worker !== worker) return;
      this.progress = { stage, share };
      this.announce();
    };
    try {
      report("");
      const start = base ? (await openModel(worker, await modelBytes(base))).files : undefined;
      const conllu = await gather();
      const [bytes, learned] = await worker.call("learn", conllu, name, start, proxy(report));
      const seconds = (performance.now() - started) / 1000;
      this.result = { ...(await addModel(name, bytes)), learned, seconds };
    } catch (error) {
      if (this.worker === worker) this.failure = messageOf(error);
    }
    if (this.worker === worker) this.cancel();
  }

  cancel(): void {
    this.worker?.stop();
    [this.worker, this.progress] = [undefined, undefined];
    this.announce();
  }
}
