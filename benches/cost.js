import { spawnSync } from "node:child_process";
import { ensureSystemPackages } from "../scripts/support/install.js";
import { fail, findProgram } from "../scripts/support/process.js";

/**
 * Runs a command under GNU time, and ends the script if it fails.
 * @param {string[]} command
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {{output: string, seconds: number, cpuSeconds: number, megabytes: number}}
 */
export function costOf(command, options) {
  if (!findProgram(["time"])) ensureSystemPackages(["time"], "GNU time is needed.");
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync("time", ["-f", "%U %S %M", ...command], {
    maxBuffer: Number.POSITIVE_INFINITY,
    ...options,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) fail(`Failed: ${command.join(" ")}\n${stderr}`);
  const figures = `${stderr}`.trim().split(/\s/).slice(-3);
  const [user = 0, system = 0, kilobytes = 0] = figures.map(Number);
  return { output: `${stdout}`, seconds, cpuSeconds: user + system, megabytes: kilobytes / 1000 };
}
