import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import type { Choice, Exercise } from "../../../lib/classroom.js";
import { SelectField } from "../../../ui/controls/fields.js";
import { arcText, itemText } from "../../../ui/stepper/notation.js";
import { useStrings } from "../../strings/index.js";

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
  const state = steps.at(-1)?.state ?? start;
  const { queue, stacks } = state;

  const effectOf = ({ move, illegal, arc, target }: Choice): string => {
    if (illegal) return t.illegal[illegal];
    if (arc) return arcText(sentence, arc, state);
    const stack = stacks[0]?.words ?? [];
    if (move === "attach") {
      const forms = stack.slice(-1 - (target ?? 0)).map((id) => itemText(sentence, id));
      return forms.length > 1 ? `${forms.slice(0, -1).join(", ")} ← ${forms.at(-1)}` : t.noTrees;
    }
    const own = { reduce: stack.at(-1), swap: stack.at(-2), PopLUW: stacks[1]?.words[0] };
    return itemText(sentence, own[move as keyof typeof own] ?? target ?? queue[0] ?? 0, state);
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
