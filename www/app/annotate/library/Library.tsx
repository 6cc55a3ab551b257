import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { ErrorText } from "../../../ui/controls/ErrorText.js";
import { Notice } from "../../../ui/controls/Notice.js";
import { FilePicker } from "../../files/FilePicker.js";
import { Activity, Approved, Button, downloadModel } from "../parts.js";
import { databaseState } from "../storage/database.js";
import { deleteDocument, readDocument } from "../storage/documents.js";
import { deleteModel } from "../storage/models.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { DocumentManager } from "../work/DocumentManager.js";
import { exportFile } from "../work/exporting.js";
import { Backups, DatabaseNotice, LastExport } from "./Keeping.js";
import { NewDocumentForm } from "./NewDocumentForm.js";
import { TwoAnnotators } from "./TwoAnnotators.js";

/** Where documents are started, and where the stored ones and the user's models are listed. */
export function Library({ manager }: { manager: DocumentManager }): ComponentChildren {
  const a = useAnnotateStrings();
  if (manager.starting)
    return (
      <>
        <DatabaseNotice />
        <Activity label={a.opening} />
      </>
    );
  return (
    <div class="library" aria-busy={manager.busy}>
      <div>
        <p class="lead">{a.lead}</p>
        <NewDocumentForm manager={manager} />
        {manager.busy && <Activity label={a.opening} />}
        {manager.failure && (
          <Notice>
            <p>
              <strong>{a.failed}</strong> <ErrorText message={manager.failure} />
            </p>
          </Notice>
        )}
        <DatabaseNotice />
        {manager.storageRefused && !databaseState.trouble && <Notice>{a.storageRefused}</Notice>}
        <TwoAnnotators manager={manager} />
      </div>
      <div>
        <Documents manager={manager} />
        <Models manager={manager} />
        <Backups manager={manager} />
      </div>
    </div>
  );
}

function Documents({ manager }: { manager: DocumentManager }): ComponentChildren {
  const a = useAnnotateStrings();
  const exportStored = async (id: string): Promise<void> => {
    const stored = await readDocument(id);
    if (stored) await exportFile(stored.record, stored.sources);
  };
  return (
    <section aria-label={a.documents}>
      <h2>{a.documents}</h2>
      {manager.documents.length === 0 && <p class="aside">{a.noDocuments}</p>}
      <ul class="stored-list">
        {manager.documents.map(({ id, name, updated, sentences, approved }) => (
          <li key={id}>
            <Button kind="plain" unavailable={manager.busy} onClick={() => manager.open(id)}>
              <bdi>{name}</bdi>
            </Button>
            <Button name={a.exportOf(name)} onClick={() => manager.attempt(() => exportStored(id))}>
              {a.export}
            </Button>
            <Button
              name={a.deleteOf(name)}
              onClick={() =>
                confirm(a.reallyDelete(name)) && manager.attempt(() => deleteDocument(id))
              }
            >
              {a.delete}
            </Button>
            <small>
              {a.date(updated)}
              <LastExport id={id} />
              <Approved done={approved} total={sentences} />
            </small>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Models({ manager }: { manager: DocumentManager }): ComponentChildren {
  const a = useAnnotateStrings();
  const [stored, setStored] = useState(true);
  return (
    <section aria-label={a.ownModels}>
      <h2>{a.ownModels}</h2>
      {manager.models.length === 0 && <p class="aside">{a.noModels}</p>}
      <ul class="stored-list">
        {manager.models.map((model) => (
          <li key={model.id}>
            <bdi>{model.name}</bdi>
            <Button
              name={a.downloadOf(model.name)}
              onClick={() => manager.attempt(() => downloadModel(model))}
            >
              {a.download}
            </Button>
            <Button
              name={a.deleteOf(model.name)}
              onClick={() =>
                confirm(a.reallyDelete(model.name)) && manager.attempt(() => deleteModel(model.id))
              }
            >
              {a.delete}
            </Button>
            <small>{a.date(model.created)}</small>
          </li>
        ))}
      </ul>
      {!stored && <Notice>{a.modelNotStored}</Notice>}
      <FilePicker label={a.loadModel} onFile={(file) => manager.loadModel(file).then(setStored)} />
    </section>
  );
}
