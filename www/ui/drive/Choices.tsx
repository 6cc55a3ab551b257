import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Choice, Exercise } from "../../lib/classroom.js";
import { arcText, itemText } from "../stepper/notation.js";
import { useKeys } from "../stepper/useKeys.js";
import { useStrings } from "../strings/index.js";

interface Props {
  exercise: Exercise;
  /** Whether the student chooses labels too. */
  naming: boolean;
  onTake: (action: string) => void;
}

/** A button for each action, which says what it would do or why it cannot. An arc's label comes next. */
export function Choices({ exercise, naming, onTake }: Props): ComponentChildren {
  const { sentence, choices, steps, start } = exercise;
  const t = useStrings();
  const id = useId();
  const labels = exercise.labels.toSorted();
  const box = useRef<HTMLFieldSetElement>(null);
  const [chosen, choose] = useState<Choice>();
  const unlabelled = naming ? choices.find((choice) => choice === chosen) : undefined;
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
  const take = (choice: Choice): void => {
    const { action, arc, illegal, move } = choice;
    if (illegal) return;
    if (naming && arc && arc.head !== 0 && !move.startsWith("ReSUW")) choose(choice);
    else onTake(action);
  };

  useKeys(box, (key) => {
    const buttons = box.current?.querySelectorAll("button");
    const button = /^[1-9]$/.test(key) ? buttons?.[Number(key) - 1] : undefined;
    if (button) button.click();
    else if (key === "Escape" && unlabelled) choose(undefined);
    else return false;
    return true;
  });

  useLayoutEffect(() => {
    if (unlabelled) box.current?.querySelector("button")?.focus({ preventScroll: true });
  }, [unlabelled]);

  const keyOf = (index: number): ComponentChildren => index < 9 && <kbd>{index + 1}</kbd>;
  if (unlabelled) {
    return (
      <fieldset class="choices labels" ref={box}>
        <legend>{t.labelOf(effectOf(unlabelled))}</legend>
        {labels.map((label, index) => (
          <button
            key={label}
            type="button"
            aria-label={label}
            onClick={() => onTake(`${unlabelled.action}(${label})`)}
          >
            {keyOf(index)}
            <code>{label}</code>
          </button>
        ))}
        <button type="button" class="plain" onClick={() => choose(undefined)}>
          {t.cancel}
        </button>
      </fieldset>
    );
  }
  return (
    <fieldset class="choices" aria-label={t.yourMove} ref={box}>
      {choices.map((choice, index) => (
        <button
          key={choice.action}
          type="button"
          aria-label={choice.action}
          aria-describedby={`${id}-${index}`}
          aria-disabled={choice.illegal !== null}
          onClick={() => take(choice)}
        >
          {keyOf(index)}
          <code>{choice.action}</code>
          <span id={`${id}-${index}`}>{effectOf(choice)}</span>
        </button>
      ))}
    </fieldset>
  );
}
