// Installs the project as a stranger would, outside the checkout, and parses with each install.
// It is slow, so `npm test` leaves it out: `npm run test:installs -- [CHECK…]`.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fromCrate, fromGitWithCargo } from "./installs/cargo.js";
import { snapshot } from "./installs/snapshot.js";
import { ensureNodePackages } from "./support/install.js";
import { fail } from "./support/process.js";

ensureNodePackages();
// It imports packages that may have only just been installed.
const { fromGitWithNpm, fromTarball } = await import("./installs/npm.js");

/** @type {Record<string, (repository: string, folder: string) => void | Promise<void>>} */
const checks = {
  "npm-pack": fromTarball,
  "npm-git": fromGitWithNpm,
  "cargo-package": fromCrate,
  "cargo-git": fromGitWithCargo,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks);
const scratch = mkdtempSync(join(tmpdir(), "arcstep-installs-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const repository = snapshot(join(scratch, "repository"));
for (const name of names) {
  const check = checks[name] ?? fail(`No check "${name}": ${Object.keys(checks).join(", ")}.`);
  console.log(`\n== ${name}`);
  await check(repository, mkdtempSync(join(scratch, `${name}-`)));
}
console.log(`\nPassed: ${names.join(", ")}.`);
