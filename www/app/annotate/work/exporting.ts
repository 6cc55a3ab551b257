// Getting a document out of the browser, and remembering when that was.

import { save } from "../../shared/save.js";
import type { DocumentRecord } from "../storage/database.js";
import { exportOf, noteExport } from "../storage/exports.js";

/** Only Chromium has these. */
interface Handle extends FileSystemFileHandle {
  requestPermission?(options: { mode: "readwrite" }): Promise<PermissionState>;
}
const { showOpenFilePicker } = globalThis as { showOpenFilePicker?: () => Promise<Handle[]> };

/** Asks for a file that can later be written to, where the browser allows that. */
export const pickWritable: (() => Promise<FileSystemFileHandle | undefined>) | undefined =
  showOpenFilePicker &&
  (() =>
    showOpenFilePicker().then(
      ([handle]) => handle,
      () => undefined,
    ));

export async function exportFile({ id, name }: DocumentRecord, sources: string[]): Promise<void> {
  save(`${name}.conllu`, new Blob(sources));
  await noteExport(id, { exported: Date.now() });
}

/** Writes over the file that the document came from. `mayOverwrite` is asked if that has changed. */
export async function saveToFile(
  id: string,
  sources: string[],
  mayOverwrite: (name: string) => boolean,
): Promise<void> {
  const { file } = exportOf(id);
  if (!file) return;
  const handle: Handle = file.handle;
  await handle.requestPermission?.({ mode: "readwrite" });
  const hasChanged = (await handle.getFile()).lastModified !== file.modified;
  if (hasChanged && !mayOverwrite(handle.name)) return;
  // The browser puts the new file in place only when it is whole.
  const stream = await handle.createWritable();
  await stream.write(new Blob(sources));
  await stream.close();
  const modified = (await handle.getFile()).lastModified;
  await noteExport(id, { exported: Date.now(), file: { handle, modified } });
}
