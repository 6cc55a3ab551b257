// What the browser keeps. Every later release must open this, so nothing here changes its meaning:
// a new need adds a field or a store, in a new step of `upgrade`.
//
// A document is a snapshot of its sentences' CoNLL-U and the splices made since. Reading it back
// takes no more than `Array.splice`, and no code that parses or edits.

import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Scheme } from "../../../../pkg/annotate.js";
import { type Once, once } from "../../../lib/once.js";
import { Store } from "../../state/Store.js";

const NAME = "arcstep-annotate";
const VERSION = 2;

export interface DocumentRecord {
  id: string;
  name: string;
  /** A built-in model's name, a stored model's id, or "" for none. */
  model: string;
  /** Counts the writes. One succeeds only if it starts from the stored revision. */
  revision: number;
  /** In milliseconds since 1970. */
  updated: number;
  sentences: number;
  approved: number;
  /** UD if there is none. */
  scheme?: Scheme;
}

export interface ExportRecord {
  /** The document's. */
  id: string;
  /** In milliseconds since 1970. */
  exported?: number;
  /** The file that it came from, and that file's time when it was last read or written. */
  file?: { handle: FileSystemFileHandle; modified: number };
}

export interface StoredSplice {
  at: number;
  removed: number;
  inserted: string[];
}

export interface ModelRecord {
  id: string;
  name: string;
  /** In milliseconds since 1970. */
  created: number;
}

interface Schema extends DBSchema {
  documents: { key: string; value: DocumentRecord };
  /** By document. Joined, the sources are the file. */
  snapshots: { key: string; value: { sources: string[] } };
  /** By document and revision. */
  changes: { key: [string, number]; value: { splices: StoredSplice[] } };
  models: { key: string; value: ModelRecord };
  /** By model. */
  modelFiles: { key: string; value: Uint8Array };
  exports: { key: string; value: ExportRecord };
}

class DatabaseState extends Store {
  /** An older release in another tab holds the upgrade up, or a newer one has made its own. */
  trouble?: "blocked" | "newer";

  set(trouble: DatabaseState["trouble"]): void {
    this.trouble = trouble;
    this.announce();
  }
}

export const databaseState: DatabaseState = new DatabaseState();

async function open(): Promise<IDBPDatabase<Schema>> {
  const opened: IDBPDatabase<Schema> = await openDB<Schema>(NAME, VERSION, {
    upgrade(database, from) {
      if (from < 1) {
        database.createObjectStore("documents", { keyPath: "id" });
        database.createObjectStore("snapshots");
        database.createObjectStore("changes");
        database.createObjectStore("models", { keyPath: "id" });
        database.createObjectStore("modelFiles");
      }
      if (from < 2) database.createObjectStore("exports", { keyPath: "id" });
    },
    blocked: () => databaseState.set("blocked"),
    // A newer release in another tab must be able to upgrade.
    blocking() {
      opened.close();
      database.forget();
    },
    terminated: () => database.forget(),
  }).catch((error: unknown) => {
    const isNewer = error instanceof DOMException && error.name === "VersionError";
    databaseState.set(isNewer ? "newer" : undefined);
    throw error;
  });
  databaseState.set(undefined);
  return opened;
}

export const database: Once<IDBPDatabase<Schema>> = once(open);

/** `randomUUID` is missing from a site that is served without TLS. */
export function newId(): string {
  const parts = crypto.getRandomValues(new Uint32Array(3));
  return Array.from(parts, (part) => part.toString(36)).join("-");
}

/**
 * Makes a transaction's writes, all or none, and waits until they are on disk. A refusal for lack
 * of room is the transaction's error, and its requests only say that they were aborted.
 */
export async function committed(
  transaction: { done: Promise<void>; error: DOMException | null; abort(): void },
  write: () => Promise<unknown>,
): Promise<void> {
  const done = transaction.done.catch((error: unknown) => error ?? new Error("aborted"));
  let failure: unknown;
  try {
    await write();
  } catch (error) {
    failure = error;
    try {
      transaction.abort();
    } catch {
      // It has ended already.
    }
  }
  const ending = await done;
  if (failure ?? ending) throw transaction.error ?? failure ?? ending;
}

export const STRICT = { durability: "strict" } as const;
