// A feature's conditions, put into words.

import type { Condition, Reason } from "../../../lib/classroom.js";
import type { Sentence } from "../../../lib/index.js";
import { filled } from "../../diagram/typeset.js";
import { spelling } from "../../diagram/units.js";
import { formOf } from "../../diagram/words.js";
import type { Strings } from "../../strings/index.js";

interface WordedReason {
  text: string;
  template: string;
  weight: number;
}

/** Features that differ only in ways that the words do not show are listed as one. */
export function wordedReasons(reasons: Reason[], sentence: Sentence, t: Strings): WordedReason[] {
  const byText = new Map<string, WordedReason>();
  for (const { template, conditions, weight } of reasons) {
    const text = featureText(conditions, sentence, t);
    const known = byText.get(text);
    byText.set(text, {
      text,
      template: known ? `${known.template}, ${template}` : template,
      weight: Math.round(10 * (weight + (known?.weight ?? 0))) / 10,
    });
  }
  return [...byText.values()];
}

export function featureText(conditions: Condition[], sentence: Sentence, t: Strings): string {
  const [leaf] = conditions;
  if (leaf?.question === "symbol") {
    const quoted = (id: number | null): string | null =>
      id === null ? null : t.quoted(formOf(sentence, id));
    return t.leafText(quoted(leaf.word), leaf.names[0] ?? "", quoted(leaf.far_word));
  }
  const subjects = new Map<string, Set<string>>();
  for (const condition of conditions) {
    const { anchor, part, offset } = condition;
    const place = t.feature.place(anchor, part, offset);
    const said = subjects.get(place) ?? new Set();
    subjects.set(place, said.add(predicate(condition, sentence, t)));
  }
  return t.feature.all([...subjects].map(([place, said]) => t.feature.clause(place, [...said])));
}

function predicate(condition: Condition, sentence: Sentence, t: Strings): string {
  const { question, word: id, far_word: farId, far_anchor: farAnchor, names } = condition;
  const say = t.feature;
  const amount = say.amount(condition.least, condition.most);
  if (id === null) return say.absent;
  if (farAnchor) {
    const far = say.place(farAnchor, "", 0);
    if (farId === null) return say.lacks(far);
    if (question === "between") return say.between(far, id < farId, amount, names[0] ?? "?");
    return say.beside(far, id < farId, question === "dist" ? amount : undefined);
  }
  if (question === "l") return names[0] ? say.labelled(names[0]) : say.unlabelled;
  if (question === "nl" || question === "nr") return say.children(question === "nl", amount);
  if (question === "ls" || question === "rs") return say.labels(question === "ls", names);

  const word = sentence.words[id - 1];
  if (!word) return say.is("ROOT");
  const form = t.quoted(word.form);
  const first = id + 1 - condition.least;
  if (question === "comp") return t.unitSays.compound(condition.least > 0);
  if (question === "Lt") return names[0] ? t.unitSays.tagged(names[0]) : t.unitSays.unjoined;
  if (question === "Lw") return t.unitSays.is(t.quoted(spelling(sentence, first, id)));
  if (question === "Ln") return t.unitSays.length(condition.least);
  if (question === "Bw") return t.unitSays.starts(t.quoted(formOf(sentence, first)));
  if (question === "Bt") return t.unitSays.startsTagged(sentence.words[first - 1]?.xpos ?? "");
  if (question === "t") return say.tagged([word.upos, filled(word.xpos)].filter(Boolean).join("/"));
  if (question === "u") return say.tagged(word.upos);
  if (question === "f") return say.inflected(filled(word.feats).replaceAll("|", ", "));
  if (question === "c" || question === "k") return say.classed(form, question === "c");
  return question === "x" ? say.ends(form) : say.is(form);
}
