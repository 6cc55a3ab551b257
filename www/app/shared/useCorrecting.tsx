import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Sentence, Word } from "../../lib/index.js";
import { TreeEditor } from "../../ui/diagram/TreeEditor.js";
import { corrected, withCorrection } from "../../ui/parsing/corrections.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";

const MOST_WORDS = 300;

interface Correcting {
  /** The buttons that open the editor and that take the corrections back. */
  buttons: ComponentChildren;
  /** Undefined while it is closed. */
  editor: ComponentChildren;
}

/** Lets the reader correct one of the sentences, as they were read or parsed. */
export function useCorrecting(route: Route, sentences: Sentence[], index: number): Correcting {
  const t = useStrings();
  const [isOpen, setOpen] = useState(false);
  const { tree } = route.params;
  const sentence = corrected(sentences, tree)[index];
  if (!sentence || sentence.words.length > MOST_WORDS) return { buttons: null, editor: undefined };
  const change = (words?: Word[]): void =>
    route.update({ tree: withCorrection(tree, sentences, index, words) });
  const buttons = (
    <>
      <button type="button" class="plain" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {isOpen ? t.doneCorrecting : t.correct}
      </button>
      {sentence !== sentences[index] && (
        <button type="button" class="plain" onClick={() => change()}>
          {t.dropCorrections}
        </button>
      )}
    </>
  );
  return {
    buttons,
    editor: isOpen ? <TreeEditor sentence={sentence} onChange={change} /> : undefined,
  };
}
