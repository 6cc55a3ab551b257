// The edits that need something typed first.

import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Edit, Word } from "../../../../pkg/annotate.js";
import { Button } from "../parts.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { WordSelection } from "./useWordSelection.js";

interface Props {
  word: Word;
  selection: WordSelection;
}

interface FormProps extends Props {
  /** Of the field, of the check box and of the button. */
  labels: [string, string, string];
  start: string;
  /** The edit, and the word to select after it. */
  editOf: (typed: string, isChecked: boolean) => [Edit, number];
}

function Form({ word, selection, labels, start, editOf }: FormProps): ComponentChildren {
  const a = useAnnotateStrings();
  const field = useRef<HTMLInputElement>(null);
  const [isChecked, setChecked] = useState(false);
  useLayoutEffect(() => field.current?.focus(), []);

  const close = (id = word.id): void => {
    selection.openForm(undefined);
    selection.focus(id);
  };
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const [edit, id] = editOf(field.current?.value.trim() ?? "", isChecked);
    if (await selection.edit(edit)) close(id);
  };
  return (
    <form
      class="split controls"
      onSubmit={submit}
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <div class="field">
        <label for="annotate-typed">{labels[0]}</label>
        <input id="annotate-typed" ref={field} dir="auto" defaultValue={start} autocomplete="off" />
      </div>
      <label class="check">
        <input type="checkbox" checked={isChecked} onChange={() => setChecked(!isChecked)} />
        {labels[1]}
      </label>
      <div class="buttons">
        <button type="submit" class="primary">
          {labels[2]}
        </button>
        <Button onClick={() => close()}>{a.cancel}</Button>
      </div>
    </form>
  );
}

export function SplitForm({ word, selection }: Props): ComponentChildren {
  const a = useAnnotateStrings();
  return (
    <Form
      {...{ word, selection }}
      labels={[a.parts, a.keepToken, a.split]}
      start={word.form}
      editOf={(typed, multiword) => [
        { splitWord: { word: word.id, parts: typed.split(/\s+/), multiword } },
        word.id,
      ]}
    />
  );
}

export function InsertForm({ word, selection }: Props): ComponentChildren {
  const a = useAnnotateStrings();
  return (
    <Form
      {...{ word, selection }}
      labels={[a.newWord, a.insertBefore(word.form), a.insert]}
      start=""
      editOf={(form, isBefore) => {
        const after = isBefore ? word.id - 1 : word.id;
        return [{ insertWord: { after, form } }, after + 1];
      }}
    />
  );
}
