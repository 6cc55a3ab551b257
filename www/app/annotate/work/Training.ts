import { proxy } from "comlink";
import type { Learned } from "../../../../pkg/annotate.js";
import { messageOf } from "../../../lib/download.js";
import type { ModelRecord } from "../storage/database.js";
import { addModel, modelBytes, withBase } from "../storage/models.js";
import { connect } from "./connect.js";
import { Store } from "./Store.js";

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
  private life?: AbortController;

  /** `gather` gives the CoNLL-U to learn from. `base` is a model's id, or "" to start from nothing. */
  async start(gather: () => Promise<string>, name: string, base: string): Promise<void> {
    this.cancel();
    const [life, started] = [new AbortController(), performance.now()];
    [this.life, this.result, this.failure] = [life, undefined, undefined];
    const report = (stage: string, share?: number): void => {
      if (life.signal.aborted) return;
      this.progress = { stage, share };
      this.announce();
    };
    try {
      report("");
      const ask = await connect(life.signal);
      const start = base ? await withBase(ask, await modelBytes(base)) : undefined;
      const [bytes, learned] = await ask("learn", await gather(), name, start, proxy(report));
      const seconds = (performance.now() - started) / 1000;
      this.result = { ...(await addModel(name, bytes)), learned, seconds };
    } catch (error) {
      if (!life.signal.aborted) this.failure = messageOf(error);
    }
    if (this.life === life) this.cancel();
  }

  cancel(): void {
    this.life?.abort();
    this.progress = undefined;
    this.announce();
  }
}
