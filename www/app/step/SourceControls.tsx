import type { ComponentChildren } from "preact";
import { hasTrees } from "../../ui/parsing/input.js";
import type { Reading } from "../../ui/parsing/readText.js";
import { SentencePicker } from "../shared/SentencePicker.js";
import { SetupControls } from "../shared/SetupControls.js";
import type { Route } from "../state/router.js";

interface Props {
  route: Route;
  read: Reading | undefined;
  children: ComponentChildren;
}

/** The model, unless the text brings its own trees, then a mode's fields and the sentence. */
export function SourceControls({ route, read, children }: Props): ComponentChildren {
  const fields = (
    <>
      {children}
      <SentencePicker route={route} count={read?.sentences.length ?? 0} />
    </>
  );
  return hasTrees(route.text) ? (
    <div class="controls">{fields}</div>
  ) : (
    <SetupControls route={route} info={read?.parser?.info}>
      {fields}
    </SetupControls>
  );
}
