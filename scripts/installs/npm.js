import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { outputOf, root, run, runPackage } from "../support/process.js";
import { serve } from "../support/serve.js";
import { BUNDLERS, tryBundlers } from "./bundlers.js";
import { PAGE, PROGRAM, ROOT_ROW, visit } from "./page.js";

/** @type {(repository: string, folder: string) => Promise<void>} */
export async function fromTarball(repository, folder) {
  npm(["pack", "--pack-destination", folder], repository);
  await use(`./${readdirSync(folder)[0]}`, folder);
  npm(["install", "--no-audit", "--no-fund", ...BUNDLERS], folder);
  await tryBundlers(folder);
}

/** @type {(repository: string, folder: string) => Promise<void>} */
export async function fromGitWithNpm(repository, folder) {
  await use(`git+${pathToFileURL(repository)}`, folder);
}

/**
 * Runs npm on a machine that seems to have no Rust.
 * @type {(args: string[], cwd: string) => void}
 */
function npm(args, cwd) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const hasRust = (/** @type {string} */ folder) => existsSync(join(folder, "cargo"));
  // Where cargo lies among the system's own programs, that folder has to stay.
  const kept = folders.filter((folder) => !hasRust(folder) || existsSync(join(folder, "git")));
  const env = { ...process.env, PATH: [dirname(process.execPath), ...kept].join(delimiter) };
  run("npm", [...args, "--loglevel=warn"], { cwd, env, shell: process.platform === "win32" });
}

/** @type {(source: string, folder: string) => Promise<void>} */
async function use(source, folder) {
  /** @type {(name: string, content: string) => void} */
  const write = (name, content) => writeFileSync(join(folder, name), content);
  write("package.json", JSON.stringify({ private: true, type: "module" }));
  npm(["install", "--no-audit", "--no-fund", source], folder);

  write("node.js", PROGRAM);
  assert.match(outputOf(process.execPath, ["node.js"], { cwd: folder }) ?? "", ROOT_ROW);
  console.log("Node parses.");

  cpSync(join(root, "tests/node/consumer"), folder, { recursive: true });
  runPackage("typescript", "tsc", ["-p", folder]);
  console.log("The types hold.");

  const lib = "./node_modules/arcstep/build/lib";
  write("index.html", PAGE);
  write(
    "main.js",
    PROGRAM.replace("arcstep/elements", `${lib}/elements.js`).replace(
      '"arcstep"',
      `"${lib}/index.js"`,
    ),
  );
  await visit("A plain page", await serve(folder));
}
