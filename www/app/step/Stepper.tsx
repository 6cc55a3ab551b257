import type { ComponentChildren } from "preact";
import type { Trace } from "../../lib/index.js";
import { BeamTable } from "./BeamTable.js";
import { StateDiagram } from "./StateDiagram.js";
import { StatePanel } from "./StatePanel.js";
import { TransitionTable } from "./TransitionTable.js";
import { Transport } from "./Transport.js";

interface Props {
  trace: Trace;
  /** The number of actions done. */
  step: number;
  onStep: (step: number) => void;
}

/** Shows a trace of any transition system. */
export function Stepper({ trace, step, onStep }: Props): ComponentChildren {
  const last = trace.steps[step - 1];
  const state = last?.state ?? trace.start;
  return (
    <div class="stepper">
      <div class="stage">
        <StateDiagram trace={trace} state={state} last={last} />
        <Transport trace={trace} step={step} onStep={onStep} />
        <StatePanel sentence={trace.sentence} state={state} last={last} />
      </div>
      <TransitionTable trace={trace} step={step} onStep={onStep} />
      <BeamTable trace={trace} last={last} />
    </div>
  );
}
