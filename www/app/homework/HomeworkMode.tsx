import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { messageOf } from "../../lib/download.js";
import { ErrorText } from "../../ui/controls/ErrorText.js";
import { Notice } from "../../ui/controls/Notice.js";
import { Switcher } from "../../ui/controls/Switcher.js";
import { ViewLink } from "../shared/ViewLink.js";
import { homeworkParts } from "../state/address.js";
import type { Route } from "../state/router.js";
import { useStrings } from "../strings/index.js";
import { codeOf, fileOf, type Homework, idOf, readHomework } from "./files.js";
import { Marks } from "./Marks.js";
import { OpenSet } from "./OpenSet.js";
import { SetMaker } from "./SetMaker.js";
import { StudentWork } from "./StudentWork.js";
import { useKept } from "./useKept.js";
import "./homework.css";

/** A link with a set opens the student's page. Without one, the teacher's own set is at hand. */
export function HomeworkMode({ route }: { route: Route }): ComponentChildren {
  const t = useStrings().homework;
  const { set } = route.params;
  return (
    <div class="homework">
      {set === undefined ? (
        <Parts route={route} />
      ) : (
        <>
          <Linked code={set} />
          <p>
            <ViewLink route={route} view="step" changes={{ set: undefined }}>
              {t.teachersPage}
            </ViewLink>
          </p>
        </>
      )}
    </div>
  );
}

function Linked({ code }: { code: string }): ComponentChildren {
  const homework = useMemo(() => {
    try {
      return readHomework(code);
    } catch (error) {
      return messageOf(error);
    }
  }, [code]);
  if (typeof homework !== "string") return <StudentWork key={code} homework={homework} />;
  return (
    <Notice>
      <ErrorText message={homework} />
    </Notice>
  );
}

function Parts({ route }: { route: Route }): ComponentChildren {
  const t = useStrings().homework;
  const part = route.params.part ?? "set";
  const {
    value: homework,
    keep,
    isRefused,
  } = useKept<Homework>("homework", readHomework, { title: "", tasks: [] });
  const change = (next: Homework): void => keep(fileOf(next));
  const replace = (next: Homework): void => {
    if (homework.tasks.length === 0 || idOf(next) === idOf(homework) || confirm(t.reallyReplace))
      change(next);
  };
  const begin = (next: Homework): void =>
    route.open("step", { mode: "homework", set: codeOf(next) });
  return (
    <>
      <Switcher
        label={t.part}
        kind="tabs"
        value={part}
        options={homeworkParts.map((name) => [name, t.parts[name]])}
        onChange={(part) => route.update({ part })}
      />
      {isRefused && <Notice>{t.notKept}</Notice>}
      {part === "set" && (
        <SetMaker
          route={route}
          homework={homework}
          onChange={change}
          onTry={() => begin(homework)}
        />
      )}
      {part === "do" && <p>{t.howToBegin}</p>}
      {part === "mark" &&
        (homework.tasks.length > 0 ? <Marks homework={homework} /> : <p>{t.noSet}</p>)}
      <OpenSet onOpen={part === "do" ? begin : replace} />
    </>
  );
}
