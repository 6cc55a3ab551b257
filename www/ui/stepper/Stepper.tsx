import type { ComponentChildren } from "preact";
import { useCallback, useMemo, useRef } from "preact/hooks";
import type { Lineage, SearchRequest } from "../../lib/classroom.js";
import type { Configuration, Trace } from "../../lib/index.js";
import { Switcher } from "../controls/Switcher.js";
import { searchUsed } from "../parsing/setup.js";
import type { Settings, ViewState } from "../settings.js";
import { type Strings, useStrings } from "../strings/index.js";
import { BeamPanel } from "./beam/BeamPanel.js";
import { GlossaryPanel } from "./GlossaryPanel.js";
import { PlaybackControls } from "./PlaybackControls.js";
import { type Side, SideBySide } from "./SideBySide.js";
import { StateDiagram } from "./StateDiagram.js";
import { StatePanel } from "./StatePanel.js";
import { TransitionTable } from "./TransitionTable.js";
import { useScreenRoom } from "./useScreenRoom.js";
import { CounterpartButton } from "./why/CounterpartButton.js";
import { WhyPanel } from "./why/WhyPanel.js";

export interface ShownTrace {
  trace: Trace;
  /** The search that made the trace; none for an oracle. */
  request?: SearchRequest;
  /** The hypothesis that is shown in place of the winner. */
  lineage?: Lineage;
  /** Another derivation, which steps beside it. */
  second?: Side;
}

interface Props extends ShownTrace {
  viewState: ViewState;
  /** Those on offer. The first is open until another is chosen. */
  panels: readonly NonNullable<Settings["panel"]>[];
  hasTable: boolean;
  /** Whether the diagram gives way so that the state and the controls stay on the screen. */
  fitsScreen?: boolean;
  exports?: (trace: Trace, state: Configuration) => ComponentChildren;
}

/** Shows a trace of any transition system. */
export function Stepper(props: Props): ComponentChildren {
  const { viewState, trace, request, lineage, second, panels, hasTable, exports } = props;
  const t = useStrings();
  const { params, update } = viewState;
  const shown = useMemo(
    () => (lineage ? { ...trace, steps: lineage.steps } : trace),
    [trace, lineage],
  );
  const total = Math.max(shown.steps.length, second?.trace.steps.length ?? 0);
  const position = Math.min(params.step ?? 0, total);
  const step = Math.min(position, shown.steps.length);
  const stage = useRef<HTMLDivElement>(null);
  useScreenRoom(stage, props.fitsScreen === true, shown);
  const beam = request && searchUsed(request.parser.info, request.options).beam;
  const onStep = useCallback((step: number) => update({ step }), [update]);
  const last = shown.steps[step - 1];
  const state = last?.state ?? trace.start;
  const { arcs } = shown.steps.at(-1)?.state ?? trace.start;
  const panel = params.panel ?? panels[0];

  return (
    <div class={second ? "stepper double" : "stepper"}>
      <div class="stage" ref={stage}>
        {!second && (
          <StateDiagram sentence={trace.sentence} arcs={arcs} state={state} last={last} />
        )}
        <PlaybackControls trace={shown} step={position} total={total} onStep={onStep} />
        {second && <SideBySide sides={[{ trace: shown, beam }, second]} step={position} />}
        {lineage && (
          <p class="following">
            {fateOf(trace, lineage, t)}
            <button type="button" onClick={() => update({ follow: undefined, step })}>
              {t.backToWinner}
            </button>
          </p>
        )}
        {!second && <StatePanel derivation={shown} step={step} />}
      </div>
      {hasTable && (
        <TransitionTable viewState={viewState} trace={shown} step={step} onStep={onStep} />
      )}
      {panel && (
        <div class="panel">
          <Switcher
            label={t.panel}
            kind="tabs"
            value={panel}
            options={panels.map((name) => [name, t.panels[name]])}
            onChange={(panel) => update({ panel: panel === panels[0] ? undefined : panel })}
          />
          {!request && (panel === "beam" || panel === "why") && (
            <p class="aside">{t.oracleHasNoBeam}</p>
          )}
          {request && panel === "beam" && params.guess && <p class="aside">{t.hiddenToGuess}</p>}
          {request && panel === "beam" && !params.guess && (
            <BeamPanel
              viewState={viewState}
              trace={trace}
              info={request.parser.info}
              followed={lineage?.places}
              step={step}
            />
          )}
          {request && panel === "why" && (
            <>
              <WhyPanel viewState={viewState} request={request} derivation={shown} step={step} />
              <CounterpartButton
                viewState={viewState}
                info={request.parser.info}
                derivation={shown}
                step={step}
              />
            </>
          )}
          {panel === "glossary" && <GlossaryPanel sentence={trace.sentence} />}
          {panel === "export" && exports?.(shown, state)}
        </div>
      )}
    </div>
  );
}

function fateOf(trace: Trace, { steps, places }: Lineage, t: Strings): string {
  const [end, place] = [places.length, places.at(-1) ?? 0];
  const { beam = [], dropped = [] } = trace.steps[end - 1] ?? {};
  const { queue = [], stacks = [] } = steps.at(-1)?.state ?? {};
  const candidate = dropped[place - beam.length];
  if (candidate?.mergedInto === null) return t.fates.pruned(end);
  if (candidate) return t.fates.merged(end, candidate.mergedInto + 1);
  const whole = queue.length === 0 && stacks.every(({ words }) => words.length <= 1);
  return whole ? t.fates.finished(place + 1) : t.fates.childless(end);
}
