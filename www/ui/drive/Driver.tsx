import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Exercise } from "../../lib/classroom.js";
import type { Arc } from "../../lib/index.js";
import { arcsOf } from "../diagram/typeset.js";
import { StateDiagram } from "../stepper/StateDiagram.js";
import { StatePanel } from "../stepper/StatePanel.js";
import { useKeys } from "../stepper/useKeys.js";
import { useScreenRoom } from "../stepper/useScreenRoom.js";
import { useStrings } from "../strings/index.js";
import { Choices } from "./Choices.js";
import { hasRightHead, hasRightLabel, hintOf, verdictOf } from "./verdict.js";

export interface DriverProps {
  exercise: Exercise;
  /** Whether the target is hidden. */
  blind?: boolean;
  /** Whether the student chooses the labels too. */
  naming?: boolean;
  /** For marked work: no verdicts and no hints. */
  silent?: boolean;
  fitsScreen?: boolean;
  onActions: (actions: string | undefined) => void;
  /** Shown under the controls. */
  children?: ComponentChildren;
}

/** One attempt at one tree, with its tally of slips and hints. */
export function Driver(props: DriverProps): ComponentChildren {
  const { exercise, blind, naming = false, silent, onActions, children } = props;
  const { sentence, steps, start, choices, strayedAt, lost, slips } = exercise;
  const t = useStrings();
  const [undoneSlips, setUndoneSlips] = useState(0);
  const [hinted, setHinted] = useState<Exercise[]>([]);
  const element = useRef<HTMLDivElement>(null);
  /** The exercise that has been acted on, until the engine's answer replaces it. */
  const acted = useRef<Exercise>(undefined);
  const last = steps.at(-1);
  const state = last?.state ?? start;
  const ended = choices.length === 0;
  useScreenRoom(element, props.fitsScreen === true, sentence.text);

  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each answer of the engine
  useLayoutEffect(() => {
    const root = element.current?.getRootNode() as Document;
    // The button that was pressed may be gone.
    if (!acted.current || (root.activeElement && root.activeElement !== document.body)) return;
    const next = element.current?.querySelector<HTMLElement>("button:not([aria-disabled=true])");
    next?.focus({ preventScroll: true });
  }, [exercise]);

  const arcs = useMemo(() => drawnArcs(exercise, naming, silent), [exercise, naming, silent]);
  const shown = silent && !naming ? withoutLabels(exercise) : exercise;
  const arcClass = (arc: Arc, built: boolean): string | null => {
    const isRight = hasRightHead(exercise, arc) && hasRightLabel(exercise, arc);
    if (built) return isRight || silent ? "" : "wrong";
    if (blind) return null;
    return !silent && lost.some(({ dependent }) => dependent === arc.dependent)
      ? "target lost"
      : "target";
  };
  const keep = (count: number, ...more: string[]): void => {
    if (acted.current === exercise || (count >= steps.length && more.length === 0) || count < 0)
      return;
    acted.current = exercise;
    setUndoneSlips(undoneSlips + slips.filter((step) => step > count).length);
    onActions(
      [...steps.slice(0, count).map(({ action }) => action), ...more].join(" ") || undefined,
    );
  };
  const undo = (): void => keep(steps.length - 1);
  const restart = (): void => {
    keep(0);
    setUndoneSlips(0);
    setHinted([]);
  };
  const hint = (): void => {
    if (!ended && !silent && !hinted.includes(exercise)) setHinted([...hinted, exercise]);
  };
  useKeys(element, (key) => {
    const act = { u: undo, backspace: undo, h: hint }[key.toLowerCase()];
    act?.();
    return act !== undefined;
  });

  const rightHeads = state.arcs.filter((arc) => hasRightHead(exercise, arc));
  const right = rightHeads.filter((arc) => hasRightLabel(exercise, arc)).length;
  const count = sentence.words.length;
  const result = t.result(
    right,
    rightHeads.length,
    count,
    slips.length + undoneSlips,
    hinted.length,
  );
  const { kind, text } = silent
    ? { kind: "plain", text: ended ? t.built : t.verdicts.begin }
    : ended
      ? { kind: right === count ? "good" : "bad", text: result }
      : verdictOf(exercise, t);

  return (
    <div class="driver" ref={element}>
      <div>
        <StateDiagram
          sentence={sentence}
          arcs={arcs}
          state={state}
          last={shown.steps.at(-1)}
          arcClass={arcClass}
        />
        <StatePanel derivation={shown} step={steps.length} />
      </div>
      <div class="drive-controls">
        {!ended && <h2>{t.yourMove}</h2>}
        {!ended && (
          <Choices
            exercise={exercise}
            naming={naming}
            onTake={(action) => keep(steps.length, action)}
          />
        )}
        <div class={`verdict ${kind}`}>
          <p role="status">
            {text} {hinted.at(-1) === exercise && <b>{hintOf(exercise, naming, t)}</b>}
          </p>
          <div class="downloads">
            {!silent && (
              <button type="button" aria-disabled={ended} onClick={hint}>
                {t.hint}
              </button>
            )}
            <button type="button" aria-disabled={!last} onClick={undo}>
              {t.undo}
            </button>
            {!silent && strayedAt !== null && strayedAt < steps.length && (
              <button type="button" onClick={() => keep(strayedAt - 1)}>
                {t.undoTo(strayedAt)}
              </button>
            )}
            <button type="button" aria-disabled={!last} onClick={restart}>
              {t.restart}
            </button>
          </div>
        </div>
        {!silent && <p class="aside keys">{t.driveKeys}</p>}
        {children}
      </div>
    </div>
  );
}

/** The engine gives a right arc the target's label and a wrong one `dep`, which would be a verdict. */
function withoutLabels(exercise: Exercise): Exercise {
  const steps = exercise.steps.map((step) =>
    step.arc ? { ...step, action: step.move, arc: { ...step.arc, label: "" } } : step,
  );
  return { ...exercise, steps };
}

/** The student's arcs, and those of the target that are still to be built. */
function drawnArcs({ sentence, steps }: Exercise, naming: boolean, silent?: boolean): Arc[] {
  const built = steps.at(-1)?.state.arcs ?? [];
  const same = (one: Arc) => (other: Arc) =>
    one.head === other.head && one.dependent === other.dependent;
  const target = arcsOf(sentence);
  const arcs = [
    ...target.map((arc) => built.find(same(arc)) ?? (naming ? { ...arc, label: "?" } : arc)),
    ...built.filter((arc) => !target.some(same(arc))),
  ];
  return silent && !naming ? arcs.map((arc) => ({ ...arc, label: "" })) : arcs;
}
