import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Agreement } from "../../../../pkg/treebank.js";
import { decode } from "../../../lib/decode.js";
import { bytesOf } from "../../files/bytesOf.js";
import { FilePicker } from "../../files/FilePicker.js";
import { useStrings } from "../../strings/index.js";
import { Button } from "../parts.js";
import { useAnnotateStrings } from "../strings/index.js";
import { createWorker } from "../work/createWorker.js";
import type { DocumentManager } from "../work/DocumentManager.js";

const SIDES = ["A", "B"] as const;
const MEASURES = ["tags", "heads", "labels", "arcs"] as const;
const MOST_LISTED = 5;

type Files = Partial<Record<(typeof SIDES)[number], { name: string; text: string }>>;

/** Two files of one text: how far they agree, and the way to one document of both. */
export function TwoAnnotators({ manager }: { manager: DocumentManager }): ComponentChildren {
  const a = useAnnotateStrings();
  const [files, setFiles] = useState<Files>({});
  const [compared, setCompared] = useState<{ agreement: Agreement; merged: string }>();

  const choose = async (side: keyof Files, file: File): Promise<void> => {
    const { text } = decode(await bytesOf(file, "text"));
    const chosen = { ...files, [side]: { name: file.name.replace(/\.conll[ux]?p?$/i, ""), text } };
    setFiles(chosen);
    setCompared(undefined);
    if (!chosen.A || !chosen.B) return;
    const worker = createWorker();
    const comparing = worker.call("compare", chosen.A.text, chosen.B.text);
    setCompared(await comparing.finally(() => worker.stop()));
  };
  const adjudicate = async (text: string): Promise<void> => {
    const name = SIDES.map((side) => files[side]?.name).join(" + ");
    await manager.create({ name, text, format: "conllu", model: "" });
    const { session } = manager;
    await session?.queue.select({ filter: "disputed" });
    await session?.go(session.queue.placeAt(0));
  };
  return (
    <section class="two-annotators" aria-label={a.twoAnnotators}>
      <h2>{a.twoAnnotators}</h2>
      <p class="aside">{a.twoAnnotatorsHelp}</p>
      <div class="controls">
        {SIDES.map((side) => (
          <div key={side} class="buttons">
            <FilePicker
              label={a.fileOf(side)}
              onFile={(file) => manager.attempt(() => choose(side, file), file.name)}
            />
            <bdi>{files[side]?.name}</bdi>
          </div>
        ))}
      </div>
      {compared && (
        <>
          <Figures agreement={compared.agreement} />
          <div class="buttons">
            <Button kind="primary" onClick={() => adjudicate(compared.merged)}>
              {a.adjudicate}
            </Button>
          </div>
        </>
      )}
    </section>
  );
}

function Figures({ agreement }: { agreement: Agreement }): ComponentChildren {
  const [t, a] = [useStrings(), useAnnotateStrings()];
  const { words, sharedWords, cutDifferently } = agreement;
  const confusions = [
    [a.tagConfusions, agreement.tagConfusions],
    [a.labelConfusions, agreement.labelConfusions],
  ] as const;
  return (
    <>
      <table aria-label={a.agreement}>
        <thead>
          <tr>
            <td />
            {[a.agreement, "κ", a.comparedWords].map((heading) => (
              <th key={heading} scope="col" class="end">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {MEASURES.map((name) => {
            const { compared, agreed, kappa } = agreement[name];
            return (
              <tr key={name}>
                <th scope="row">{a.agreementOn[name]}</th>
                <td class="end">{compared ? `${((100 * agreed) / compared).toFixed(1)}%` : "–"}</td>
                <td class="end">{kappa?.toFixed(2) ?? "–"}</td>
                <td class="end">{t.number(compared)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {confusions.map(
        ([heading, found]) =>
          found.length > 0 && (
            <p key={heading}>
              <strong>{heading}</strong>{" "}
              {found.map(({ values, count }) => `${values.join(" / ")} (${count})`).join(", ")}
            </p>
          ),
      )}
      {cutDifferently.length > 0 && (
        <details>
          <summary>{a.cutDifferently(cutDifferently.length, words, sharedWords)}</summary>
          {cutDifferently.slice(0, MOST_LISTED).map((cuts) => (
            <dl key={cuts.sentences[0]} class="cuts">
              {SIDES.map((side, at) => (
                <div key={side}>
                  <dt>{side}</dt>
                  <dd dir="auto">{cuts.words[at]}</dd>
                </div>
              ))}
            </dl>
          ))}
        </details>
      )}
    </>
  );
}
