import type { ComponentChildren } from "preact";
import type { ModelInfo } from "../../lib/index.js";
import type { JobState } from "../parsing/useJob.js";
import { type Strings, useStrings } from "../strings/index.js";
import { ErrorText } from "./ErrorText.js";
import { Notice } from "./Notice.js";

interface Props<Value> {
  /** A null result means that the text held no sentence. */
  job: JobState<Value | null>;
  /** In place of the words for a text that is blank, and for one that is refused. */
  empty?: string;
  refused?: string;
  children: (value: Value) => ComponentChildren;
}

/** A job's result, or else why there is none. */
export function Outcome<Value>(props: Props<Value>): ComponentChildren {
  const t = useStrings();
  const { job, empty = t.empty, refused = t.inputFailed, children } = props;
  const { value, failure, progress, busy, retry } = job;
  const names: Record<string, string> = t.models;
  const model = progress?.model;
  const activity = model ? t.downloading(names[model] ?? model) : t.working;
  return (
    <div class="outcome" aria-busy={busy}>
      {busy && (
        <div class="progress">
          <progress aria-label={activity} value={progress?.share} />
          {activity}…
        </div>
      )}
      {failure && (
        <Notice>
          <p>
            <strong>{failure.kind === "loading" ? t.loadFailed : refused}</strong>{" "}
            <ErrorText message={failure.message} />
          </p>
          {failure.kind !== "input" && (
            <button type="button" onClick={retry}>
              {t.retry}
            </button>
          )}
        </Notice>
      )}
      {value ? children(value) : !busy && !failure && <p class="empty">{empty}</p>}
    </div>
  );
}

export function creditOf(info: ModelInfo | undefined, t: Strings): string {
  if (!info) return t.givenTrees;
  return t.credit([info.name, info.credit, info.licence].filter(Boolean).join(" · "));
}

/** Where the trees come from. The models' licences ask for the credit. */
export function Credit({ infos }: { infos: (ModelInfo | undefined)[] }): ComponentChildren {
  const t = useStrings();
  const lines = infos.map((info) => creditOf(info, t));
  return [...new Set(lines)].map((line) => (
    <p key={line} class="aside credit">
      {line}
    </p>
  ));
}
