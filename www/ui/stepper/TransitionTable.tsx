import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Configuration, Step, Trace } from "../../lib/index.js";
import { Check } from "../controls/Check.js";
import { directionOf } from "../diagram/direction.js";
import type { ViewState } from "../settings.js";
import { useStrings } from "../strings/index.js";
import { queueText, stackText, tripleText } from "./notation.js";

interface Props {
  viewState: ViewState;
  trace: Trace;
  step: number;
  onStep: (step: number) => void;
}

/** Each row is an action and the state that it leads to. */
export function TransitionTable({ viewState, trace, step, onStep }: Props): ComponentChildren {
  const t = useStrings();
  const scroller = useRef<HTMLDivElement>(null);
  const {
    params: { whole, guess },
    update,
  } = viewState;
  const predicts = trace.start.prediction !== null;

  const rows = useMemo(() => {
    const { sentence, start, steps } = trace;
    const most = (count: number): number => (whole ? Infinity : count);
    const cellsOf = (state: Configuration, last?: Step): ComponentChildren => (
      <>
        <td>{last ? <code>{last.action}</code> : t.start}</td>
        <td class="words end">
          {stackText(sentence, state, most(state.stacks.length > 1 ? 2 : 3))}
        </td>
        <td class="words">
          {state.prediction && !whole
            ? tripleText(state.prediction)
            : queueText(sentence, state, most(1))}
        </td>
      </>
    );
    const cells = [cellsOf(start), ...steps.map((last) => cellsOf(last.state, last))];
    return cells.map((cells, number) => ({ number, cells }));
  }, [trace, t, whole]);

  // Only the table scrolls: scrollIntoView would move the page too.
  useLayoutEffect(() => {
    const box = scroller.current;
    const row = box?.querySelector("tbody")?.rows[step];
    if (!box || !row) return;
    const margin = 3 * row.offsetHeight;
    const least = row.offsetTop + margin - box.clientHeight;
    box.scrollTop = Math.min(Math.max(box.scrollTop, least), row.offsetTop - margin);
    if (box.matches(":focus-within")) row.querySelector("button")?.focus();
  }, [step]);

  return (
    <div class={whole ? "transitions whole" : "transitions"}>
      <h2>
        {t.transitions} <small>{t.systems[trace.system]}</small>
      </h2>
      <div class="controls">
        <Check label={t.wholeStacks} checked={whole} onChange={(whole) => update({ whole })} />
        <Check label={t.hideAhead} checked={guess} onChange={(guess) => update({ guess })} />
      </div>
      <div class="table-box" ref={scroller}>
        <table aria-label={t.transitions} dir={directionOf(trace.sentence)}>
          <thead>
            <tr>
              <th class="end">#</th>
              <th>{t.action}</th>
              <th class="end">{t.stack}</th>
              <th>{predicts && !whole ? "⟨i, h, j⟩" : t.queue}</th>
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, guess ? step + 2 : undefined).map(({ number, cells }) => (
              <tr
                key={number}
                class={number > step ? "ahead" : undefined}
                aria-current={number === step ? "step" : undefined}
                onClick={() => onStep(number)}
              >
                <td class="end">
                  <button
                    type="button"
                    tabIndex={number === step ? 0 : -1}
                    aria-label={t.goToStep(number)}
                  >
                    {number}
                  </button>
                </td>
                {guess && number > step ? <td colSpan={3}>?</td> : cells}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
