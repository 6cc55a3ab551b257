import type { ComponentChildren } from "preact";
import { TextBox } from "../../ui/controls/TextBox.js";
import { FilePicker } from "../files/FilePicker.js";
import { useDrop } from "../files/useDrop.js";
import { useTextFile } from "../files/useTextFile.js";
import type { Route } from "../state/router.js";
import { type ExampleName, examples } from "../strings/examples.js";
import { useStrings } from "../strings/index.js";

/** The text box, with the examples and the files that can fill it. */
export function TextInput({ route }: { route: Route }): ComponentChildren {
  const t = useStrings();
  const { text, update } = route;
  const file = useTextFile(text, (text) => update({ text, sentence: undefined, step: undefined }));
  useDrop(file.open);

  const showExample = (select: HTMLSelectElement): void => {
    const name = select.value as ExampleName;
    const reset = { sentence: undefined, step: undefined, input: undefined };
    // A model chosen for the last text stays only if it speaks this one's language.
    const japanese = /\p{Script=Hiragana}/u.test(examples[name]);
    const suited = (model?: string): boolean =>
      model === "linear" || (model?.split("-")[0] === "ja") === japanese;
    const { model, model2 } = route.params;
    update({
      ...reset,
      text: examples[name],
      model: suited(model) ? model : undefined,
      model2: suited(model2) ? model2 : undefined,
    });
  };
  const names = Object.keys(examples) as ExampleName[];

  return (
    <div class="text-input">
      <TextBox text={text} update={update} />
      <div class="sources">
        <div class="examples">
          <label for="examples">{t.examples}</label>
          <select
            id="examples"
            value={names.find((name) => examples[name] === text) ?? ""}
            onChange={(event) => showExample(event.currentTarget)}
          >
            <option value="" disabled>
              {t.choose}
            </option>
            {names.map((name) => (
              <option key={name} value={name}>
                {t.exampleNames[name]}
              </option>
            ))}
          </select>
        </div>
        <FilePicker label={t.openFile} onFile={file.open} />
      </div>
      {file.notice}
    </div>
  );
}
