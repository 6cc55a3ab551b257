// All documents and models in one JSON file. Every later release must restore it.

import type { Scheme } from "../../../../pkg/annotate.js";
import { messageFor } from "../../../lib/errors.js";
import { type DocumentRecord, type ModelRecord, newId } from "./database.js";
import { listDocuments, readDocument, type StoredDocument, writeDocument } from "./documents.js";
import { addModel, listModels, modelBytes } from "./models.js";

const FORMAT = "arcstep-backup";
const VERSION = 1;
/** As many bytes as a call takes arguments, and a multiple of three. */
const BYTES_AT_ONCE = 30_000;

interface Backup {
  format: typeof FORMAT;
  version: number;
  documents: StoredDocument[];
  models: { record: ModelRecord; base64: string }[];
}

export interface Restored {
  documents: number;
  models: number;
}

function base64Of(bytes: Uint8Array): string {
  const parts = [];
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    parts.push(btoa(String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE))));
  }
  return parts.join("");
}

async function storedDocuments(): Promise<StoredDocument[]> {
  const all = await Promise.all((await listDocuments()).map(({ id }) => readDocument(id)));
  return all.filter((stored) => stored !== undefined);
}

/** The file, and the ids of the documents in it. */
export async function backUp(): Promise<[Blob, string[]]> {
  const models = (await listModels()).map(async (record) => {
    return { record, base64: base64Of(await modelBytes(record.id)) };
  });
  const backup: Backup = {
    format: FORMAT,
    version: VERSION,
    documents: await storedDocuments(),
    models: await Promise.all(models),
  };
  return [new Blob([JSON.stringify(backup)]), backup.documents.map(({ record }) => record.id)];
}

const isText = (value: unknown): boolean => typeof value === "string";
const areTexts = (values: unknown): boolean => Array.isArray(values) && values.every(isText);
const isTime = (value: number): boolean => Number.isFinite(value) && Math.abs(value) < 8e15;

function isScheme(scheme: Scheme = "ud"): boolean {
  if (scheme === "ud" || scheme === "sud") return true;
  return areTexts(scheme.own.tags) && areTexts(scheme.own.labels);
}

function isDocument({ record, sources }: StoredDocument): boolean {
  const { id, name, model, updated, sentences, approved, scheme } = record;
  const hasNumbers = isTime(updated) && [sentences, approved].every(Number.isInteger);
  return areTexts([id, name, model]) && hasNumbers && isScheme(scheme) && areTexts(sources);
}

/** Checks all of it, so that a damaged file changes nothing. */
function read(text: string): [StoredDocument[], [ModelRecord, Uint8Array][]] {
  let isNewer = false;
  try {
    const { format, version, documents, models }: Backup = JSON.parse(text);
    isNewer = format === FORMAT && version > VERSION;
    const isModel = ({ record }: Backup["models"][0]): boolean =>
      areTexts([record.id, record.name]) && isTime(record.created);
    if (format === FORMAT && !isNewer && documents.every(isDocument) && models.every(isModel)) {
      const bytesOf = (base64: string): Uint8Array =>
        Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      return [documents, models.map(({ record, base64 }) => [record, bytesOf(base64)])];
    }
  } catch {
    // Whatever cannot be read as a backup gets the same answer.
  }
  throw new Error(messageFor(isNewer ? "newerBackup" : "notBackup"));
}

/** Adds what the browser lacks. A document that differs from the stored one becomes a copy. */
export async function restore(text: string, copyOf: (name: string) => string): Promise<Restored> {
  const [documents, models] = read(text);
  const [stored, ownModels] = await Promise.all([storedDocuments(), listModels()]);
  const restored = { documents: 0, models: 0 };
  for (const [record, bytes] of models) {
    if (ownModels.some(({ id }) => id === record.id)) continue;
    if (!(await addModel(record.name, bytes, record)).stored)
      throw new Error(messageFor("storageFull"));
    restored.models += 1;
  }
  for (const { record, sources } of documents) {
    const [names, conllu] = [[record.name, copyOf(record.name)], sources.join("")];
    const isSame = (own: StoredDocument): boolean =>
      (own.record.id === record.id || names.includes(own.record.name)) &&
      own.sources.join("") === conllu;
    if (stored.some(isSame)) continue;
    const isTaken = stored.some((own) => own.record.id === record.id);
    const copy: Partial<DocumentRecord> = isTaken ? { id: newId(), name: names[1] } : {};
    await writeDocument({ ...record, ...copy, revision: 1 }, { sources });
    restored.documents += 1;
  }
  return restored;
}
