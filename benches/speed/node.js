// Times the library in a process of its own: `node.js MODEL TEXT RUNS`.

import { readFileSync } from "node:fs";
import { timeLibrary } from "./timeLibrary.js";

const [model = "", textPath = "", runs] = process.argv.slice(2);
const text = readFileSync(textPath, "utf8");
console.log(JSON.stringify(await timeLibrary({ model, text, runs: Number(runs) })));
