// The models that a document can use: those that come with the site, and the user's own.

import { type DownloadProgress, download } from "../../../lib/download.js";
import { messageFor } from "../../../lib/errors.js";
import { builtInUrl } from "../../../lib/locations.js";
import { committed, database, type ModelRecord, newId, STRICT } from "./database.js";

const STORES = ["models", "modelFiles"] as const;

/** Models that storage refused. They serve until the page is closed. */
const unstored = new Map<string, { record: ModelRecord; bytes: Uint8Array }>();

/** The latest first. */
export async function listModels(): Promise<ModelRecord[]> {
  const stored = await database().then(
    (opened) => opened.getAll("models"),
    () => [],
  );
  const all = [...stored, ...Array.from(unstored.values(), ({ record }) => record)];
  return all.sort((a, b) => b.created - a.created);
}

export async function addModel(
  name: string,
  bytes: Uint8Array,
  { id, created } = { id: newId(), created: Date.now() },
): Promise<{ record: ModelRecord; stored: boolean }> {
  const record = { id, name, created };
  try {
    const transaction = (await database()).transaction(STORES, "readwrite", STRICT);
    await committed(transaction, async () => {
      await transaction.objectStore("modelFiles").put(bytes, record.id);
      await transaction.objectStore("models").put(record);
    });
  } catch {
    unstored.set(record.id, { record, bytes });
  }
  return { record, stored: !unstored.has(record.id) };
}

export async function deleteModel(id: string): Promise<void> {
  if (unstored.delete(id)) return;
  const transaction = (await database()).transaction(STORES, "readwrite", STRICT);
  await committed(transaction, () =>
    Promise.all(STORES.map((store) => transaction.objectStore(store).delete(id))),
  );
}

export async function modelBytes(
  id: string,
  onProgress?: (progress: DownloadProgress) => void,
): Promise<Uint8Array> {
  const url = builtInUrl(id);
  if (url) return download(url, onProgress);
  const bytes = unstored.get(id)?.bytes ?? (await (await database()).get("modelFiles", id));
  if (!bytes) throw new Error(messageFor("modelDeleted"));
  return bytes;
}
