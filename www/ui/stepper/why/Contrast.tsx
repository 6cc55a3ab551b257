import type { ComponentChildren } from "preact";
import type { Explanation } from "../../../lib/classroom.js";
import type { Sentence } from "../../../lib/index.js";
import { useStrings } from "../../strings/index.js";
import { wordedReasons } from "./wording.js";

interface Props {
  explanation: Explanation;
  /** The best of the other actions. */
  rival: Explanation | undefined;
  sentence: Sentence;
}

/** What sets an action apart from its closest rival. */
export function Contrast({ explanation, rival, sentence }: Props): ComponentChildren {
  const t = useStrings();
  if (!rival) return null;
  const { action, score, probability, contrast } = explanation;
  const lead = score - rival.score;
  return (
    <div class="contrast">
      <p>
        {probability === null
          ? t.leads(action, rival.action, t.points(Math.abs(lead)), lead >= 0)
          : t.likelier(
              action,
              t.percent(probability),
              rival.action,
              t.percent(rival.probability ?? 0),
            )}
      </p>
      {contrast.length > 0 && (
        <ul aria-label={t.setsApart}>
          {wordedReasons(contrast, sentence, t).map(({ text, weight }) => (
            <li key={text}>
              <span class={weight < 0 ? "against" : undefined}>
                {t.favours(t.points(Math.abs(weight)), weight < 0 ? rival.action : action)}
              </span>{" "}
              {text}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
