import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { InputFormat } from "../../../../pkg/annotate.js";
import { type Decoded, decode, encodings } from "../../../lib/decode.js";
import { SelectField } from "../../../ui/controls/fields.js";
import { isConllu } from "../../../ui/parsing/input.js";
import { inputFormats } from "../../../ui/settings.js";
import { bytesOf } from "../../files/bytesOf.js";
import { FilePicker } from "../../files/FilePicker.js";
import { useDrop } from "../../files/useDrop.js";
import { useStrings } from "../../strings/index.js";
import { Button, useModelOptions } from "../parts.js";
import { useAnnotateStrings } from "../strings/index.js";
import type { DocumentManager, NewDocument } from "../work/DocumentManager.js";
import { pickWritable } from "../work/exporting.js";

const DETECT = "detect";
const NAME_LENGTH = 30;

/** The start of a text, in whole words where it has spaces. */
function nameFrom(text: string): string {
  const letters = [
    ...text
      .trim()
      .slice(0, 4 * NAME_LENGTH)
      .replace(/\s+/g, " "),
  ];
  const start = letters.slice(0, NAME_LENGTH).join("");
  const name = letters.length > NAME_LENGTH ? start.replace(/ \S{0,15}$/, "") : start;
  return name.replace(/[\s.,。、]+$/, "");
}

export function NewDocumentForm({ manager }: { manager: DocumentManager }): ComponentChildren {
  const [t, a] = [useStrings(), useAnnotateStrings()];
  const [pasted, setPasted] = useState("");
  const [model, setModel] = useState(DETECT);
  const [layout, setLayout] = useState<InputFormat>("text");
  const [encoding, setEncoding] = useState<string>();
  const models = useModelOptions(manager.models);

  const create = (
    name: string,
    { text, guess }: Decoded,
    conllu: boolean,
    file?: NewDocument["file"],
  ): Promise<void> => {
    const format = conllu || isConllu(text) ? "conllu" : layout;
    return manager.create({
      name,
      text,
      format,
      guess,
      file,
      model: model === DETECT ? undefined : model,
    });
  };
  const start = (): void => {
    const line = isConllu(pasted) ? pasted.match(/^# *text *=(.*)/m)?.[1] : pasted;
    create(nameFrom(line ?? "") || a.untitled, { text: pasted }, false);
  };
  const openFile = (file: File, handle?: FileSystemFileHandle): Promise<void> =>
    manager.attempt(async () => {
      const decoded = decode(await bytesOf(file, "text"), encoding);
      const name = file.name.replace(/\.(conll[ux]?p?|cupt|txt)$/i, "") || a.untitled;
      await create(
        name,
        decoded,
        /\.(conll[ux]?p?|cupt)$/i.test(file.name),
        handle && { handle, modified: file.lastModified },
      );
    }, file.name);
  const pickFile = async (): Promise<void> => {
    const handle = await pickWritable?.();
    if (handle) await manager.attempt(async () => openFile(await handle.getFile(), handle));
  };

  useDrop(openFile);

  return (
    <section class="new-document" aria-label={a.newDocument}>
      <h2>{a.newDocument}</h2>
      <textarea
        dir="auto"
        rows={7}
        aria-label={t.text}
        placeholder={a.placeholder}
        spellcheck={false}
        onInput={(event) => setPasted(event.currentTarget.value)}
      />
      <div class="controls">
        <div class="buttons">
          <Button kind="primary" unavailable={manager.busy || !pasted.trim()} onClick={start}>
            {a.start}
          </Button>
          <FilePicker label={t.openFile} onFile={openFile} onOpen={pickWritable && pickFile} />
        </div>
        <SelectField
          label={t.model}
          value={model}
          options={[[DETECT, t.automatic], ...models, ["", a.noModel]]}
          onChange={setModel}
        />
        <details class="settings">
          <summary>{a.moreSettings}</summary>
          <div class="controls">
            <SelectField<InputFormat>
              label={a.layout}
              value={layout}
              options={inputFormats.map((format) => [format, a.layouts[format]])}
              onChange={setLayout}
            />
            <SelectField<string | undefined>
              label={t.encoding}
              value={encoding}
              options={[[undefined, t.detect], ...encodings.map((name) => [name, name] as const)]}
              onChange={setEncoding}
            />
          </div>
        </details>
      </div>
    </section>
  );
}
