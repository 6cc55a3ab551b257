import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../../lib/download.js";
import { ErrorText } from "../../ui/controls/ErrorText.js";
import { Notice } from "../../ui/controls/Notice.js";
import { toCsv } from "../export/table.js";
import { FilePicker } from "../files/FilePicker.js";
import { useDrop } from "../files/useDrop.js";
import { save } from "../shared/save.js";
import { type Strings, useStrings } from "../strings/index.js";
import { codesIn, type Homework, idOf, readHandIn } from "./files.js";
import { commonestSlips, type Marked, marked, type Slip } from "./marking.js";
import { textOf } from "./OpenSet.js";

const MOST_SLIPS = 10;

function slipText(slip: Slip | undefined, { homework: t }: Strings): string {
  if (slip?.kind === "action") return t.slips.action(slip.step, slip.action, slip.expected);
  if (slip?.kind === "step") return t.slips.step(slip.given, slip.expected);
  return slip ? t.slips[slip.kind] : "";
}

const rounded = (value: number): number => Math.round(100 * value) / 100;
const totalOf = ({ marks }: Marked): number =>
  rounded(marks.reduce((sum, { share }) => sum + share, 0));

/** Takes a class's files and codes, and marks each afresh. */
export function Marks({ homework }: { homework: Homework }): ComponentChildren {
  return <ClassMarks key={idOf(homework)} homework={homework} />;
}

function ClassMarks({ homework }: { homework: Homework }): ComponentChildren {
  const strings = useStrings();
  const t = strings.homework;
  /** By the work itself, so that the same work counts once however often it is opened. */
  const [works, setWorks] = useState(new Map<string, Marked>());
  const [refusals, setRefusals] = useState<{ source: string; message: string }[]>([]);

  const take = async (source: File | string): Promise<void> => {
    const refuse = (error: unknown): void => {
      const name = typeof source === "string" ? t.pasted : source.name;
      setRefusals((known) => [...known, { source: name, message: messageOf(error) }]);
    };
    const add = async (text: string): Promise<void> => {
      const work = readHandIn(text, homework);
      const student = await marked(homework, work);
      setWorks((known) => new Map(known).set(JSON.stringify(work), student));
    };
    try {
      const text = typeof source === "string" ? source : await textOf(source);
      const codes = text.trim().startsWith("{") ? [] : codesIn(text);
      for (const each of codes.length > 0 ? codes : [text]) await add(each).catch(refuse);
    } catch (error) {
      refuse(error);
    }
  };
  useDrop(take, "all");
  const takePasted = (form: HTMLFormElement): void => {
    const text = `${new FormData(form).get("codes")}`;
    if (text.trim()) take(text);
    form.reset();
  };

  const students = [...works.values()].sort((a, b) =>
    a.name.localeCompare(b.name, undefined, { numeric: true }),
  );
  const repeated = new Set(
    students.filter(({ name }, at) => name === students[at - 1]?.name).map(({ name }) => name),
  );
  const numbers = homework.tasks.map((_, index) => index + 1);
  const heading = [t.name, ...numbers.map(t.taskNumber), t.total(numbers.length)];
  const rowOf = (student: Marked): (string | number)[] => [
    student.name,
    ...student.marks.map(({ share }) => rounded(share)),
    totalOf(student),
  ];
  const csv = (): string =>
    toCsv([
      [...heading, ...numbers.map(t.firstSlip)],
      ...students.map((student) => [
        ...rowOf(student),
        ...student.marks.map(({ slip }) => slipText(slip, strings)),
      ]),
    ]);
  const slips = commonestSlips(students).slice(0, MOST_SLIPS);

  return (
    <>
      <h2 class="title" dir="auto">
        {homework.title || t.untitled}
      </h2>
      <p>{t.howToMark}</p>
      <form
        class="controls"
        onSubmit={(event) => {
          event.preventDefault();
          takePasted(event.currentTarget);
        }}
      >
        <FilePicker label={t.openWork} multiple onFile={take} />
        <textarea name="codes" rows={1} aria-label={t.pasteCodes} placeholder={t.pasteCodes} />
        <button type="submit">{t.markCodes}</button>
      </form>
      {refusals.length > 0 && (
        <Notice>
          <ul>
            {refusals.map(({ source, message }, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: the list only grows
              <li key={index}>
                <b>{source}</b>: <ErrorText message={message} />
              </li>
            ))}
          </ul>
          <button type="button" onClick={() => setRefusals([])}>
            {t.dismiss}
          </button>
        </Notice>
      )}
      {repeated.size > 0 && <Notice quiet>{t.repeated([...repeated])}</Notice>}
      {students.length > 0 && (
        <>
          <Table name={t.marks} heading={heading} rows={students.map(rowOf)} />
          <p>
            <button type="button" onClick={() => save("marks.csv", csv())}>
              {t.downloadMarks}
            </button>
          </p>
        </>
      )}
      {slips.length > 0 && (
        <Table
          name={t.commonest}
          heading={[t.slip, t.task, t.students]}
          rows={slips.map(({ task, slip, count }) => [slipText(slip, strings), task, count])}
        />
      )}
    </>
  );
}

/** A text, and then numbers. */
function Table(props: {
  name: string;
  heading: string[];
  rows: (string | number)[][];
}): ComponentChildren {
  const { name, heading, rows } = props;
  return (
    <div>
      <h2>{name}</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard */}
      <div class="table-box" tabIndex={0}>
        <table class="marks" aria-label={name}>
          <thead>
            <tr>
              {heading.map((text) => (
                <th key={text}>{text}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells) => (
              <tr key={cells}>
                {heading.map((column, at) => (
                  <td key={column}>
                    <bdi>{cells[at]}</bdi>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
