import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import type { Choice, Exercise } from "../../../lib/classroom.js";
import { SelectField } from "../../shared/fields.js";
import { formOf } from "../../shared/words.js";
import { useStrings } from "../../strings/index.js";
import { arcText } from "../notation.js";

interface Props {
  exercise: Exercise;
  /** Whether the student chooses labels too. */
  naming: boolean;
  onTake: (action: string) => void;
}

/** A button for each action, which says what it would do or why it cannot. */
export function Choices({ exercise, naming, onTake }: Props): ComponentChildren {
  const { sentence, choices, steps, start } = exercise;
  const t = useStrings();
  const id = useId();
  const labels = exercise.labels.toSorted();
  const [label, setLabel] = useState(labels[0] ?? "");
  const { queue, stacks } = steps.at(-1)?.state ?? start;

  const effectOf = ({ move, illegal, arc, target }: Choice): string => {
    if (illegal) return t.illegal[illegal];
    if (arc) return arcText(sentence, arc);
    const stack = stacks[0]?.words ?? [];
    const moved = { reduce: stack.at(-1), swap: stack.at(-2) }[move] ?? target ?? queue[0];
    return formOf(sentence, moved ?? 0);
  };
  const take = ({ action, arc, illegal }: Choice): void => {
    if (!illegal) onTake(naming && arc ? `${action}(${label})` : action);
  };

  return (
    <fieldset class="choices" aria-label={t.yourMove}>
      {choices.map((choice, index) => (
        <button
          key={choice.action}
          type="button"
          aria-label={choice.action}
          aria-describedby={`${id}-${index}`}
          aria-disabled={choice.illegal !== null}
          onClick={() => take(choice)}
        >
          <code>{choice.action}</code>
          <span id={`${id}-${index}`}>{effectOf(choice)}</span>
        </button>
      ))}
      {naming && (
        <SelectField
          label={t.arcLabel}
          value={label}
          options={labels.map((name) => [name, name])}
          onChange={setLabel}
        />
      )}
    </fieldset>
  );
}
