import { messageFor, withDetail } from "./errors.js";

export interface DownloadProgress {
  /** Bytes of the file received so far. */
  loaded: number;
  /** The file's size, or null while the server has not told it. */
  total: number | null;
}

type OnProgress = (progress: DownloadProgress) => void;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export async function download(url: URL, onProgress?: OnProgress): Promise<Uint8Array> {
  const files = url.protocol === "file:" && globalThis.process?.getBuiltinModule("node:fs");
  try {
    const bytes = await (files ? files.promises.readFile(url) : fetchBytes(url, onProgress));
    onProgress?.({ loaded: bytes.length, total: bytes.length });
    return bytes;
  } catch (cause) {
    const message = files
      ? `Could not read ${url}: ${messageOf(cause)}`
      : messageFor("notDownloaded", { url, cause: messageOf(cause) });
    throw withDetail(new Error(message, { cause }));
  }
}

async function fetchBytes(url: URL, onProgress?: OnProgress): Promise<Uint8Array> {
  const { ok, status, headers, body } = await fetch(url);
  if (!ok || !body) throw new Error(messageFor("serverAnswered", { status }));
  // The length of a compressed reply is not that of the file.
  const length = headers.has("content-encoding") ? 0 : Number(headers.get("content-length"));
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  let loaded = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    loaded += read.value.length;
    onProgress?.({ loaded, total: loaded <= length ? length : null });
  }
  // Joining them as a Blob would send them through another process.
  const bytes = new Uint8Array(loaded);
  let start = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, start);
    start += chunk.length;
  }
  return bytes;
}
