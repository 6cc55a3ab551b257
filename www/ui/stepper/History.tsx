// What the structured language model looked at, and how surprised it was.

import type { ComponentChildren } from "preact";
import type { Context, HistoryLeaf, Sentence } from "../../lib/index.js";
import { formOf } from "../diagram/words.js";
import { useStrings } from "../strings/index.js";
import type { DerivationAtStep } from "./narration.js";

/** A bar is full at so many bits. */
const MOST_BITS = 12;

export function History(props: {
  sentence: Sentence;
  context?: Context | null;
}): ComponentChildren {
  const { sentence, context } = props;
  const t = useStrings();
  if (!context) return <span class="aside">{t.noHistoryYet}</span>;
  const { history, seen, symbol, surprisal } = context;
  return (
    <>
      <Pattern sentence={sentence} leaves={history} head={null} />
      <span class="aside">
        {t.seenHistory(history.length, seen)} {t.predicted(symbol, t.points(surprisal))}
      </span>
    </>
  );
}

interface PatternProps {
  sentence: Sentence;
  leaves: HistoryLeaf[];
  head: number | null;
}

/** The leaves under a word, in the sentence's order. A box holds a head and its dependents. */
function Pattern({ sentence, leaves, head }: PatternProps): ComponentChildren {
  const t = useStrings();
  const own = leaves.filter((leaf) => leaf.head === head).reverse();
  return own.map(({ word, symbol }) =>
    word === null ? (
      <span
        key="none"
        class="leaf absent"
        role="img"
        aria-label={t.nothingMore}
        title={t.nothingMore}
      >
        ∅
      </span>
    ) : (
      <span key={word} class="leaf">
        <Pattern sentence={sentence} leaves={leaves} head={word} />
        <span class="symbol">
          {formOf(sentence, word)} <small>{symbol}</small>
        </span>
      </span>
    ),
  );
}

/** One bar for each word generated so far, and for the sentence's end. */
export function Surprisals({ derivation, step }: DerivationAtStep): ComponentChildren {
  const t = useStrings();
  const events = derivation.steps.flatMap(({ move, context, state }, index) => {
    if (move === "attach" || !context) return [];
    const word =
      move === "end"
        ? t.sentenceEnd
        : formOf(derivation.sentence, state.stacks[0]?.words.at(-1) ?? 0);
    return [{ number: index + 1, word, bits: context.surprisal }];
  });
  return events.map(({ number, word, bits }) => (
    <span
      key={number}
      class={number > step ? "event ahead" : "event"}
      aria-current={number === step ? "step" : undefined}
    >
      <span
        class="column"
        style={{ "--share": number > step ? 0 : Math.min(1, bits / MOST_BITS) }}
      />
      <data value={bits}>{number > step ? "\u00a0" : t.points(bits)}</data> {word}
    </span>
  ));
}
