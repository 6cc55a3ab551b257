import type { ComponentChildren } from "preact";
import type { Route } from "../state/useRoute.js";
import { useStrings } from "../strings/index.js";
import { IconButton } from "./IconButton.js";

/** The index that the address asks for, or the last if the text has fewer sentences. */
export function sentenceIndex(asked: number | undefined, count: number): number {
  return Math.min(asked ?? 1, count) - 1;
}

export function SentencePicker(props: { route: Route; count: number }): ComponentChildren {
  const { route, count } = props;
  const t = useStrings();
  if (count < 2) return null;
  const at = sentenceIndex(route.params.sentence, count) + 1;
  const go = (sentence: number) => () => route.update({ sentence, step: undefined });
  return (
    <div class="sentence-picker">
      <IconButton name="back" label={t.previousSentence} spent={at === 1} onClick={go(at - 1)} />
      <span>
        {t.sentence} {t.position(at, count)}
      </span>
      <IconButton name="forward" label={t.nextSentence} spent={at === count} onClick={go(at + 1)} />
    </div>
  );
}
