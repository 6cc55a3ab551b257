import { messageFor } from "../../lib/errors.js";

/** The largest files that a page opens. It holds a text several times over. */
export const MOST_MEGABYTES = { text: 100, model: 250, backup: 500, homework: 1 };

/** A file's bytes. One that is too large is refused before it is read. */
export async function bytesOf(file: Blob, kind: keyof typeof MOST_MEGABYTES): Promise<Uint8Array> {
  const [megabytes, most] = [Math.ceil(file.size / 1e6), MOST_MEGABYTES[kind]];
  if (megabytes > most) {
    throw new Error(messageFor("fileTooLarge", { size: megabytes, kind, most }));
  }
  return new Uint8Array(await file.arrayBuffer());
}
