import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Trace } from "../../lib/index.js";
import { IconButton } from "../controls/IconButton.js";
import { useStrings } from "../strings/index.js";
import { useKeys } from "./useKeys.js";

const STEP_TIME = 900;

interface Props {
  trace: Trace;
  step: number;
  total: number;
  onStep: (step: number) => void;
}

/** Play, pause, step and scrub, by pointer or by key. */
export function PlaybackControls({ trace, step, total, onStep }: Props): ComponentChildren {
  const t = useStrings();
  const bar = useRef<HTMLDivElement>(null);
  // Holding the trace, not a flag, stops the playing when the trace changes.
  const [played, setPlayed] = useState<Trace>();
  const playing = played === trace && step < total;

  const go = (next: number): void => {
    setPlayed(undefined);
    onStep(Math.max(0, Math.min(next, total)));
  };
  const togglePlay = (): void => {
    setPlayed(playing ? undefined : trace);
    if (step === total) onStep(0);
  };

  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(() => onStep(step + 1), STEP_TIME);
    return () => clearTimeout(timer);
  }, [playing, step, onStep]);

  useKeys(bar, (key, within) => {
    const next = {
      ArrowLeft: step - 1,
      ArrowRight: step + 1,
      Home: 0,
      End: total,
      // A presenter's remote control sends these.
      ...(within(".projector") && { PageUp: step - 1, PageDown: step + 1 }),
    }[key];
    if (next !== undefined) go(next);
    else if (key === " " && !within("button, summary, [type=checkbox]")) togglePlay();
    else return false;
    return true;
  });

  const play = playing ? "pause" : "play";
  return (
    <div class="playback" title={t.keys} ref={bar}>
      <IconButton name="first" label={t.first} unavailable={step === 0} onClick={() => go(0)} />
      <IconButton
        name="back"
        label={t.back}
        unavailable={step === 0}
        onClick={() => go(step - 1)}
      />
      <IconButton name={play} label={t[play]} primary onClick={togglePlay} />
      <IconButton
        name="forward"
        label={t.forward}
        unavailable={step === total}
        onClick={() => go(step + 1)}
      />
      <IconButton
        name="last"
        label={t.last}
        unavailable={step === total}
        onClick={() => go(total)}
      />
      <input
        type="range"
        aria-label={t.scrub}
        min={0}
        max={total}
        value={step}
        onInput={(event) => go(event.currentTarget.valueAsNumber)}
      />
      <span class="position">{t.position(step, total)}</span>
    </div>
  );
}
