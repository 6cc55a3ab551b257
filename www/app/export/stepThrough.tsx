// A whole parse as one page that opens from disk.

import type { ComponentChildren } from "preact";
import type { Trace } from "../../lib/index.js";
import { ArcDiagram } from "../../ui/diagram/ArcDiagram.js";
import { directionOf } from "../../ui/diagram/direction.js";
import { treeOf, typeset } from "../../ui/diagram/typeset.js";
import { narrate } from "../../ui/stepper/narration.js";
import { arcsAt, itemText } from "../../ui/stepper/notation.js";
import type { Strings } from "../strings/index.js";
import { htmlPage } from "./htmlPage.js";
import style from "./step-through.css?raw";
import script from "./step-through.js?raw";

export function toHtml(trace: Trace, credit: string, t: Strings): string {
  const { sentence, start, steps } = trace;
  const layout = typeset(treeOf(sentence, steps.at(-1)?.state.arcs));
  const sections = [undefined, ...steps].map((step, number) => {
    const state = step?.state ?? start;
    const words = (ids: number[] = []): ComponentChildren =>
      ids.map((id) => <span key={id}>{itemText(sentence, id, state)}</span>);
    const built = arcsAt(trace, number).map(({ dependent }) => dependent);
    return (
      <section key={step ?? start} data-built={built.join(" ") || undefined}>
        <h2>
          {t.position(number, steps.length)} <code>{step?.action}</code>
        </h2>
        <p>{narrate(trace, number, t)}</p>
        <dl dir={directionOf(sentence)}>
          <dt>{t.stack}</dt>
          <dd class="stack">{words(state.stacks[0]?.words)}</dd>
          {state.stacks[1] && (
            <>
              <dt>{t.shortStack}</dt>
              <dd class="stack">{words(state.stacks[1].words)}</dd>
            </>
          )}
          <dt>{t.queue}</dt>
          <dd>{words(state.queue)}</dd>
        </dl>
      </section>
    );
  });
  const main = (
    <main>
      <h1 dir="auto">{sentence.text}</h1>
      <figure>
        <ArcDiagram layout={layout} name={t.diagram(sentence.text)} showIds />
      </figure>
      <nav hidden>
        <button type="button">{t.back}</button>
        <button type="button">{t.forward}</button>
        <input type="range" aria-label={t.scrub} min={0} max={steps.length} />
      </nav>
      <div aria-live="polite">{sections}</div>
      <small>
        {t.systems[trace.system]} · {credit}
      </small>
    </main>
  );
  return htmlPage(sentence.text, main, style, script);
}
