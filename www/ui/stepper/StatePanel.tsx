import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import type { Sentence } from "../../lib/index.js";
import { directionOf } from "../diagram/direction.js";
import { spelling } from "../diagram/units.js";
import { formOf } from "../diagram/words.js";
import { useStrings } from "../strings/index.js";
import { History, Surprisals } from "./History.js";
import { type DerivationAtStep, narrate } from "./narration.js";
import { arcsAt, arcText, itemText, tripleText } from "./notation.js";
import { useWordAnimation } from "./useWordAnimation.js";

interface Props extends DerivationAtStep {
  /** Tells its regions from those of another panel beside it. */
  side?: string;
}

export function StatePanel({ derivation, step, side }: Props): ComponentChildren {
  const t = useStrings();
  const { sentence, steps, start } = derivation;
  const last = steps[step - 1];
  const state = last?.state ?? start;
  const panel = useWordAnimation(sentence.text, state);
  const { stacks, queue, prediction } = state;
  const before = steps[step - 2]?.state ?? start;
  const made = arcsAt(derivation, step).map((arc) => arcText(sentence, arc, before));
  const stackNames: Record<string, string> = { Stack: t.stack, "Short-unit stack": t.shortStack };
  const item = (id: number, below = 0): ComponentChildren =>
    derivation.system === "context-tree" ? (
      <PartialTree sentence={sentence} first={below + 1} head={id} />
    ) : (
      itemText(sentence, id, state)
    );
  return (
    <div class="state" ref={panel}>
      <div class="rows" dir={directionOf(sentence)}>
        {" "}
        <div class="stacks">
          {stacks.map(({ name, words }) => (
            <Region key={name} name={stackNames[name] ?? name} side={side} kind="stack" scrolls>
              <Words sentence={sentence} ids={words} kind="stacked" item={item} />
            </Region>
          ))}
        </div>
        <Region name={t.queue} side={side} kind="queue" scrolls>
          <Words sentence={sentence} ids={queue} kind="" />
        </Region>
      </div>
      <Region name={t.action} side={side} kind="action" live>
        {last ? <code>{last.action}</code> : <span class="aside">{t.start}</span>}{" "}
        {made.length > 0 && <span class="made">{made.join(", ")}</span>}
        {!last?.arc && last?.target && <span class="made">{formOf(sentence, last.target)}</span>}
      </Region>
      <p class="told" aria-live="polite">
        {narrate(derivation, step, t)}
      </p>
      {steps[0]?.context && (
        <>
          <Region name={t.history} side={side} kind="history">
            <History sentence={sentence} context={last?.context} />
          </Region>
          <Region name={t.surprisal} side={side} kind="surprisals" scrolls>
            <Surprisals derivation={derivation} step={step} />
          </Region>
        </>
      )}
      {prediction && (
        <Region name={t.prediction} side={side} kind="prediction">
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
  side: string | undefined;
  kind: string;
  live?: boolean;
  scrolls?: boolean;
  children: ComponentChildren;
}

function Region({ name, side, kind, live, scrolls, children }: RegionProps): ComponentChildren {
  const id = useId();
  return (
    <div class={`region ${kind}`}>
      <h2 id={id}>{side ? `${name} ${side}` : name}</h2>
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

/** How many of the words under a head its chip shows. */
const WORDS_UNDER = 4;

/** A head-final tree: the words under its head, then the head. */
function PartialTree(props: {
  sentence: Sentence;
  first: number;
  head: number;
}): ComponentChildren {
  const { sentence, first, head } = props;
  const from = Math.max(first, head - WORDS_UNDER);
  return (
    <>
      {from < head && (
        <span class="under">
          {from > first && "…"}
          {spelling(sentence, from, head - 1)}{" "}
        </span>
      )}
      {formOf(sentence, head)}
    </>
  );
}

interface WordsProps {
  sentence: Sentence;
  ids: number[];
  kind: string;
  /** What to show for a word, given the one before it in the list. */
  item?: (id: number, before?: number) => ComponentChildren;
}

function Words(props: WordsProps): ComponentChildren {
  const { sentence, ids, kind, item = (id) => formOf(sentence, id) } = props;
  const t = useStrings();
  if (ids.length === 0) return <span class="aside">{t.none}</span>;
  return (
    <ol class="chips">
      {ids.map((id, index) => (
        <li key={id} class={kind} data-id={id}>
          {item(id, ids[index - 1])}
        </li>
      ))}
    </ol>
  );
}
