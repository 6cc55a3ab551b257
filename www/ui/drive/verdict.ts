// What to tell the student. The judging itself is the engine's.

import type { Exercise } from "../../lib/classroom.js";
import type { Arc } from "../../lib/index.js";
import { formOf } from "../diagram/words.js";
import { arcText } from "../stepper/notation.js";
import type { Strings } from "../strings/index.js";

export interface Verdict {
  kind: "good" | "bad" | "plain";
  text: string;
}

export function hasRightHead({ sentence }: Exercise, { head, dependent }: Arc): boolean {
  return sentence.words[dependent - 1]?.head === head;
}

export function hasRightLabel({ sentence }: Exercise, { dependent, label }: Arc): boolean {
  return sentence.words[dependent - 1]?.deprel === label;
}

export function verdictOf(exercise: Exercise, t: Strings): Verdict {
  const { sentence, steps, justLost, blocked, strayedAt, undecided } = exercise;
  const named = (arc: Arc): string => t.quoted(arcText(sentence, arc));
  const built = steps.at(-1)?.arc;
  if (steps.length === 0) return { kind: "plain", text: t.verdicts.begin };
  if (justLost.length > 0) {
    return { kind: "bad", text: t.verdicts.lost(justLost.map(named)) };
  }
  if (blocked) return { kind: "bad", text: t.verdicts.blocked(named(blocked)) };
  if (built && hasRightHead(exercise, built) && !hasRightLabel(exercise, built)) {
    return { kind: "bad", text: t.verdicts.label(named(built), built.label) };
  }
  if (strayedAt !== null) return { kind: "bad", text: t.verdicts.astray(strayedAt) };
  if (undecided) return { kind: "plain", text: t.verdicts.undecided };
  return { kind: "good", text: t.verdicts.right };
}

export function hintOf(exercise: Exercise, withLabel: boolean, t: Strings): string {
  const { sentence, choices, strayedAt } = exercise;
  if (strayedAt !== null) return t.hintUndo(strayedAt);
  const names = choices
    .filter(({ correct }) => correct)
    .map(({ action, move, target, arc }) => {
      if (move === "attach" || move === "end" || move.startsWith("ReSUW")) return action;
      const label = withLabel && arc && sentence.words[arc.dependent - 1]?.deprel;
      if (target) return `${move} ${t.quoted(formOf(sentence, target))}`;
      return label ? `${move}(${label})` : move;
    });
  return names.length > 0 ? t.hintActions(names) : t.verdicts.undecided;
}
