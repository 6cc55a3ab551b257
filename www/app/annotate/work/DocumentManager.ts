import type { InputFormat } from "../../../../pkg/annotate.js";
import type { Guess } from "../../../lib/decode.js";
import { messageOf } from "../../../lib/download.js";
import { messageFor } from "../../../lib/errors.js";
import { bytesOf } from "../../files/bytesOf.js";
import { Store } from "../../state/Store.js";
import { modelFor, segments } from "../library/segments.js";
import { lastDocument, markDocument } from "../storage/bookmarks.js";
import {
  type DocumentRecord,
  type ExportRecord,
  type ModelRecord,
  newId,
} from "../storage/database.js";
import { documentChanges, listDocuments, readDocument } from "../storage/documents.js";
import { exportLog, noteExport } from "../storage/exports.js";
import { addModel, listModels, modelBytes } from "../storage/models.js";
import { type AnnotationWorker, createWorker } from "./createWorker.js";
import { openModel } from "./openModel.js";
import { Session } from "./Session.js";
import { typing } from "./typing.js";

export interface NewDocument {
  name: string;
  text: string;
  format: InputFormat;
  /** A model's id, or "" for none. Undefined leaves it to the text's language. */
  model: string | undefined;
  /** The encoding that the file was read in, if that was a guess. */
  guess?: Guess;
  /** The file to save it back to. */
  file?: ExportRecord["file"];
}

/** The annotator's documents and models, and the document that is open. */
export class DocumentManager extends Store {
  documents: DocumentRecord[] = [];
  models: ModelRecord[] = [];
  session?: Session;
  guess?: Guess;
  busy = true;
  /** True until the document from last time has had its chance to open. */
  starting = true;
  failure?: string;
  storageRefused = false;

  constructor() {
    super();
    documentChanges.addEventListener("message", ({ data }) => {
      if (data === this.session?.saver.record.id) this.session?.saver.overtaken();
      this.refresh();
    });
    addEventListener("beforeunload", (event) => {
      const { saver, editing = 0, training } = this.session ?? {};
      const unsaved = saver?.unsaved || editing > 0 || typing.anywhere;
      if (unsaved || training?.progress) event.preventDefault();
    });
    this.refresh().then(async () => {
      if (this.documents.some(({ id }) => id === lastDocument())) await this.open(lastDocument());
      [this.busy, this.starting] = [false, false];
      this.announce();
    });
  }

  async refresh(): Promise<void> {
    const documents = await listDocuments().catch(() => undefined);
    [this.documents, this.storageRefused] = [documents ?? [], !documents];
    this.models = await listModels().catch(() => []);
    await exportLog.load().catch(() => {});
    this.announce();
  }

  open(id: string): Promise<void> {
    return this.begin(async (worker) => {
      const stored = await readDocument(id);
      if (!stored) throw new Error(messageFor("documentDeleted"));
      const session = await Session.open(stored.record, stored.sources.join(""), worker);
      session.loadModel();
      return session;
    });
  }

  create({ name, text, format, model: chosen, guess, file }: NewDocument): Promise<void> {
    const counts = { revision: 0, updated: Date.now(), sentences: 0, approved: 0 };
    return this.begin(async (worker) => {
      let [conllu, model] = [text, chosen ?? modelFor(text, format)];
      if (format !== "conllu") {
        if (model) await openModel(worker, await modelBytes(model));
        if (chosen === undefined && (await worker.call("seemsForeign", text, format))) model = "";
        conllu = model
          ? await worker.call("split", text, format)
          : await worker.call("conlluOfSegments", segments(text, format));
      }
      const session = await Session.open({ id: newId(), name, model, ...counts }, conllu, worker);
      this.guess = guess;
      if (file && format === "conllu") await noteExport(session.saver.record.id, { file });
      // A treebank stays as it came until its annotator asks for more.
      session.loadModel().then(() => (format === "conllu" ? undefined : session.proposeAll()));
      return session;
    });
  }

  close(): void {
    this.session?.close();
    [this.session, this.guess] = [undefined, undefined];
    markDocument("");
    this.announce();
    this.refresh();
  }

  /** Adds a model file to the user's own. False if it must be loaded again at the next visit. */
  async loadModel(file: File): Promise<boolean> {
    let stored = true;
    await this.attempt(async () => {
      const worker = createWorker();
      try {
        const bytes = await bytesOf(file, "model");
        await openModel(worker, bytes);
        ({ stored } = await addModel(file.name.replace(/\.arcstep$/i, ""), bytes));
      } finally {
        worker.stop();
      }
    }, file.name);
    return stored;
  }

  /** Shows that work goes on, and its failure. `subject` names the file that it is about. */
  async attempt(work: () => Promise<void>, subject?: string): Promise<void> {
    [this.busy, this.failure] = [true, undefined];
    this.announce();
    await work().catch((error: unknown) => {
      this.failure = [subject, messageOf(error)].filter(Boolean).join(": ");
    });
    this.busy = false;
    this.announce();
    this.refresh();
  }

  private begin(start: (worker: AnnotationWorker) => Promise<Session>): Promise<void> {
    return this.attempt(async () => {
      const worker = createWorker();
      try {
        const session = await start(worker);
        this.session?.close();
        this.session = session;
        markDocument(session.saver.record.id);
        const { training } = session;
        training.listen(() => training.progress ?? this.refresh());
      } catch (error) {
        worker.stop();
        throw error;
      }
    });
  }
}
