import type { ComponentChildren } from "preact";
import type { TrainingTrace } from "../../../lib/classroom.js";
import { IconButton } from "../../../ui/controls/IconButton.js";
import { useStrings } from "../../strings/index.js";

interface Props {
  trace: TrainingTrace;
  onRound: (number: number) => void;
}

/** The whole of training at a glance: a mark for each sentence of each epoch. */
export function Rounds({ trace, onRound }: Props): ComponentChildren {
  const t = useStrings();
  const { sentences, updates, round } = trace;
  const size = sentences.length;
  const rounds = updates.map((updated, number) => ({ updated, number }));
  const epochs = Array.from({ length: updates.length / size }, (_, index) => index + 1);
  const [at, end] = [round.number, updates.length - 1];
  return (
    <div class="rounds">
      <IconButton
        name="back"
        label={t.back}
        unavailable={at === 0}
        onClick={() => onRound(at - 1)}
      />
      <IconButton
        name="forward"
        label={t.forward}
        primary
        unavailable={at === end}
        onClick={() => onRound(at + 1)}
      />
      <ol>
        {epochs.map((epoch) => (
          <li key={epoch}>
            <span>{t.epoch(epoch)}</span>
            {rounds.slice((epoch - 1) * size, epoch * size).map(({ updated, number }) => (
              <button
                key={number}
                type="button"
                class={updated ? "erred" : undefined}
                title={sentences[number % size]?.text}
                aria-label={t.round(epoch, (number % size) + 1, updated)}
                aria-pressed={number === at}
                onClick={() => onRound(number)}
              >
                {updated ? "✗" : "✓"}
              </button>
            ))}
          </li>
        ))}
      </ol>
    </div>
  );
}
