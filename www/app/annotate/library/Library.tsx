import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { FilePicker } from "../../files/FilePicker.js";
import { Notice } from "../../shared/Notice.js";
import { Activity, Approved, Button, downloadModel } from "../parts.js";
import { deleteDocument, readDocument } from "../storage/documents.js";
import { deleteModel } from "../storage/models.js";
import { useWords } from "../strings/index.js";
import type { Desk } from "../work/Desk.js";
import { exportFile } from "../work/Session.js";
import { NewDocumentForm } from "./NewDocumentForm.js";

/** Where documents are started, and where the stored ones and the user's models are listed. */
export function Library({ desk }: { desk: Desk }): ComponentChildren {
  const a = useWords();
  if (desk.starting) return <Activity label={a.opening} />;
  return (
    <div class="library" aria-busy={desk.busy}>
      <div>
        <p class="lead">{a.lead}</p>
        <NewDocumentForm desk={desk} />
        {desk.busy && <Activity label={a.opening} />}
        {desk.failure && (
          <Notice>
            <p>
              <strong>{a.failed}</strong> <span lang="en">{desk.failure}</span>
            </p>
          </Notice>
        )}
        {desk.storageRefused && <Notice>{a.storageRefused}</Notice>}
      </div>
      <div>
        <Documents desk={desk} />
        <Models desk={desk} />
      </div>
    </div>
  );
}

function Documents({ desk }: { desk: Desk }): ComponentChildren {
  const a = useWords();
  const exportStored = async (id: string): Promise<void> => {
    const stored = await readDocument(id);
    if (stored) exportFile(stored.record.name, stored.sources);
  };
  return (
    <section aria-label={a.documents}>
      <h2>{a.documents}</h2>
      {desk.documents.length === 0 && <p class="aside">{a.noDocuments}</p>}
      <ul class="shelf">
        {desk.documents.map(({ id, name, updated, sentences, approved }) => (
          <li key={id}>
            <Button kind="plain" spent={desk.busy} onClick={() => desk.open(id)}>
              <bdi>{name}</bdi>
            </Button>
            <Button name={a.exportOf(name)} onClick={() => desk.attempt(() => exportStored(id))}>
              {a.export}
            </Button>
            <Button
              name={a.deleteOf(name)}
              onClick={() =>
                confirm(a.reallyDelete(name)) && desk.attempt(() => deleteDocument(id))
              }
            >
              {a.delete}
            </Button>
            <small>
              {a.date(updated)}
              <Approved done={approved} total={sentences} />
            </small>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Models({ desk }: { desk: Desk }): ComponentChildren {
  const a = useWords();
  const [stored, setStored] = useState(true);
  return (
    <section aria-label={a.ownModels}>
      <h2>{a.ownModels}</h2>
      {desk.models.length === 0 && <p class="aside">{a.noModels}</p>}
      <ul class="shelf">
        {desk.models.map((model) => (
          <li key={model.id}>
            <bdi>{model.name}</bdi>
            <Button
              name={a.downloadOf(model.name)}
              onClick={() => desk.attempt(() => downloadModel(model))}
            >
              {a.download}
            </Button>
            <Button
              name={a.deleteOf(model.name)}
              onClick={() =>
                confirm(a.reallyDelete(model.name)) && desk.attempt(() => deleteModel(model.id))
              }
            >
              {a.delete}
            </Button>
            <small>{a.date(model.created)}</small>
          </li>
        ))}
      </ul>
      {!stored && <Notice>{a.modelNotStored}</Notice>}
      <FilePicker label={a.loadModel} onFile={(file) => desk.loadModel(file).then(setStored)} />
    </section>
  );
}
