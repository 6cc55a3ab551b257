import type { Trace } from "../../lib/index.js";
import { arcsAt, queueText, stackText } from "../../ui/stepper/notation.js";
import type { Strings } from "../strings/index.js";
import { dependency, latexDocument, latexText } from "./latex.js";

/** Of the stack and of the queue, as many as a frame has room for. */
const MOST_WORDS = 20;

/** A frame for each step. Arcs to come are drawn unseen, so that nothing moves between frames. */
export function toBeamer(trace: Trace, t: Strings): string {
  const { sentence, start, steps } = trace;
  const tree = (steps.at(-1)?.state ?? start).arcs;
  const frames = [undefined, ...steps].map((step, number) => {
    const [state, made] = [step?.state ?? start, arcsAt(trace, number)];
    const styleOf = (dependent: number): string => {
      if (made.some((arc) => arc.dependent === dependent)) return "new arc";
      return state.arcs.some((arc) => arc.dependent === dependent) ? "" : "unbuilt arc";
    };
    const row = (name: string, text: string): string =>
      `  \\textbf{${latexText(name)}} & ${latexText(text)} \\\\`;
    return [
      `\\begin{frame}[t]{${latexText(`${t.position(number, steps.length)}: ${step?.action ?? t.start}`)}}`,
      "\\centering\\begin{adjustbox}{max width=\\linewidth, max totalheight=0.55\\textheight}",
      `${dependency(sentence, tree, styleOf)}\\end{adjustbox}\\par\\bigskip`,
      "\\begin{tabular}{rp{0.75\\linewidth}}",
      row(t.stack, stackText(sentence, state, MOST_WORDS)),
      row(t.queue, queueText(sentence, state, MOST_WORDS)),
      "\\end{tabular}",
      "\\end{frame}",
    ].join("\n");
  });
  const styles = [
    "\\setbeamertemplate{navigation symbols}{}",
    "\\depstyle{new arc}{edge style={orange!80!black, very thick}, label style={text=orange!80!black}}",
    "\\depstyle{unbuilt arc}{edge style={opacity=0}, label style={opacity=0, text opacity=0}}",
  ];
  return latexDocument(
    "[aspectratio=169]{beamer}",
    [],
    [styles.join("\n"), ...frames].join("\n\n"),
  );
}
