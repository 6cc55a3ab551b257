// A user's program, which sees only the published declarations. It is type-checked, not run.

import { load, type ModelName, type Sentence, toConllu } from "arcstep";
import "arcstep/elements";

const name: ModelName = "en-linear";
const parser = await load(name, { onProgress: ({ loaded, total }) => loaded / (total ?? 1) });
const sentences: Sentence[] = await parser.parse("She reads books.", { beam: 4 });
export const conllu: string = toConllu(sentences);
export const isForeign: boolean = await parser.seemsForeign("Hallo", { input: "lines" });
export const action: string = (await parser.trace("Hello")).steps[0].action;

document.createElement("arc-diagram").source = sentences[0];
document.querySelector("arc-stepper")?.addEventListener("step", ({ detail }) => detail.step + 1);

// @ts-expect-error: the types are not all "any"
sentences[0].words[0].head?.toUpperCase();
// @ts-expect-error: nor are the options
await parser.parse("Hello", { policy: "wide" });
