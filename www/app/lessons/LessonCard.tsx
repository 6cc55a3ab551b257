import type { ComponentChildren } from "preact";
import { SelectField } from "../../ui/controls/fields.js";
import { IconButton } from "../../ui/controls/IconButton.js";
import { Switcher } from "../../ui/controls/Switcher.js";
import type { Params } from "../state/address.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";
import { type LessonName, lessonNames, lessons } from "./lessons.js";
import "./lessons.css";
import { useState } from "preact/hooks";

/** A scene starts afresh, so that no setting left over can spoil what the lesson says. */
function show({ open, params }: Route, lesson: LessonName, scene: number): void {
  const { projector } = params;
  open("step", { ...lessons[lesson][scene - 1]?.params, lesson, scene, projector });
}

export function LessonPicker({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const titles = lessonNames.map(
    (name, index) => [name, `${index + 1}. ${t.lessons[name].title}`] as const,
  );
  const close: Params = { lesson: undefined, scene: undefined };
  return (
    <SelectField
      label={t.lesson}
      value={route.params.lesson}
      options={[[undefined, t.chooseLesson], ...titles]}
      onChange={(lesson) => (lesson ? show(route, lesson, 1) : route.update(close))}
    />
  );
}

export function LessonCard({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { lesson, scene = 1 } = route.params;
  // As in lessons.css, where the text has room beside the parse.
  const [isOpen, setOpen] = useState(() => matchMedia("(width >= 64rem)").matches);
  if (!lesson) return null;
  const { title, text, scenes } = t.lessons[lesson];
  const next = lessonNames[lessonNames.indexOf(lesson) + 1];
  return (
    <article class={isOpen ? "lesson unfolded" : "lesson"} aria-label={t.lesson}>
      <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          <h2>{title}</h2>
        </summary>
        <p>{text}</p>
      </details>
      <IconButton
        name="close"
        label={t.closeLesson}
        onClick={() => route.update({ lesson: undefined, scene: undefined })}
      />
      <div class="controls">
        <Switcher
          label={t.scenes}
          kind="segments"
          value={scene}
          options={scenes.map((name, index) => [index + 1, name])}
          onChange={(scene) => show(route, lesson, scene)}
        />
        {next && (
          <button type="button" class="plain" onClick={() => show(route, next, 1)}>
            {t.nextLesson}
          </button>
        )}
      </div>
    </article>
  );
}
