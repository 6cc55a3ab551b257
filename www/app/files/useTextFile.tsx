import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { decode, encodings, type Guess } from "../../lib/decode.js";
import { messageOf } from "../../lib/download.js";
import { ErrorText } from "../../ui/controls/ErrorText.js";
import { SelectField } from "../../ui/controls/fields.js";
import { Notice } from "../../ui/controls/Notice.js";
import { useStrings } from "../strings/index.js";
import { bytesOf } from "./bytesOf.js";

interface Opened {
  file: File;
  stated?: string;
  /** What was handed over. The notice goes once the text is another. */
  text: string;
  guess?: Guess;
  failure?: string;
}

interface TextFile {
  open: (file: File) => void;
  /** Tells of a guess or a fault, and lets the user choose the encoding. */
  notice: ComponentChildren;
}

/** Replaces `text` with that of a file, however it was saved. A fault leaves `text` alone. */
export function useTextFile(text: string, onText: (text: string) => void): TextFile {
  const t = useStrings();
  const [opened, setOpened] = useState<Opened>();

  const open = async (file: File, stated?: string): Promise<void> => {
    try {
      const decoded = decode(await bytesOf(file, "text"), stated);
      // As a text box would hold it, so that offsets agree with what it shows.
      const plain = decoded.text.replace(/^\ufeff/, "").replace(/\r\r\n|\r\n?/g, "\n");
      setOpened({ file, stated, text: plain, guess: decoded.guess });
      onText(plain);
    } catch (error) {
      setOpened({ file, stated, text, failure: messageOf(error) });
    }
  };

  if (opened?.text !== text || !(opened.guess || opened.failure || opened.stated)) {
    return { open, notice: null };
  }
  const { file, stated, guess, failure } = opened;
  const notice = (
    <Notice>
      <p>
        <strong>
          <bdi>{file.name}</bdi>
        </strong>{" "}
        {failure ? <ErrorText message={failure} /> : guess && t.guessed(guess)}
      </p>
      <SelectField<string | undefined>
        label={t.encoding}
        value={stated}
        options={[[undefined, t.detect], ...encodings.map((name) => [name, name] as const)]}
        onChange={(name) => open(file, name)}
      />
    </Notice>
  );
  return { open, notice };
}
