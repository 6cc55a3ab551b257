import type { Entry } from "../../../../pkg/vectors.js";
import { onDemand } from "../../../lib/onDemand.js";
import { answerCalls } from "../../../lib/remote.js";
import { moduleUrl } from "./files.js";

const module = onDemand(() => import("../../../../pkg/vectors.js"), moduleUrl);

const engine = {
  lookUp: async (file: Uint8Array, word: string, count: number): Promise<Entry> =>
    (await module()).lookUpWord(file, word, count),
};

export type Engine = typeof engine;

answerCalls(engine);
