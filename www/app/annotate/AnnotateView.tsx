import type { ComponentChildren } from "preact";
import { useStore } from "../state/Store.js";
import { Workspace } from "./editor/Workspace.js";
import { Library } from "./library/Library.js";
import { DocumentManager } from "./work/DocumentManager.js";
import "./annotate.css";

/** One for the whole visit, so that a look at another view loses nothing. */
let manager: DocumentManager | undefined;

export function AnnotateView(): ComponentChildren {
  manager ??= new DocumentManager();
  useStore(manager);
  return manager.session ? (
    <Workspace manager={manager} session={manager.session} />
  ) : (
    <Library manager={manager} />
  );
}
