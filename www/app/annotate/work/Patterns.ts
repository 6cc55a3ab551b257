import type { Found, Rewriting } from "../../../../pkg/treebank.js";
import { messageOf } from "../../../lib/download.js";
import { Store } from "../../state/Store.js";
import type { AnnotationWorker } from "./createWorker.js";
import type { Queue } from "./Queue.js";

/** What a rule would do, with only the first of its changes. */
export interface Preview extends Omit<Rewriting, "replacements"> {
  rule: string;
  cells: number;
  sentences: number;
}

/** The annotator's request or rule, and what came of it. */
export class Patterns extends Store {
  text = "";
  countBy = "";
  /** The request whose matches the list holds and the diagram marks. */
  request?: string;
  found?: Found;
  preview?: Preview;
  failure?: string;
  busy = false;

  constructor(
    private readonly worker: AnnotationWorker,
    private readonly queue: Queue,
  ) {
    super();
  }

  get isRule(): boolean {
    return /\bcommands\s*\{/.test(this.text.replace(/^\s*%.*/gm, ""));
  }

  type(fields: Partial<Pick<Patterns, "text" | "countBy">>): void {
    Object.assign(this, fields);
    this.forgetPreview();
  }

  /** It holds only for the document and the rule as they were. */
  forgetPreview(): void {
    this.preview = undefined;
    this.announce();
  }

  /** Searches, or for a rule shows what it would change. */
  async run(): Promise<void> {
    const { text, countBy, isRule } = this;
    [this.busy, this.failure, this.preview] = [true, undefined, undefined];
    this.announce();
    try {
      if (isRule) {
        this.preview = await this.worker.call("preview", text);
      } else {
        this.found = await this.worker.call("search", text, countBy.trim() || undefined);
        this.request = text;
        await this.queue.select({ among: this.found.sentences });
      }
    } catch (error) {
      this.clear();
      this.failure = messageOf(error);
    }
    this.busy = false;
    this.announce();
  }

  clear(): void {
    [this.request, this.found, this.failure] = [undefined, undefined, undefined];
    if (this.queue.selection.among) this.queue.select({ among: undefined });
    this.forgetPreview();
  }
}
