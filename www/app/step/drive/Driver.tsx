import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Exercise } from "../../../lib/classroom.js";
import type { Arc } from "../../../lib/index.js";
import { arcsOf } from "../../../ui/diagram/typeset.js";
import { StateDiagram } from "../../../ui/stepper/StateDiagram.js";
import { StatePanel } from "../../../ui/stepper/StatePanel.js";
import { CopyLink } from "../../shared/CopyLink.js";
import type { Route } from "../../state/router.js";
import { useStrings } from "../../strings/index.js";
import { Choices } from "./Choices.js";
import { exerciseParams } from "./exerciseParams.js";
import { hasRightHead, hasRightLabel, hintOf, verdictOf } from "./verdict.js";

/** One attempt at one tree, with its tally of slips and hints. */
export function Driver(props: { route: Route; exercise: Exercise }): ComponentChildren {
  const { route, exercise } = props;
  const { sentence, system, steps, start, choices, strayedAt, lost } = exercise;
  const { params, update } = route;
  const { blind = false, labels: naming = false } = params;
  const t = useStrings();
  const [slips, setSlips] = useState(0);
  const [hinted, setHinted] = useState<Exercise[]>([]);
  const element = useRef<HTMLDivElement>(null);
  const moved = useRef(false);
  const last = steps.at(-1);
  const state = last?.state ?? start;
  const verdict = verdictOf(exercise, t);
  const ended = choices.length === 0;

  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each answer of the engine
  useLayoutEffect(() => {
    if (!moved.current) return;
    moved.current = false;
    if (verdict.slip) setSlips(slips + 1);
    // The button that was pressed may be gone.
    if (document.activeElement !== document.body) return;
    const next = element.current?.querySelector<HTMLElement>("button:not([aria-disabled=true])");
    next?.focus({ preventScroll: true });
  }, [exercise]);

  const arcs = useMemo(() => drawnArcs(exercise, naming), [exercise, naming]);
  const arcClass = (arc: Arc, built: boolean): string | null => {
    if (built) return hasRightHead(exercise, arc) && hasRightLabel(exercise, arc) ? "" : "wrong";
    if (lost.some(({ dependent }) => dependent === arc.dependent)) return "target lost";
    return blind ? null : "target";
  };
  const keep = (count: number, ...more: string[]): void => {
    const actions = [...steps.slice(0, count).map(({ action }) => action), ...more];
    update({ actions: actions.join(" ") || undefined });
  };
  const take = (action: string): void => {
    moved.current = true;
    keep(steps.length, action);
  };
  const restart = (): void => {
    setSlips(0);
    setHinted([]);
    keep(0);
  };
  const rightHeads = state.arcs.filter((arc) => hasRightHead(exercise, arc));
  const right = rightHeads.filter((arc) => hasRightLabel(exercise, arc)).length;
  const flag = (name: "blind" | "labels", on: boolean, label: string): ComponentChildren => (
    <label class="check">
      <input type="checkbox" checked={on} onChange={() => update({ [name]: !on || undefined })} />
      {label}
    </label>
  );
  const link = { ...exerciseParams(sentence, system), blind: params.blind, labels: params.labels };
  const kind = ended ? (right === sentence.words.length ? "good" : "bad") : verdict.kind;

  return (
    <div class="driver">
      <div>
        <StateDiagram
          sentence={sentence}
          arcs={arcs}
          state={state}
          last={last}
          arcClass={arcClass}
        />
        <StatePanel derivation={exercise} step={steps.length} />
      </div>
      <div class="drive-controls" ref={element}>
        {!ended && <h2>{t.yourMove}</h2>}
        {!ended && <Choices exercise={exercise} naming={naming} onTake={take} />}
        <div class={`verdict ${kind}`}>
          <p role="status">
            {ended
              ? t.result(right, rightHeads.length, sentence.words.length, slips, hinted.length)
              : verdict.text}{" "}
            {hinted.at(-1) === exercise && <b>{hintOf(exercise, naming, t)}</b>}
          </p>
          <div class="downloads">
            <button
              type="button"
              aria-disabled={ended}
              onClick={() => ended || hinted.includes(exercise) || setHinted([...hinted, exercise])}
            >
              {t.hint}
            </button>
            <button type="button" aria-disabled={!last} onClick={() => keep(steps.length - 1)}>
              {t.undo}
            </button>
            {strayedAt !== null && strayedAt < steps.length && (
              <button type="button" onClick={() => keep(strayedAt - 1)}>
                {t.undoTo(strayedAt)}
              </button>
            )}
            <button type="button" aria-disabled={!last} onClick={restart}>
              {t.restart}
            </button>
          </div>
        </div>
        <div class="controls">
          {flag("blind", blind, t.hideTarget)}
          {flag("labels", naming, t.chooseLabels)}
          <CopyLink view="step" params={link}>
            {t.copyExercise}
          </CopyLink>
        </div>
      </div>
    </div>
  );
}

/** The student's arcs, and those of the target that are still to be built. */
function drawnArcs({ sentence, steps }: Exercise, naming: boolean): Arc[] {
  const built = steps.at(-1)?.state.arcs ?? [];
  const same = (one: Arc) => (other: Arc) =>
    one.head === other.head && one.dependent === other.dependent;
  const target = arcsOf(sentence);
  return [
    ...target.map((arc) => built.find(same(arc)) ?? (naming ? { ...arc, label: "?" } : arc)),
    ...built.filter((arc) => !target.some(same(arc))),
  ];
}
