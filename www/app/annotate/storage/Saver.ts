import { Store } from "../../state/Store.js";
import { type DocumentRecord, newId, type StoredSplice } from "./database.js";
import { Conflict, writeDocument } from "./documents.js";

export type SaveFailure = "full" | "refused" | "conflict";

/** Writes one document's changes as they come, in order, and keeps those that it cannot write. */
export class Saver extends Store {
  failure?: SaveFailure;
  /** Whether something has changed that is not yet on disk. */
  unsaved: boolean;
  /** Whether the browser has promised not to clear the storage when it runs short of room. */
  persistent?: boolean;
  private splices: StoredSplice[] = [];
  private edits = 0;
  private hasAsked = false;
  private writing?: Promise<void>;

  /** A record of revision 0 has never been stored. */
  constructor(
    public record: DocumentRecord,
    private readonly sources: () => string[],
  ) {
    super();
    this.unsaved = record.revision === 0;
    navigator.storage?.persisted?.().then(
      (persistent) => this.notePersistence(persistent),
      () => {},
    );
  }

  save(fields: Partial<DocumentRecord>, splices: StoredSplice[] = []): void {
    this.record = { ...this.record, ...fields, updated: Date.now() };
    this.splices = this.splices.concat(splices);
    this.edits += 1;
    this.unsaved = true;
    this.retry();
    this.announce();
  }

  /** Ends when all is written, or has failed. */
  retry(): Promise<void> {
    this.writing ??= this.write().finally(() => {
      this.writing = undefined;
      if (this.unsaved && !this.failure) this.retry();
    });
    return this.writing;
  }

  /** Goes on as a new document, and leaves the stored one to the other tab. */
  async fork(name: string): Promise<void> {
    await this.writing;
    this.failure = undefined;
    this.save({ id: newId(), name, revision: 0 });
  }

  /** Another tab has written, so the next write would be refused. */
  overtaken(): void {
    this.failure = "conflict";
    this.announce();
  }

  private async write(): Promise<void> {
    while (this.unsaved && this.failure !== "conflict") {
      const { edits, splices } = this;
      const revision = this.record.revision + 1;
      try {
        const content = revision === 1 ? { sources: this.sources() } : { splices };
        await writeDocument({ ...this.record, revision }, content);
        this.record = { ...this.record, revision };
        this.splices = this.splices.slice(splices.length);
        this.unsaved = this.edits !== edits;
        this.failure = undefined;
        if (!this.hasAsked) this.askToPersist();
      } catch (error) {
        const full = error instanceof DOMException && error.name === "QuotaExceededError";
        this.failure = error instanceof Conflict ? "conflict" : full ? "full" : "refused";
      }
      this.announce();
      if (this.failure) return;
    }
  }

  private async askToPersist(): Promise<void> {
    this.hasAsked = true;
    this.notePersistence((await navigator.storage?.persist?.().catch(() => false)) ?? false);
  }

  private notePersistence(persistent: boolean): void {
    this.persistent = this.persistent || persistent;
    this.announce();
  }
}
