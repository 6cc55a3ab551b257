// Each way to parse a text, timed in a fresh process on one thread.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchOptions } from "../../scripts/support/browser.js";
import { root } from "../../scripts/support/process.js";
import { costOf } from "../cost.js";
import { timeLibrary } from "./timeLibrary.js";

/** @typedef {import("./timeLibrary.js").Timing & {megabytes: number}} Result */
/** @typedef {{model: string, textPath: string, runs: number}} Task */

/** @type {(command: string[], task: Task) => Result} */
function inScript(command, { model, textPath, runs }) {
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const { output, megabytes } = costOf([...command, model, textPath, String(runs)], { env });
  return { ...JSON.parse(output), megabytes };
}

/** @type {(python: string, peer: "udpipe" | "spacy", task: Task) => Result} */
export function inPeer(python, peer, task) {
  return inScript([python, join(import.meta.dirname, "peers.py"), peer], task);
}

/** @type {(task: Task) => Result} */
export function inNode(task) {
  return inScript([process.execPath, join(import.meta.dirname, "node.js")], task);
}

/** @type {(task: Task) => Result} Loading is the time that the command takes on no input. */
export function inCommand({ model, textPath, runs }) {
  const command = [join(root, "target/release/arcstep"), "parse", "--threads=1", "--model", model];
  const { output, megabytes } = costOf([...command, textPath]);
  const loading = costOf(command, { input: "" }).seconds;
  const timed = () => costOf([...command, textPath], { stdio: ["ignore", "ignore", "pipe"] });
  const seconds = Array.from({ length: runs }, () => timed().seconds - loading);
  return { words: output.match(/^\d+\t/gm)?.length ?? 0, loading, seconds, megabytes };
}

/** @type {(url: string, task: Task) => Promise<Result>} Memory is that of the tab's process. */
export async function inChromium(url, { model, textPath, runs }) {
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    await page.goto(url);
    const text = readFileSync(textPath, "utf8");
    const timing = await page.evaluate(timeLibrary, { model, text, runs });
    const session = await browser.newBrowserCDPSession();
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const peaks = processInfo.filter(({ type }) => type === "renderer").map(peakMegabytes);
    return { ...timing, megabytes: Math.max(...peaks) };
  } finally {
    await browser.close();
  }
}

/** @type {(process: {id: number}) => number} */
function peakMegabytes({ id }) {
  return Number(readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s*(\d+)/)?.[1]) / 1000;
}
