import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Sentence, toConllu } from "../../lib/index.js";
import { Notice } from "../../ui/controls/Notice.js";
import { save } from "../shared/save.js";
import { useStrings } from "../strings/index.js";

const CONFIRMATION_TIME = 2500;

export function ConlluPanel(props: { sentences: Sentence[]; shown: number }): ComponentChildren {
  const { sentences, shown } = props;
  const t = useStrings();
  const [copy, setCopy] = useState<"done" | "failed">();
  const conllu = useMemo(() => toConllu(sentences.slice(0, shown)), [sentences, shown]);
  const words = sentences.reduce((sum, { words }) => sum + words.length, 0);

  useEffect(() => {
    if (copy !== "done") return;
    const timer = setTimeout(() => setCopy(undefined), CONFIRMATION_TIME);
    return () => clearTimeout(timer);
  }, [copy]);

  const copyAll = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(toConllu(sentences));
      setCopy("done");
    } catch {
      setCopy("failed");
    }
  };

  return (
    <div class="conllu-panel">
      <div class="controls">
        <button type="button" onClick={copyAll}>
          {t.copyConllu}
        </button>
        <button type="button" onClick={() => save("parsed.conllu", toConllu(sentences))}>
          {t.download}
        </button>
        <span class="aside" role="status">
          {copy === "done" ? t.copied : t.totals(sentences.length, words)}
        </span>
      </div>
      {copy === "failed" && <Notice>{t.copyFailed}</Notice>}
      <details>
        <summary>CoNLL-U</summary>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard */}
        <pre tabIndex={0}>{conllu}</pre>
        {shown < sentences.length && <p class="aside">{t.conlluInPart}</p>}
      </details>
    </div>
  );
}
