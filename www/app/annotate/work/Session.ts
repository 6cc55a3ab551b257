import type {
  Change,
  Discard,
  Edit,
  ModelInfo,
  Scheme,
  Summary,
  View,
  Vocabulary,
} from "../../../../pkg/annotate.js";
import { messageOf } from "../../../lib/download.js";
import { shownName } from "../../../ui/models.js";
import { Store } from "../../state/Store.js";
import { lastSentence, markSentence } from "../storage/bookmarks.js";
import type { DocumentRecord } from "../storage/database.js";
import { modelBytes } from "../storage/models.js";
import { Saver } from "../storage/Saver.js";
import type { AnnotationWorker } from "./createWorker.js";
import type { Result } from "./engine.js";
import { exportFile, saveToFile } from "./exporting.js";
import { openModel } from "./openModel.js";
import { Patterns } from "./Patterns.js";
import { Queue } from "./Queue.js";
import { Training } from "./Training.js";

/** How many sentences the parser takes between two chances to cancel. */
const BATCH = 25;
/** How many sentences tell a document's language. */
const LANGUAGE_SAMPLE = 100;
/** A worker that dies sooner than this after a restart waits for the annotator's word. */
const LEAST_LIFE = 5000;

/** A word whose arc the parser moved after an edit, with the arc that it had. */
export interface Move {
  word: number;
  head: number | null;
  deprel: string;
}

/** One open document. The worker edits it; this mirrors its text to show, store and export. */
export class Session extends Store {
  rows: Summary[] = [];
  approved = 0;
  at = 0;
  view: View;
  moves: Move[] = [];
  vocabulary: Vocabulary = {
    upos: [],
    xpos: [],
    feats: [],
    deprel: [],
    features: [],
    attributes: [],
  };
  /** The word that a finding last led to. */
  pointed?: { at: number; word?: number };
  canUndo = false;
  canRedo = false;
  /** How many requests the worker has yet to answer. */
  waiting = 0;
  /** How many of them may change the document. */
  editing = 0;
  /** Why the last edit was refused. */
  refusal?: string;
  /** Present once the document's model is ready. */
  model?: ModelInfo;
  modelLoading?: { share?: number };
  modelFailure?: string;
  /** The model, if the document seems to be in another language, until the annotator has taken note. */
  unsuitedModel?: ModelInfo;
  /** The share that is done, while the parser goes through the whole document. */
  proposing?: number;
  /** Present once the worker has died, until the annotator has taken note. */
  workerState?: "restarted" | "stopped";
  readonly saver: Saver;
  readonly queue: Queue;
  readonly patterns: Patterns;
  readonly training = new Training();
  /** Where the annotator is going; `at` follows when the worker has answered. */
  private wanted = 0;
  private restartedAt = Number.NEGATIVE_INFINITY;

  static async open(
    record: DocumentRecord,
    conllu: string,
    worker: AnnotationWorker,
  ): Promise<Session> {
    const opened = await worker.call(
      "open",
      conllu,
      lastSentence(record.id),
      record.scheme ?? "ud",
    );
    return new Session(record, opened, worker);
  }

  private constructor(
    record: DocumentRecord,
    { change, at, view }: Result,
    readonly worker: AnnotationWorker,
  ) {
    super();
    this.saver = new Saver(record, () => this.sources());
    this.queue = new Queue(worker, () => this.rows);
    this.patterns = new Patterns(worker, this.queue);
    worker.setUps.add((call) => call("open", this.sources().join(""), this.at, this.scheme));
    worker.stopListeners.add(() => this.restart());
    [this.at, this.wanted, this.view] = [at, at, view];
    this.mirror(change);
    if (record.revision === 0) this.saver.save(this.counts());
  }

  close(): void {
    this.training.cancel();
    this.worker.stop();
  }

  /** Gives the mirrored text to a new worker, which the requests made meanwhile wait for. */
  async restart(onRequest = false): Promise<void> {
    const isWorthIt = onRequest || performance.now() - this.restartedAt > LEAST_LIFE;
    [this.workerState, this.restartedAt] = [isWorthIt ? "restarted" : "stopped", performance.now()];
    [this.canUndo, this.canRedo] = [false, false];
    this.stopProposing();
    if (!isWorthIt) return this.worker.stop();
    this.worker.start().catch(() => {
      this.worker.stop();
      this.workerState = "stopped";
      this.announce();
    });
    await this.loadModel();
  }

  noteRestart(): void {
    this.workerState = undefined;
    this.announce();
  }

  noteLanguage(): void {
    this.unsuitedModel = undefined;
    this.announce();
  }

  sources(): string[] {
    return this.rows.map(({ source }) => source);
  }

  export(): void {
    exportFile(this.saver.record, this.sources());
  }

  /** Waits for the edits under way, since the button may have ended one. */
  saveToFile(mayOverwrite: (name: string) => boolean): Promise<void> {
    const save = (): Promise<void> =>
      saveToFile(this.saver.record.id, this.sources(), mayOverwrite);
    return this.go(this.wanted).then(save);
  }

  get scheme(): Scheme {
    return this.saver.record.scheme ?? "ud";
  }

  async setScheme(scheme: Scheme): Promise<void> {
    this.saver.save({ scheme });
    await this.request(async () => {
      const [vocabulary, mistakes] = await this.worker.call("setScheme", scheme);
      this.rows = this.rows.map((row, at) => ({ ...row, mistakes: mistakes[at] ?? 0 }));
      this.suggest(vocabulary);
    });
    await this.go(this.wanted);
  }

  async pointAt(at: number, word?: number): Promise<void> {
    await this.go(Math.min(at, this.rows.length - 1));
    this.pointed = { at, word };
    this.announce();
  }

  rewrite(rule: string): void {
    this.change(() => this.worker.call("rewrite", rule, this.at));
  }

  go(at: number | undefined): Promise<boolean> {
    if (at === undefined) return Promise.resolve(false);
    this.wanted = at;
    return this.request(async () => this.show(at, await this.worker.call("view", at)));
  }

  /** Goes on or back in the queue. */
  step(by: 1 | -1): void {
    this.go(this.queue.after(this.wanted, by));
  }

  /** Edits the sentence in sight, and then shows another if one is given. False if refused. */
  async edit(
    edit: Edit,
    show = this.at,
    mayDiscard?: (discards: Discard[]) => boolean,
  ): Promise<boolean> {
    const { at } = this;
    let isDeclined = false;
    const isMade = await this.change(async () => {
      const result = await this.worker.call("editSafely", at, edit, show);
      if (!Array.isArray(result)) return result;
      isDeclined = !mayDiscard?.(result);
      return isDeclined ? undefined : this.worker.call("edit", at, edit, show);
    });
    return isMade && !isDeclined;
  }

  approve(): void {
    this.edit({ mark: "approved" }, this.queue.after(this.at, 1));
  }

  undo(): void {
    this.change(() => this.worker.call("undo", this.at));
  }

  redo(): void {
    this.change(() => this.worker.call("redo", this.at));
  }

  proposeHere(): void {
    const { at } = this;
    this.change(async () => {
      const [change, view] = await Promise.all([
        this.worker.call("propose", at, at + 1, false),
        this.worker.call("view", at),
      ]);
      return { change, at, view };
    });
  }

  /** Goes through the document in batches, between which the annotator can go on working. */
  async proposeAll(): Promise<void> {
    if (this.proposing !== undefined || !this.model) return;
    this.proposing = 0;
    let latest: Summary[] | undefined;
    for (let start = 0; this.proposing !== undefined && start < this.rows.length; start += BATCH) {
      this.proposing = start / this.rows.length;
      this.announce();
      try {
        // A run is one step to undo, unless an edit comes in between.
        const continues = latest === this.rows && this.editing === 0;
        const change = await this.worker.call("propose", start, start + BATCH, continues);
        this.keep(change);
        if (change.splices.length > 0) latest = this.rows;
        if (change.splices.some(({ at }) => at === this.wanted)) await this.go(this.wanted);
      } catch (error) {
        this.refusal = messageOf(error);
        break;
      }
    }
    this.stopProposing();
  }

  stopProposing(): void {
    this.proposing = undefined;
    this.announce();
  }

  /** Loads the document's model, or another that is to be the document's from now on. */
  async loadModel(id = this.saver.record.model): Promise<void> {
    if (id !== this.saver.record.model) this.saver.save({ model: id });
    const loading: Session["modelLoading"] = {};
    [this.model, this.modelFailure, this.modelLoading] = [undefined, undefined, loading];
    this.unsuitedModel = undefined;
    this.stopProposing();
    try {
      await this.worker.call("setModel", undefined);
      const bytes = id
        ? await modelBytes(id, ({ loaded, total }) => {
            loading.share = total ? loaded / total : undefined;
            this.announce();
          })
        : undefined;
      const isWanted = (): boolean => this.modelLoading === loading;
      const info = bytes && (await openModel(this.worker, bytes, isWanted)).info;
      if (!isWanted()) return;
      this.model = info && { ...info, name: shownName(id, info) };
      this.suggest(this.vocabulary);
    } catch (error) {
      if (this.modelLoading === loading) this.modelFailure = messageOf(error);
    }
    if (this.modelLoading !== loading) return;
    this.modelLoading = undefined;
    this.queue.forgetDoubts();
    await this.go(this.wanted);
    // Only a caution: nothing waits for it, and a dead worker is reported elsewhere.
    this.checkLanguage().catch(() => {});
  }

  private async checkLanguage(): Promise<void> {
    const { model, rows } = this;
    // One that was trained here from nothing names no language, and knows too few words to judge.
    if (!model?.language) return;
    const sample = rows.slice(0, LANGUAGE_SAMPLE).map(({ text }) => text);
    const isForeign = await this.worker.call("seemsForeign", sample.join("\n"), "lines");
    if (!isForeign || this.model !== model) return;
    this.unsuitedModel = model;
    this.announce();
  }

  private change(edit: () => Promise<Result | undefined>): Promise<boolean> {
    const from = this.wanted;
    this.editing += 1;
    return this.request(async () => {
      const result = await edit().finally(() => {
        this.editing -= 1;
      });
      if (!result) return;
      const { change, at, view } = result;
      const [before, after] = [this.view.sentence?.words ?? [], view.sentence?.words ?? []];
      const comparable = at === this.at && before.length === after.length;
      this.keep(change);
      if (this.wanted === from) this.wanted = at;
      this.show(at, view);
      const moved = before.filter(({ id }) => comparable && change.moved.includes(id));
      this.moves = moved.map(({ id, head, deprel }) => ({ word: id, head, deprel }));
    });
  }

  private async request(work: () => Promise<void>): Promise<boolean> {
    this.waiting += 1;
    this.announce();
    this.refusal = await work().then(() => undefined, messageOf);
    this.waiting -= 1;
    this.announce();
    return this.refusal === undefined;
  }

  private show(at: number, view: View): void {
    [this.at, this.view, this.moves] = [at, view, []];
    markSentence(this.saver.record.id, at);
  }

  private keep(change: Change): void {
    if (change.splices.length === 0) return;
    this.mirror(change);
    if (this.patterns.preview) this.patterns.forgetPreview();
    const splices = change.splices.map(({ at, removed, inserted }) => ({
      at,
      removed,
      inserted: inserted.map(({ source }) => source),
    }));
    this.saver.save(this.counts(), splices);
  }

  private mirror({ splices, canUndo, canRedo, vocabulary }: Change): void {
    let rows = [...this.rows];
    for (const splice of splices) {
      const { at, removed, inserted } = splice;
      if (removed === 1 && inserted.length === 1) rows[at] = inserted[0] as Summary;
      else rows = rows.slice(0, at).concat(inserted, rows.slice(at + removed));
      this.queue.follow(splice);
    }
    this.rows = rows;
    this.approved = rows.filter(({ status }) => status === "approved").length;
    [this.canUndo, this.canRedo] = [canUndo, canRedo];
    if (vocabulary) this.suggest(vocabulary);
  }

  /** The model knows subtypes, such as nsubj:pass, that the document may not have used yet. */
  private suggest(vocabulary: Vocabulary): void {
    const known = this.scheme === "ud" ? this.model?.labels : undefined;
    const labels = new Set([...vocabulary.deprel, ...(known ?? [])]);
    this.vocabulary = { ...vocabulary, deprel: [...labels].sort() };
  }

  private counts(): Partial<DocumentRecord> {
    return { sentences: this.rows.length, approved: this.approved };
  }
}
