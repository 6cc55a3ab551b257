import type { ComponentChildren } from "preact";
import type { Dispute, Edit, Sentence, Side, View } from "../../../../pkg/annotate.js";
import { distinctForm, formOf } from "../../../ui/diagram/words.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { Session } from "../work/Session.js";
import type { WordSelection } from "./useWordSelection.js";

export const SIDES: Side[] = ["a", "b"];

export const isDisputed = ({ cuts, disputes }: View): boolean => !!cuts || disputes.length > 0;

/** The one that the keys decide: the selected word's, or else the first. */
export function nextDispute({ cuts, disputes }: View, word?: number): Dispute | undefined {
  return cuts ? undefined : (disputes.find((it) => it.word === word) ?? disputes[0]);
}

/** Takes a side on the dispute, or on how the text is cut, and goes on when none is left here. */
export async function takeSide(session: Session, side: Side, dispute?: Dispute): Promise<void> {
  const edit: Edit = dispute
    ? { take: { word: dispute.word, column: dispute.column, side } }
    : { takeVersion: side };
  // A key pressed while the last choice is under way would speak of what is no longer in sight.
  if (session.waiting > 0 || !(await session.edit(edit))) return;
  const isOpen = ({ disputes }: { disputes: number }): boolean => disputes > 0;
  const { rows, at } = session;
  const next = rows.findIndex((row, place) => place >= at && isOpen(row));
  const place = next < 0 ? rows.findIndex(isOpen) : next;
  if (place >= 0 && place !== at) await session.go(place);
}

interface Props {
  session: Session;
  sentence: Sentence;
  selection: WordSelection;
}

/** Where two annotators disagree in the sentence, each with both values to choose from. */
export function Disputes({ session, sentence, selection }: Props): ComponentChildren {
  const a = useAnnotateStrings();
  const { view, rows } = session;
  const next = nextDispute(view, selection.word);
  const worded = ({ column }: Dispute, value: string): string => {
    const [head = "", label = ""] = value.split(/:(.*)/);
    return column === "head" && label ? a.arcTo(label, distinctForm(sentence, +head)) : value;
  };
  const choices = (values: string[], dispute?: Dispute): ComponentChildren => (
    <div class="buttons">
      {SIDES.map((side, at) => (
        <button key={side} type="button" onClick={() => takeSide(session, side, dispute)}>
          {dispute === next && <kbd>{at + 1}</kbd>}
          <strong>{side.toUpperCase()}</strong> <bdi>{values[at]}</bdi>
        </button>
      ))}
    </div>
  );
  return (
    <section class="doubts disputes" aria-label={a.disputes}>
      <h2>
        {a.disputes}
        <small>{a.disputesLeft(rows.reduce((sum, { disputes }) => sum + disputes, 0))}</small>
      </h2>
      <ul>
        {view.cuts ? (
          <li class="chosen">
            <span>{a.cuts}</span>
            {choices(view.cuts)}
          </li>
        ) : (
          view.disputes.map((dispute) => {
            const { word, column, values } = dispute;
            return (
              <li key={`${word} ${column}`} class={dispute === next ? "chosen" : undefined}>
                <span>
                  <small>{word}</small> <bdi>{formOf(sentence, word)}</bdi>{" "}
                  {column !== "head" && <small>{column.toUpperCase()}</small>}
                </span>
                {choices(
                  values.map((value) => worded(dispute, value)),
                  dispute,
                )}
              </li>
            );
          })
        )}
      </ul>
    </section>
  );
}
