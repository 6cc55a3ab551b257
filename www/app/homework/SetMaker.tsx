import type { ComponentChildren } from "preact";
import { CopyLink } from "../shared/CopyLink.js";
import { save } from "../shared/save.js";
import { fitsAddress } from "../state/address.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";
import { codeOf, fileOf, type Homework, MOST_TASKS, type Task } from "./files.js";
import { NewTask } from "./NewTask.js";

/** The most that a title, typed later, can add to the link. */
const TITLE_ROOM = 600;

interface Props {
  route: Route;
  homework: Homework;
  onChange: (homework: Homework) => void;
  onTry: () => void;
}

export function SetMaker({ route, homework, onChange, onTry }: Props): ComponentChildren {
  const { homework: t, systems } = useStrings();
  const { title, tasks } = homework;
  const add = (task: Task): boolean => {
    const next = { title, tasks: [...tasks, task] };
    const fits = tasks.length < MOST_TASKS && fitsAddress(codeOf(next) + " ".repeat(TITLE_ROOM));
    if (fits) onChange(next);
    return fits;
  };
  return (
    <>
      <NewTask route={route} onAdd={add} />
      <section class="set" aria-label={t.set}>
        <label class="field">
          {t.title}
          <input
            type="text"
            maxLength={100}
            value={title}
            onInput={(event) => onChange({ tasks, title: event.currentTarget.value })}
          />
        </label>
        {tasks.length === 0 && <p class="aside">{t.noTasks}</p>}
        <ol>
          {tasks.map((task, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: an exercise is known by its number
            <li key={index}>
              <b>{t.kinds[task.kind]}</b> <bdi>{task.tree.match(/^# text = (.*)/)?.[1]}</bdi>{" "}
              <span class="aside">{systems[task.system]}</span>{" "}
              <button
                type="button"
                class="plain"
                aria-label={t.removeTask(index + 1)}
                onClick={() => onChange({ title, tasks: tasks.toSpliced(index, 1) })}
              >
                {t.remove}
              </button>
            </li>
          ))}
        </ol>
        {tasks.length > 0 && (
          <div class="downloads">
            <CopyLink view="step" params={{ mode: "homework", set: codeOf(homework) }}>
              {t.copyLink}
            </CopyLink>
            <button type="button" onClick={() => save("homework.json", fileOf(homework))}>
              {t.downloadSet}
            </button>
            <button type="button" onClick={onTry}>
              {t.tryIt}
            </button>
          </div>
        )}
        <p class="aside">{t.answersInLink}</p>
      </section>
    </>
  );
}
