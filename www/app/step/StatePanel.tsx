import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import type { Sentence } from "../../lib/index.js";
import { formOf } from "../shared/words.js";
import { useStrings } from "../strings/index.js";
import { narrate, type Walk } from "./narration.js";
import { arcText, tripleText } from "./notation.js";
import { useTravel } from "./useTravel.js";

export function StatePanel({ walk, step }: { walk: Walk; step: number }): ComponentChildren {
  const t = useStrings();
  const { sentence, steps, start } = walk;
  const last = steps[step - 1];
  const state = last?.state ?? start;
  const panel = useTravel(sentence.text, state);
  const { stacks, queue, prediction } = state;
  return (
    <div class="state" ref={panel}>
      <div class="stacks">
        {stacks.map(({ name, words }) => (
          <Region key={name} name={name === "Stack" ? t.stack : name} kind="stack" scrolls>
            <Words sentence={sentence} ids={words} kind="stacked" />
          </Region>
        ))}
      </div>
      <Region name={t.queue} kind="queue" scrolls>
        <Words sentence={sentence} ids={queue} kind="" />
      </Region>
      <Region name={t.action} kind="action" live>
        {last ? <code>{last.action}</code> : <span class="aside">{t.start}</span>}{" "}
        {last?.arc && <span class="made">{arcText(sentence, last.arc)}</span>}
        {!last?.arc && last?.target && <span class="made">{formOf(sentence, last.target)}</span>}
      </Region>
      <p class="told" aria-live="polite">
        {narrate(walk, step, t)}
      </p>
      {prediction && (
        <Region name={t.prediction} kind="prediction">
          <span class="made">
            ⟨<i>i</i>, <i>h</i>, <i>j</i>⟩ = {tripleText(prediction)}
          </span>{" "}
          <span class="aside">{prediction.open.length > 0 ? t.openWords : t.noOpenWords}</span>
          {prediction.open.length > 0 && (
            <Words sentence={sentence} ids={prediction.open} kind="open" />
          )}
        </Region>
      )}
    </div>
  );
}

interface RegionProps {
  name: string;
  kind: string;
  live?: boolean;
  scrolls?: boolean;
  children: ComponentChildren;
}

function Region({ name, kind, live, scrolls, children }: RegionProps): ComponentChildren {
  const id = useId();
  return (
    <div class={`region ${kind}`}>
      <h2 id={id}>{name}</h2>
      <section
        aria-labelledby={id}
        aria-live={live ? "polite" : undefined}
        tabIndex={scrolls ? 0 : undefined}
      >
        {children}
      </section>
    </div>
  );
}

function Words(props: { sentence: Sentence; ids: number[]; kind: string }): ComponentChildren {
  const { sentence, ids, kind } = props;
  const t = useStrings();
  if (ids.length === 0) return <span class="aside">{t.none}</span>;
  return (
    <ol class="chips">
      {ids.map((id) => (
        <li key={id} class={kind} data-id={id}>
          {formOf(sentence, id)}
        </li>
      ))}
    </ol>
  );
}
