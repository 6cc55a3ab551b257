import type { ComponentChildren, FunctionComponent } from "preact";
import { useCallback, useEffect, useMemo } from "preact/hooks";
import { decode } from "../lib/decode.js";
import { download, messageOf } from "../lib/download.js";
import type { ElementSource } from "../lib/elementTypes.js";
import { Notice } from "../ui/controls/Notice.js";
import { Outcome } from "../ui/controls/Outcome.js";
import { TextBox } from "../ui/controls/TextBox.js";
import type { Graph } from "../ui/diagram/TreeFigure.js";
import { DrawingContext } from "../ui/diagram/useTypeset.js";
import { hasTrees } from "../ui/parsing/input.js";
import { loading, useJob } from "../ui/parsing/useJob.js";
import type { Settings, ViewState } from "../ui/settings.js";
import { useStrings } from "../ui/strings/index.js";
import { readSource, type Tree } from "./source.js";

export type Emit = (type: string, detail: object) => void;

export interface ViewProps {
  viewState: ViewState;
  /** Present if the source was no text but trees. The scene's text is then their CoNLL-U. */
  trees: Tree[] | undefined;
  /** A built-in name or a URL. */
  model: string | undefined;
  panels: string;
  /** Whether the reader chooses the actions. */
  drives: boolean;
  graph: Graph;
  emit: Emit;
}

interface Props extends Pick<ViewProps, "model" | "panels" | "drives" | "graph" | "emit"> {
  view: FunctionComponent<ViewProps>;
  source: ElementSource;
  src: string | undefined;
  editable: boolean;
  params: Settings;
  ignored: string[];
  update: ViewState["update"];
}

/** Gets an element's source, and shows its view of that or why there is none. */
export function Embedded(props: Props): ComponentChildren {
  const {
    view: View,
    src,
    editable,
    params,
    ignored,
    update,
    model,
    panels,
    drives,
    graph,
    emit,
  } = props;
  const t = useStrings();
  const file = useJob(
    src ?? "",
    useCallback(async () => {
      const bytes = await loading(download(new URL(src ?? "", document.baseURI)));
      return { text: decode(bytes).text };
    }, [src]),
  );
  const source = params.text ?? (src ? file.value?.text : props.source);
  const { text, trees, fault } = useMemo(() => {
    try {
      return { ...readSource(source ?? ""), fault: undefined };
    } catch (error) {
      return { text: "", trees: undefined, fault: messageOf(error) };
    }
  }, [source]);
  useFailureEvent(emit, fault ?? file.failure?.message);

  const shown = fault ? (
    <Notice>{fault}</Notice>
  ) : (
    <DrawingContext.Provider value={(!drives && params.drawing) || "wrapped"}>
      <View
        viewState={{ text, params, update }}
        {...{ trees, model, panels, drives, graph, emit }}
      />
    </DrawingContext.Provider>
  );
  return (
    // A click anywhere gives the element the keys.
    <div class="body" tabIndex={-1}>
      {ignored.length > 0 && <Notice>{t.badAttributes(ignored.join(", "))}</Notice>}
      {editable && !(drives && params.blind && hasTrees(text)) && (
        // biome-ignore lint/a11y/noStaticElementInteractions: it only keeps typing from a slide deck
        <div class="text-input" onKeyDown={(event) => event.stopPropagation()}>
          <TextBox text={typeof source === "string" ? source : text} update={update} />
        </div>
      )}
      {source === undefined ? <Outcome job={file}>{() => null}</Outcome> : shown}
    </div>
  );
}

export function useFailureEvent(emit: Emit, message: string | undefined): void {
  useEffect(() => {
    if (message) emit("failure", { message });
  }, [emit, message]);
}
