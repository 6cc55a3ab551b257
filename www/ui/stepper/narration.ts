import type { Trace } from "../../lib/index.js";
import type { Strings } from "../strings/index.js";
import { arcsAt, itemText } from "./notation.js";

/** A derivation, whoever chose its actions. */
export type Derivation = Pick<Trace, "system" | "sentence" | "start" | "steps">;

export interface DerivationAtStep {
  derivation: Derivation;
  /** The number of actions done. */
  step: number;
}

/** One sentence on what the action numbered `step` did, read off the states around it. */
export function narrate({ sentence, start, steps }: Derivation, step: number, t: Strings): string {
  const last = steps[step - 1];
  if (!last) return t.told.start;
  const before = steps[step - 2]?.state ?? start;
  const word = (id: number | null | undefined): string =>
    id ? t.quoted(itemText(sentence, id, before)) : "ROOT";
  const top = word(before.stacks[0]?.words.at(-1));
  const { move, arc, target, state } = last;

  const [next, open] = [word(before.queue[0]), word(before.stacks[1]?.words[0])];
  if (move === "ShLUW") return t.unitsTold.start(next, state.units.at(-1)?.upos ?? "");
  if (move === "ShSUW") return t.unitsTold.extend(next, open);
  if (move === "PopLUW") return t.unitsTold.finish(open);
  if (arc && move.startsWith("ReSUW")) return t.unitsTold.join(word(arc.head), word(arc.dependent));
  if (move === "generate") return t.historyTold.generate(next);
  if (move === "end") return t.historyTold.end(top);
  if (move === "attach") {
    return t.historyTold.attach(
      top,
      arcsAt({ steps }, step)
        .map(({ dependent }) => word(dependent))
        .reverse(),
    );
  }
  if (arc) {
    const [head, dependent] = [word(arc.head), word(arc.dependent)];
    const stays = state.stacks.some(({ words }) => words.includes(arc.dependent));
    if (move === "complete") return t.told.complete(head, dependent, arc.label);
    return (stays ? t.told.arcAndPush : t.told.arcAndPop)(head, dependent, arc.label);
  }
  if (target) return t.told.predict(top, word(target), move === "predict-left");
  if (move === "swap") return t.told.swap(word(state.queue[0]), top);
  if (move === "reduce") return t.told.reduce(top);
  return (move === "scan" ? t.told.scan : t.told.shift)(next);
}
