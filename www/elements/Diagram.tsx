import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { LanguageWarning } from "../ui/controls/LanguageWarning.js";
import { Outcome } from "../ui/controls/Outcome.js";
import { TreeFigure } from "../ui/diagram/TreeFigure.js";
import { useSentence } from "../ui/parsing/useSentence.js";
import { sentenceIndex } from "../ui/settings.js";
import { useStrings } from "../ui/strings/index.js";
import { useFailureEvent, type ViewProps } from "./Embedded.js";
import { PageCredit } from "./PageCredit.js";
import type { Tree } from "./source.js";

const PAGE = 20;

/** What <arc-diagram> shows. Given trees need neither a model nor the WebAssembly module. */
export function Diagram({ viewState, trees, model, graph, emit }: ViewProps): ComponentChildren {
  const t = useStrings();
  const { params } = viewState;
  const [most, setMost] = useState(PAGE);
  const { reading } = useSentence({ text: trees ? "" : viewState.text, params }, "both", model);
  const read = reading.value;
  const shown = useMemo(() => {
    const all = trees ?? read?.sentences.map((sentence): Tree => ({ sentence })) ?? [];
    const at = sentenceIndex(params.sentence, all.length);
    return params.sentence ? all.slice(at, at + 1) : all;
  }, [trees, read, params.sentence]);

  useEffect(() => {
    if (shown.length > 0) emit("drawn", { sentences: shown.map(({ sentence }) => sentence) });
  }, [emit, shown]);
  useFailureEvent(emit, reading.failure?.message);

  return (
    <Outcome job={{ ...reading, value: shown.length > 0 ? shown : null }}>
      {() => (
        <>
          <LanguageWarning source={read} />
          {shown.slice(0, most).map((tree, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a sentence is known by its place
            <TreeFigure key={index} {...tree} graph={graph} />
          ))}
          {most < shown.length && (
            <button type="button" onClick={() => setMost(most + PAGE)}>
              {t.showMore(shown.length - most)}
            </button>
          )}
          {!trees && read?.parser && <PageCredit info={read.parser.info} />}
        </>
      )}
    </Outcome>
  );
}
