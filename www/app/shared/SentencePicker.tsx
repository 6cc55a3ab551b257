import type { ComponentChildren } from "preact";
import { IconButton } from "../../ui/controls/IconButton.js";
import { sentenceIndex } from "../../ui/settings.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";

export function SentencePicker(props: { route: Route; count: number }): ComponentChildren {
  const { route, count } = props;
  const t = useStrings();
  if (count < 2) return null;
  const at = sentenceIndex(route.params.sentence, count) + 1;
  const go = (sentence: number) => () => route.update({ sentence, step: undefined });
  return (
    <div class="sentence-picker">
      <IconButton
        name="back"
        label={t.previousSentence}
        unavailable={at === 1}
        onClick={go(at - 1)}
      />
      <span>
        {t.sentence} {t.position(at, count)}
      </span>
      <IconButton
        name="forward"
        label={t.nextSentence}
        unavailable={at === count}
        onClick={go(at + 1)}
      />
    </div>
  );
}
