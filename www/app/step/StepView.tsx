import type { ComponentChildren } from "preact";
import { Switcher } from "../../ui/controls/Switcher.js";
import { HomeworkMode } from "../homework/HomeworkMode.js";
import { LessonCard, LessonPicker } from "../lessons/LessonCard.js";
import { modes } from "../state/address.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";
import { DriveMode } from "./DriveMode.js";
import { LearnMode } from "./learn/LearnMode.js";
import { WatchMode } from "./WatchMode.js";
import "../../ui/stepper/stepper.css";
import "../../ui/drive/drive.css";
import "../../ui/stepper/history.css";
import "../../ui/stepper/panels.css";
import "../../ui/stepper/beam/beam.css";
import "../../ui/stepper/why/network.css";

const components = { watch: WatchMode, drive: DriveMode, learn: LearnMode, homework: HomeworkMode };

export function StepView({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const mode = modes.find((name) => name === route.params.mode) ?? "watch";
  const Mode = components[mode];
  const open = (mode: keyof typeof components): void =>
    route.open("step", {
      ...route.params,
      ...(mode === "homework" && { lesson: undefined, scene: undefined }),
      mode: mode === "watch" ? undefined : mode,
    });
  return (
    <>
      <div class="controls modes">
        <Switcher
          label={t.mode}
          kind="segments"
          value={mode}
          options={modes.map((name) => [name, t.modes[name]])}
          onChange={open}
        />
        {mode !== "homework" && <LessonPicker route={route} />}
      </div>
      <LessonCard route={route} />
      <Mode route={route} />
    </>
  );
}
