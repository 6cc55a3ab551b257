import { spawnSync } from "node:child_process";
import { accessSync, constants, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "../..");

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

/**
 * Ends the script with a message instead of a stack trace.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * Runs a command in the project's root, and ends the script if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: "inherit", ...options });
  if (status !== 0) fail(`Failed: ${command} ${args.join(" ")}\n${error?.message ?? ""}`);
}

/**
 * What a command prints, or null if it fails or does not exist.
 * @param {string} command
 * @param {string[]} args
 * @param {Options} [options]
 * @returns {string | null}
 */
export function outputOf(command, args, options) {
  const { status, stdout } = spawnSync(command, args, { cwd: root, ...options });
  return status === 0 ? stdout.toString().trim() : null;
}

/**
 * Runs a program of an installed npm package.
 * @param {string} name
 * @param {string} program
 * @param {string[]} args
 */
export function runPackage(name, program, args) {
  const directory = join(root, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  run(process.execPath, [join(directory, bin[program]), ...args]);
}

/**
 * The first of these programs, each a name on PATH or a full path, that can be run.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function findProgram(names) {
  const directories = (process.env.PATH ?? "").split(delimiter);
  const paths = names.flatMap((name) => directories.map((directory) => resolve(directory, name)));
  return paths.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}
