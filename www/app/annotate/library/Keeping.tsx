// How safe the annotator's work is, and the backup of all of it.

import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { decode } from "../../../lib/decode.js";
import { Notice } from "../../../ui/controls/Notice.js";
import { bytesOf } from "../../files/bytesOf.js";
import { FilePicker } from "../../files/FilePicker.js";
import { save } from "../../shared/save.js";
import { useStore } from "../../state/Store.js";
import { Button } from "../parts.js";
import { backUp, type Restored, restore } from "../storage/backup.js";
import { databaseState } from "../storage/database.js";
import { exportLog, exportOf, noteExport } from "../storage/exports.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { DocumentManager } from "../work/DocumentManager.js";

export function LastExport({ id }: { id: string }): ComponentChildren {
  const a = useAnnotateStrings();
  useStore(exportLog);
  const { exported } = exportOf(id);
  return <span>{exported ? a.lastExport(a.date(exported)) : a.neverExported}</span>;
}

export function DatabaseNotice(): ComponentChildren {
  const a = useAnnotateStrings();
  useStore(databaseState);
  const { trouble } = databaseState;
  return trouble && <Notice>{a.databaseTroubles[trouble]}</Notice>;
}

export function Backups({ manager }: { manager: DocumentManager }): ComponentChildren {
  const a = useAnnotateStrings();
  const [restored, setRestored] = useState<Restored>();
  const [isPersistent, setPersistent] = useState(true);
  useEffect(() => {
    const asked = navigator.storage?.persisted?.() ?? Promise.resolve(false);
    asked.catch(() => false).then(setPersistent);
  }, []);

  const saveAll = async (): Promise<void> => {
    const [[file, ids], exported] = [await backUp(), Date.now()];
    save(`arcstep-backup-${new Date(exported).toISOString().slice(0, 10)}.json`, file);
    await Promise.all(ids.map((id) => noteExport(id, { exported })));
  };
  const restoreFrom = async (file: File): Promise<void> => {
    setRestored(undefined);
    setRestored(await restore(decode(await bytesOf(file, "backup")).text, a.restoredCopy));
  };
  const isEmpty = manager.documents.length + manager.models.length === 0;
  return (
    <section aria-label={a.backup}>
      <h2>{a.backup}</h2>
      {!isPersistent && <p class="aside">{a.notPersistent}</p>}
      <div class="buttons">
        <Button unavailable={isEmpty} onClick={() => manager.attempt(saveAll)}>
          {a.backUp}
        </Button>
        <FilePicker
          label={a.restore}
          onFile={(file) => manager.attempt(() => restoreFrom(file), file.name)}
        />
      </div>
      {restored && <p role="status">{a.restored(restored.documents, restored.models)}</p>}
    </section>
  );
}
