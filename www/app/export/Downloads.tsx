import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../../lib/download.js";
import type { Arc, Sentence } from "../../lib/index.js";
import { ErrorText } from "../../ui/controls/ErrorText.js";
import { Notice } from "../../ui/controls/Notice.js";
import type { Drawing } from "../../ui/diagram/typeset.js";
import { save } from "../shared/save.js";
import { useStrings } from "../strings/index.js";
import { toTikz } from "./latex.js";
import { toPng, toSvg } from "./picture.js";

export type Format = [name: string, fileName: string, make: () => string | Promise<Blob>];

export function diagramFormats(sentence: Sentence, arcs: Arc[], drawing?: Drawing): Format[] {
  return [
    ["SVG", "tree.svg", () => toSvg(sentence, arcs, drawing)],
    ["PNG", "tree.png", () => toPng(toSvg(sentence, arcs, drawing))],
    ["TikZ", "tree.tex", () => toTikz(sentence, arcs)],
  ];
}

/** One button a format. */
export function Downloads({ formats }: { formats: Format[] }): ComponentChildren {
  const t = useStrings();
  const [failure, setFailure] = useState<string>();
  const download = async ([, fileName, make]: Format): Promise<void> => {
    try {
      save(fileName, await make());
      setFailure(undefined);
    } catch (error) {
      setFailure(messageOf(error));
    }
  };
  return (
    <div class="downloads">
      {formats.map((format) => (
        <button key={format[0]} type="button" onClick={() => download(format)}>
          {format[0]}
        </button>
      ))}
      {failure && (
        <Notice>
          <p>
            {t.exportFailed} <ErrorText message={failure} />
          </p>
        </Notice>
      )}
    </div>
  );
}
