import assert from "node:assert/strict";
import { mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ensureRust } from "../support/install.js";
import { outputOf, root, run } from "../support/process.js";

/** @type {(repository: string, folder: string) => void} */
export function fromCrate(repository, folder) {
  ensureRust();
  run("cargo", ["package", "--locked", "--no-verify", "--target-dir", folder], { cwd: repository });
  const packaged = join(folder, "package");
  const name = readdirSync(packaged).find((name) => name.endsWith(".crate")) ?? "";
  console.log(`${name} has ${(statSync(join(packaged, name)).size / 1e6).toFixed(1)} MB.`);
  run("tar", ["xzf", name], { cwd: packaged });
  install(["--path", join(packaged, name.replace(/\.crate$/, ""))], folder);
  rmSync(packaged, { recursive: true });
  parseWithEachModel(folder);
}

/** @type {(repository: string, folder: string) => void} */
export function fromGitWithCargo(repository, folder) {
  ensureRust();
  install(["--git", pathToFileURL(repository).href], folder);
  parseWithEachModel(folder);
}

/**
 * The dev profile and the checkout's target directory spare compiling the dependencies again.
 * @type {(source: string[], folder: string) => void}
 */
function install(source, folder) {
  const cheaply = ["--debug", "--target-dir", join(root, "target")];
  run("cargo", ["install", "--locked", ...source, "--root", folder, ...cheaply], { cwd: folder });
}

/** @param {string} folder */
function parseWithEachModel(folder) {
  const [command, cwd] = [join(folder, "bin/arcstep"), join(folder, "elsewhere")];
  mkdirSync(cwd);
  for (const [model, input, word] of [
    ["en", "She reads books.", "reads"],
    ["en-arc-eager", "She reads books.", "reads"],
    ["en-top-down", "She reads books.", "reads"],
    ["ja", "猫が本を読む。", "読む"],
    ["ja-luw", "調査結果を報告する。", "報告する"],
    ["ja-context-tree", "猫が本を読む", "読む"],
  ]) {
    const output = outputOf(command, ["parse", `--model=${model}`], { cwd, input });
    assert.match(output ?? "", new RegExp(`\t${word}\t.*\t0\troot\t`), model);
    console.log(`${model} parses.`);
  }
  assert.match(outputOf(command, ["completions", "bash"], { cwd }) ?? "", /--model/);
}
