import { committed, type DocumentRecord, database, STRICT, type StoredSplice } from "./database.js";

const STORES = ["documents", "snapshots", "changes"] as const;
/** Opening a document with more changes than this folds them into its snapshot. */
const MOST_CHANGES = 200;

/** Another tab has changed or deleted the document since this one read it. */
export class Conflict extends Error {}

export interface StoredDocument {
  record: DocumentRecord;
  sources: string[];
}

/** Tells other tabs the id of each document that changes. */
export const documentChanges: BroadcastChannel = new BroadcastChannel("arcstep-annotate");

function changesOf(id: string, last = Number.POSITIVE_INFINITY): IDBKeyRange {
  return IDBKeyRange.bound([id, 0], [id, last]);
}

/** The latest first. */
export async function listDocuments(): Promise<DocumentRecord[]> {
  return (await (await database()).getAll("documents")).sort((a, b) => b.updated - a.updated);
}

export async function readDocument(id: string): Promise<StoredDocument | undefined> {
  const transaction = (await database()).transaction(STORES);
  const [record, snapshot, changes] = await Promise.all([
    transaction.objectStore("documents").get(id),
    transaction.objectStore("snapshots").get(id),
    transaction.objectStore("changes").getAll(changesOf(id)),
    transaction.done,
  ]);
  if (!record || !snapshot) return undefined;
  const { sources } = snapshot;
  for (const { at, removed, inserted } of changes.flatMap(({ splices }) => splices)) {
    sources.splice(at, removed, ...inserted);
  }
  // The document is whole either way, so a failure here loses nothing.
  if (changes.length > MOST_CHANGES) fold(record, [...sources]).catch(() => {});
  return { record, sources };
}

async function fold({ id, revision }: DocumentRecord, sources: string[]): Promise<void> {
  const transaction = (await database()).transaction(STORES, "readwrite", STRICT);
  await committed(transaction, async () => {
    if ((await transaction.objectStore("documents").get(id))?.revision !== revision) return;
    await transaction.objectStore("snapshots").put({ sources }, id);
    await transaction.objectStore("changes").delete(changesOf(id, revision));
  });
}

/** Writes a revision: the first with all its sources, a later one with its splices. */
export async function writeDocument(
  record: DocumentRecord,
  content: { sources: string[] } | { splices: StoredSplice[] },
): Promise<void> {
  const { id, revision } = record;
  const transaction = (await database()).transaction(STORES, "readwrite", STRICT);
  await committed(transaction, async () => {
    const stored = await transaction.objectStore("documents").get(id);
    if ((stored?.revision ?? 0) !== revision - 1) throw new Conflict();
    await Promise.all([
      "sources" in content
        ? transaction.objectStore("snapshots").put(content, id)
        : transaction.objectStore("changes").put(content, [id, revision]),
      transaction.objectStore("documents").put(record),
    ]);
  });
  documentChanges.postMessage(id);
}

export async function deleteDocument(id: string): Promise<void> {
  const transaction = (await database()).transaction(
    [...STORES, "exports"] as const,
    "readwrite",
    STRICT,
  );
  await committed(transaction, async () => {
    await transaction.objectStore("documents").delete(id);
    await transaction.objectStore("snapshots").delete(id);
    await transaction.objectStore("exports").delete(id);
    await transaction.objectStore("changes").delete(changesOf(id));
  });
  documentChanges.postMessage(id);
}
