import type { ComponentChildren } from "preact";
import { Workspace } from "./editor/Workspace.js";
import { Library } from "./library/Library.js";
import { Desk } from "./work/Desk.js";
import { useStore } from "./work/Store.js";
import "./annotate.css";

/** One for the whole visit, so that a look at another view loses nothing. */
let desk: Desk | undefined;

export function AnnotateView(): ComponentChildren {
  desk ??= new Desk();
  useStore(desk);
  return desk.session ? <Workspace desk={desk} session={desk.session} /> : <Library desk={desk} />;
}
