import type { ComponentChildren } from "preact";
import { useCallback, useId } from "preact/hooks";
import { drive, type Exercise, review } from "../../lib/classroom.js";
import { Outcome } from "../../ui/controls/Outcome.js";
import { directionOf } from "../../ui/diagram/direction.js";
import { TreeFigure } from "../../ui/diagram/TreeFigure.js";
import { Driver } from "../../ui/drive/Driver.js";
import { type Job, useJob } from "../../ui/parsing/useJob.js";
import { queueText, stackText } from "../../ui/stepper/notation.js";
import { StatePanel } from "../../ui/stepper/StatePanel.js";
import { useStrings } from "../strings/index.js";
import { MOST_ANSWER, type Task } from "./files.js";

interface Props {
  task: Task;
  answer: string;
  onAnswer: (answer: string) => void;
}

/** One exercise, with nothing that says whether the answer is right. */
export function TaskView(props: Props): ComponentChildren {
  const { task, answer, onAnswer } = props;
  const { kind, system, tree, labelled, blind } = task;
  const t = useStrings();
  const actions = kind === "build" ? answer : task.actions;
  const job = useJob(
    tree,
    useCallback((job: Job) => job.run(() => drive(tree, system, actions)), [tree, system, actions]),
  );
  const shown = (exercise: Exercise): ComponentChildren => {
    const { sentence, steps } = exercise;
    if (kind === "build") {
      return (
        <Driver
          exercise={exercise}
          blind={blind}
          naming={labelled}
          silent
          onActions={(done = "") => onAnswer(done)}
        />
      );
    }
    return (
      <div class="question">
        <TreeFigure sentence={blind ? withoutTree(sentence) : sentence} />
        {kind === "next" && <StatePanel derivation={exercise} step={steps.length} />}
        {kind === "mistake" ? (
          <StepChoice {...props} exercise={exercise} />
        ) : (
          <TypedActions {...props} />
        )}
      </div>
    );
  };
  return (
    <>
      <p class="prompt">
        <b>{t.systems[system]}.</b> {t.homework.prompts[kind]} {blind && t.homework.ownTree}{" "}
        {labelled && t.homework.withLabels}
      </p>
      <Outcome job={job}>{shown}</Outcome>
    </>
  );
}

function withoutTree(sentence: Exercise["sentence"]): Exercise["sentence"] {
  return {
    ...sentence,
    words: sentence.words.map((word) => ({ ...word, head: null, deprel: "_" })),
  };
}

/** Says how the actions were read, so that no mark is lost to a spelling. */
function TypedActions({ task, answer, onAnswer }: Props): ComponentChildren {
  const t = useStrings().homework;
  const { kind, tree, system, actions } = task;
  const { value: read } = useJob(
    answer,
    useCallback(
      (job: Job) => job.run(() => review(tree, system, `${actions} ${answer}`, false)),
      [tree, system, actions, answer],
    ),
  );
  const own = read?.actions.slice(actions.match(/\S+/g)?.length ?? 0) ?? [];
  const refused = read?.refused;
  return (
    <>
      <textarea
        aria-label={t.answer}
        placeholder={system === "top-down" ? t.topDownExample : t.example}
        rows={kind === "next" ? 1 : 4}
        maxLength={MOST_ANSWER}
        spellcheck={false}
        autocapitalize="off"
        value={answer}
        onInput={({ currentTarget }) => onAnswer(currentTarget.value)}
      />
      <p class="aside" role="status">
        {own.length > 0 && t.readAs(own)}{" "}
        {refused && (
          <b>
            {(refused.illegal === "unknownMove" ? t.notUnderstood : t.notPossible)(refused.text)}
          </b>
        )}
      </p>
    </>
  );
}

function StepChoice({
  exercise,
  answer,
  onAnswer,
}: Props & { exercise: Exercise }): ComponentChildren {
  const t = useStrings();
  const group = useId();
  const { sentence, steps, start } = exercise;
  const rows = steps.map(({ action, arc, move }, index) => {
    const before = steps[index - 1]?.state ?? start;
    const number = `${index + 1}`;
    return (
      <tr
        key={number}
        aria-current={number === answer || undefined}
        onClick={() => onAnswer(number)}
      >
        <td>
          <label class="check">
            <input
              type="radio"
              name={group}
              checked={number === answer}
              onChange={() => onAnswer(number)}
            />
            {number}
          </label>
        </td>
        <td class="words end">{stackText(sentence, before, Infinity)}</td>
        <td class="words">{queueText(sentence, before, Infinity)}</td>
        {/* A wrong arc has no label of the tree's, which would give it away. */}
        <td>
          <code>{arc ? move : action}</code>
        </td>
      </tr>
    );
  });
  return (
    <table aria-label={t.transitions} dir={directionOf(sentence)}>
      <thead>
        <tr>
          <th>{t.scrub}</th>
          <th class="end">{t.stack}</th>
          <th>{t.queue}</th>
          <th>{t.homework.actionTaken}</th>
        </tr>
      </thead>
      <tbody>{rows}</tbody>
    </table>
  );
}
