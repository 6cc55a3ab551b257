// Marks, from the engine's review of each answer.

import { type Mistake, review } from "../../lib/classroom.js";
import type { HandIn, Homework, Task } from "./files.js";

export type Slip =
  | ({ kind: "action" } & Mistake)
  | { kind: "step"; given: string; expected: number }
  | { kind: "unfinished" | "unanswered" | "several" };

export interface Mark {
  /** From 0 to 1. */
  share: number;
  /** The first thing that went wrong. */
  slip?: Slip;
}

export interface Marked {
  name: string;
  marks: Mark[];
}

function allOrNothing(slip: Slip | undefined): Mark {
  return { share: slip ? 0 : 1, slip };
}

async function markOf(task: Task, typed: string): Promise<Mark> {
  const { kind, system, tree, labelled, actions } = task;
  const answer = typed.normalize("NFKC").trim();
  if (!answer) return allOrNothing({ kind: "unanswered" });
  if (kind === "mistake") {
    const expected = (await review(tree, system, actions, false)).firstMistake?.step ?? 0;
    return allOrNothing(
      Number(answer) === expected ? undefined : { kind: "step", given: answer, expected },
    );
  }
  const found = await review(tree, system, `${actions} ${answer}`, labelled);
  const slip: Slip | undefined = found.firstMistake
    ? { kind: "action", ...found.firstMistake }
    : undefined;
  if (kind === "next") {
    const count =
      found.actions.length + (found.refused ? 1 : 0) - (actions.match(/\S+/g)?.length ?? 0);
    return allOrNothing(count === 1 ? slip : { kind: count > 1 ? "several" : "unanswered" });
  }
  return {
    share: found.rightArcs / found.arcs,
    slip: slip ?? (found.isFinished ? undefined : { kind: "unfinished" }),
  };
}

export async function marked({ tasks }: Homework, { name, answers }: HandIn): Promise<Marked> {
  return {
    name,
    marks: await Promise.all(tasks.map((task, index) => markOf(task, answers[index] ?? ""))),
  };
}

export interface CommonSlip {
  /** Counted from 1. */
  task: number;
  slip: Slip;
  count: number;
}

export function commonestSlips(students: Marked[]): CommonSlip[] {
  const found = new Map<string, CommonSlip>();
  for (const { marks } of students) {
    marks.forEach(({ slip }, index) => {
      const key = JSON.stringify([index, slip]);
      if (slip) found.set(key, { task: index + 1, slip, count: (found.get(key)?.count ?? 0) + 1 });
    });
  }
  return [...found.values()].sort((a, b) => b.count - a.count || a.task - b.task);
}
