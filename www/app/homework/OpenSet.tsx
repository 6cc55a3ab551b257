import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { decode } from "../../lib/decode.js";
import { messageOf } from "../../lib/download.js";
import { ErrorText } from "../../ui/controls/ErrorText.js";
import { Notice } from "../../ui/controls/Notice.js";
import { bytesOf } from "../files/bytesOf.js";
import { FilePicker } from "../files/FilePicker.js";
import { useStrings } from "../strings/index.js";
import { codesIn, type Homework, readHomework } from "./files.js";

export async function textOf(file: File): Promise<string> {
  return decode(await bytesOf(file, "homework")).text;
}

/** Opens a set from its file, or from its link when that is pasted. */
export function OpenSet({ onOpen }: { onOpen: (homework: Homework) => void }): ComponentChildren {
  const t = useStrings().homework;
  const [failure, setFailure] = useState<string>();
  const open = async (source: File | string): Promise<void> => {
    try {
      onOpen(readHomework(typeof source === "string" ? source : await textOf(source)));
      setFailure(undefined);
    } catch (error) {
      setFailure(messageOf(error));
    }
  };
  const onInput = (input: HTMLInputElement, isDone: boolean): void => {
    if (!input.value || (!isDone && codesIn(input.value).length === 0)) return;
    open(input.value);
    input.value = "";
  };
  return (
    <>
      <div class="controls">
        <FilePicker label={t.openSet} onFile={open} />
        <input
          type="text"
          aria-label={t.pasteLink}
          placeholder={t.pasteLink}
          onInput={({ currentTarget }) => onInput(currentTarget, false)}
          onChange={({ currentTarget }) => onInput(currentTarget, true)}
        />
      </div>
      {failure && (
        <Notice>
          <ErrorText message={failure} />
        </Notice>
      )}
    </>
  );
}
