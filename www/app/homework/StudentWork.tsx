import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Notice } from "../../ui/controls/Notice.js";
import { Switcher } from "../../ui/controls/Switcher.js";
import { CopyText } from "../shared/CopyLink.js";
import { save } from "../shared/save.js";
import { useStrings } from "../strings/index.js";
import { codeOf, fileOf, type HandIn, type Homework, idOf, readHandIn } from "./files.js";
import { TaskView } from "./TaskView.js";
import { useKept } from "./useKept.js";

/** The exercises one at a time. Each answer is stored as it is given. */
export function StudentWork({ homework }: { homework: Homework }): ComponentChildren {
  const t = useStrings().homework;
  const { title, tasks } = homework;
  const set = idOf(homework);
  const blank: HandIn = { set, name: "", answers: [] };
  const {
    value: work,
    keep,
    isRefused,
  } = useKept(`homework.${set}`, (text) => readHandIn(text, homework), blank);
  const answers = tasks.map((_, index) => work.answers[index] ?? "");
  const [at, setAt] = useState(() => Math.max(0, answers.findLastIndex(Boolean)));
  const task = tasks[at];
  const name = work.name.trim();
  const fileName = `${name.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")}.hand-in.json`;

  return (
    <>
      <h2 class="title" dir="auto">
        {title || t.untitled}
      </h2>
      {isRefused && <Notice>{t.notKept}</Notice>}
      <Switcher
        label={t.task}
        kind="segments"
        value={at}
        options={answers.map((answer, index) => [index, `${index + 1}${answer ? " ●" : ""}`])}
        onChange={setAt}
      />
      {task && (
        <TaskView
          key={at}
          task={task}
          answer={answers[at] ?? ""}
          onAnswer={(answer) => keep(fileOf({ ...work, answers: answers.with(at, answer) }))}
        />
      )}
      {at + 1 < tasks.length && (
        <p>
          <button type="button" onClick={() => setAt(at + 1)}>
            {t.nextTask}
          </button>
        </p>
      )}
      <section class="set" aria-label={t.handIn}>
        <h2>{t.handIn}</h2>
        <p>{t.answered(answers.filter(Boolean).length, tasks.length)}</p>
        <div class="controls">
          <label class="field">
            {t.name}
            <input
              type="text"
              maxLength={100}
              value={work.name}
              onInput={(event) => keep(fileOf({ ...work, name: event.currentTarget.value }))}
            />
          </label>
          {name ? (
            <>
              <button type="button" class="primary" onClick={() => save(fileName, fileOf(work))}>
                {t.downloadWork}
              </button>
              <CopyText text={codeOf(work)}>{t.copyCode}</CopyText>
            </>
          ) : (
            <span class="aside">{t.nameFirst}</span>
          )}
        </div>
      </section>
    </>
  );
}
