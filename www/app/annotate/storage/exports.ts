// Where each document came from, and when it last left the browser.

import { Store } from "../../state/Store.js";
import { database, type ExportRecord } from "./database.js";

const known = new Map<string, ExportRecord>();

class ExportLog extends Store {
  async load(): Promise<void> {
    const stored = await database().then((opened) => opened.getAll("exports"));
    for (const record of stored) known.set(record.id, record);
    this.announce();
  }

  async note(id: string, changes: Omit<ExportRecord, "id">): Promise<void> {
    const record = { ...exportOf(id), ...changes };
    known.set(id, record);
    this.announce();
    // An export is most needed when storage fails, so that must not spoil it.
    await database()
      .then((opened) => opened.put("exports", record))
      .catch(() => {});
  }
}

export const exportLog: ExportLog = new ExportLog();

export const exportOf = (id: string): ExportRecord => known.get(id) ?? { id };
export const noteExport: ExportLog["note"] = (id, changes) => exportLog.note(id, changes);
