import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../../../lib/download.js";
import { ErrorText } from "../../../ui/controls/ErrorText.js";
import { SelectField } from "../../../ui/controls/fields.js";
import { Notice } from "../../../ui/controls/Notice.js";
import { Credit } from "../../../ui/controls/Outcome.js";
import { useStore } from "../../state/Store.js";
import { useStrings } from "../../strings/index.js";
import { DatabaseNotice, LastExport } from "../library/Keeping.js";
import { Activity, Button, useModelOptions } from "../parts.js";
import { markDocument } from "../storage/bookmarks.js";
import { exportLog, exportOf } from "../storage/exports.js";
import { useAnnotateStrings } from "../strings/index.js";
import { PatternPanel } from "../tools/PatternPanel.js";
import { ValidatePanel } from "../tools/ValidatePanel.js";
import type { DocumentManager } from "../work/DocumentManager.js";
import type { Session } from "../work/Session.js";
import { typing } from "../work/typing.js";
import { Cell, Suggestions } from "./Cell.js";
import { LearnPanel } from "./LearnPanel.js";
import { SentenceEditor } from "./SentenceEditor.js";
import { SentenceList } from "./SentenceList.js";

const TOOLS = ["patterns", "validate", "learn"] as const;

interface Props {
  manager: DocumentManager;
  session: Session;
}

export function Workspace({ manager, session }: Props): ComponentChildren {
  const [t, a] = [useStrings(), useAnnotateStrings()];
  const [tool, setTool] = useState<(typeof TOOLS)[number] | undefined>(
    session.training.progress && "learn",
  );
  const { saver, modelLoading, modelFailure, unsuitedModel, proposing } = session;
  useStore(session);

  const leave = async (): Promise<void> => {
    session.stopProposing();
    await session.go(session.at);
    await saver.retry();
    const loses = saver.unsaved ? a.reallyLeave : session.training.progress && a.reallyStop;
    if (!loses || confirm(loses)) manager.close();
  };
  const models = useModelOptions(manager.models);
  const { model } = saver.record;
  if (model && !models.some(([id]) => id === model)) models.push([model, a.missingModel]);

  return (
    <div class="workspace" aria-busy={session.waiting > 0 || modelLoading !== undefined}>
      <div class="document-bar">
        <Button onClick={leave}>
          <span aria-hidden="true">‹ </span>
          {a.documents}
        </Button>
        <DocumentName session={session} />
        <div class="buttons">
          <SelectField
            label={t.model}
            value={model}
            options={[...models, ["", a.noModel]]}
            onChange={(id) => session.loadModel(id)}
          />
          {TOOLS.map((name) => (
            <button
              key={name}
              type="button"
              aria-expanded={tool === name}
              onClick={() => setTool(tool === name ? undefined : name)}
            >
              {a[name]}
            </button>
          ))}
          <Button onClick={() => session.export()}>{a.export}</Button>
        </div>
      </div>
      <DatabaseNotice />
      <StorageNotice manager={manager} session={session} />
      {manager.guess && (
        <Notice>
          {t.guessed(manager.guess)} {a.whereEncoding}
        </Notice>
      )}
      {session.workerState === "restarted" && (
        <Notice>
          {t.restarted} {a.historyLost}
          <Button onClick={() => session.noteRestart()}>{t.dismiss}</Button>
        </Notice>
      )}
      {session.workerState === "stopped" && (
        <Notice>
          {a.workerStopped}
          <Button onClick={() => session.restart(true)}>{t.retry}</Button>
        </Notice>
      )}
      {modelFailure && (
        <Notice>
          <p>
            <strong>{a.modelFailed}</strong> <ErrorText message={modelFailure} />
          </p>
          <Button onClick={() => session.loadModel()}>{t.retry}</Button>
        </Notice>
      )}
      {unsuitedModel && (
        <Notice quiet>
          <p>{t.foreign(unsuitedModel.language)}</p>
          <div class="buttons">
            <Button onClick={() => session.loadModel("")}>{a.withoutModel}</Button>
            <Button onClick={() => session.noteLanguage()}>{t.dismiss}</Button>
          </div>
        </Notice>
      )}
      {tool === "patterns" && <PatternPanel session={session} />}
      {tool === "validate" && <ValidatePanel session={session} />}
      {tool === "learn" && <LearnPanel manager={manager} session={session} />}
      <div class="editor-and-list">
        <SentenceEditor session={session} />
        <SentenceList session={session}>
          {modelLoading && <Activity label={a.loadingModel} share={modelLoading.share} />}
          {proposing !== undefined && (
            <Activity
              label={a.proposing}
              share={proposing}
              onCancel={() => session.stopProposing()}
            />
          )}
          {proposing === undefined && session.model && (
            <Button onClick={() => session.proposeAll()}>{a.proposeAll}</Button>
          )}
          <Safekeeping session={session} />
        </SentenceList>
      </div>
      <Suggestions vocabulary={session.vocabulary} />
      {session.model && <Credit infos={[session.model]} />}
    </div>
  );
}

function DocumentName({ session }: { session: Session }): ComponentChildren {
  const a = useAnnotateStrings();
  const { saver } = session;
  useStore(saver);
  useStore(typing);
  const pending = saver.unsaved || session.editing > 0;
  const settled = typing.anywhere ? "typing" : "saved";
  const state = !pending ? settled : saver.failure ? "unsaved" : "saving";
  const rename = (name: string): void => {
    if (name.trim()) saver.save({ name: name.trim() });
  };
  return (
    <>
      <Cell label={a.name} value={saver.record.name} onCommit={rename} />
      <p class={`save-state ${state}`} role="status">
        {a.saveStates[state]}
      </p>
    </>
  );
}

/** How much depends on the browser's storage, and the way to the document's own file. */
function Safekeeping({ session }: { session: Session }): ComponentChildren {
  const a = useAnnotateStrings();
  const [{ record, persistent }] = [useStore(session.saver), useStore(exportLog)];
  const { file } = exportOf(record.id);
  const [failure, setFailure] = useState<string>();
  const save = (): Promise<void> =>
    session
      .saveToFile((name) => confirm(a.reallyOverwrite(name)))
      .then(() => undefined, messageOf)
      .then(setFailure);
  return (
    <>
      {file && <Button onClick={save}>{a.saveTo(file.handle.name)}</Button>}
      {failure && (
        <Notice>
          <p>
            <strong>{a.failed}</strong> <ErrorText message={failure} />
          </p>
        </Notice>
      )}
      <p class="aside">
        <LastExport id={record.id} /> {persistent === false && a.notPersistent}
      </p>
    </>
  );
}

function StorageNotice({ manager, session }: Props): ComponentChildren {
  const [t, a] = [useStrings(), useAnnotateStrings()];
  const { saver } = session;
  useStore(saver);
  const { failure, unsaved, record } = saver;
  if (!failure) return null;
  const fork = async (): Promise<void> => {
    await saver.fork(a.copyOf(record.name));
    markDocument(saver.record.id);
  };
  const reload = async (): Promise<void> => {
    if (unsaved && !confirm(a.reallyDiscard)) return;
    await manager.open(record.id);
  };
  return (
    <Notice>
      <p>
        <strong>{a.saveFailures[failure]}</strong>{" "}
        {failure === "conflict" ? a.conflictAdvice(unsaved) : a.storageAdvice}{" "}
        <ErrorText message={manager.failure} />
      </p>
      <div class="buttons">
        {failure === "conflict" ? (
          <>
            <Button onClick={reload}>{a.loadLatest}</Button>
            <Button onClick={fork}>{a.keepCopy}</Button>
          </>
        ) : (
          <Button onClick={() => saver.retry()}>{t.retry}</Button>
        )}
        <Button kind="primary" onClick={() => session.export()}>
          {a.download}
        </Button>
      </div>
    </Notice>
  );
}
