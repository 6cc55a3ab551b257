// Small parts that the library and the workspace share.

import type { ComponentChildren } from "preact";
import type { Option } from "../../ui/controls/fields.js";
import { modelOption } from "../shared/modelOption.js";
import { save } from "../shared/save.js";
import { useStrings } from "../strings/index.js";
import type { ModelRecord } from "./storage/database.js";
import { modelBytes } from "./storage/models.js";
import { useAnnotateStrings } from "./strings/index.js";

interface ButtonProps {
  /** Marked, not disabled: a disabled button would lose the keyboard's focus. */
  unavailable?: boolean;
  kind?: "primary" | "plain";
  /** The key that does the same. */
  shortcut?: string;
  /** The accessible name, where the text alone is ambiguous. */
  name?: string;
  onClick: () => void;
  children: ComponentChildren;
}

export function Button(props: ButtonProps): ComponentChildren {
  const { unavailable, kind, shortcut, name, onClick, children } = props;
  return (
    <button
      type="button"
      class={kind}
      title={shortcut}
      aria-label={name}
      aria-keyshortcuts={shortcut?.replace("Ctrl", "Control")}
      aria-disabled={unavailable}
      onClick={unavailable ? undefined : onClick}
    >
      {children}
    </button>
  );
}

interface ActivityProps {
  label: string;
  share?: number;
  onCancel?: () => void;
}

export function Activity({ label, share, onCancel }: ActivityProps): ComponentChildren {
  const a = useAnnotateStrings();
  return (
    <div class="activity">
      <progress aria-label={label} {...(share !== undefined && { value: share })} />
      {label}…{onCancel && <Button onClick={onCancel}>{a.cancel}</Button>}
    </div>
  );
}

export function Approved({ done, total }: { done: number; total: number }): ComponentChildren {
  const a = useAnnotateStrings();
  return (
    <label class="approved">
      {a.approvedOf(done, total)}
      <meter value={done} max={total} />
    </label>
  );
}

/** The models that can be chosen, by id. The user's own stand apart, whatever they are called. */
export function useModelOptions(models: ModelRecord[]): Option<string>[] {
  const [t, a] = [useStrings(), useAnnotateStrings()];
  const builtIn = ["en", "ja", "en-linear", "ja-linear"] as const;
  return [
    ...builtIn.map((name) => modelOption(name, t)),
    ...models.map(({ id, name }) => [id, name, a.ownModels] as const),
  ];
}

export async function downloadModel({ id, name }: ModelRecord): Promise<void> {
  save(`${name}.arcstep`, new Blob([(await modelBytes(id)) as BlobPart]));
}
