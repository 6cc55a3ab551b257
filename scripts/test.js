// Runs every check, or those named: `npm test -- types browser`.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildLibrary, buildSite } from "./support/bundle.js";
import {
  ensureChromium,
  ensureFonts,
  ensureNodePackages,
  ensurePython,
  ensureRust,
} from "./support/install.js";
import { modules } from "./support/modules.js";
import { fail, root, run, runPackage } from "./support/process.js";
import { checkStamp } from "./support/stamp.js";

/** @param {string[]} args */
function cargo(...args) {
  ensureRust();
  run("cargo", args);
}

/** @type {Record<string, () => void | Promise<void>>} */
const checks = {
  rustfmt: () => cargo("fmt", "--check"),
  clippy() {
    const strictly = ["--locked", "--", "-D", "warnings"];
    cargo("clippy", "--all-targets", "--all-features", ...strictly);
    // Once more for the code that stands in for threads, with all modules' bindings at once.
    const features = Object.values(modules).map(({ feature }) => `--features=${feature}`);
    cargo("clippy", "--lib", "--no-default-features", ...features, ...strictly);
  },
  biome: () => runPackage("@biomejs/biome", "biome", ["ci", "--error-on-warnings"]),
  async types() {
    runPackage("typescript", "tsc", []);
    await buildLibrary();
    runPackage("typescript", "tsc", ["-p", "tests/node/consumer"]);
  },
  stamp: checkStamp,
  rust: () => cargo("test", "--locked"),
  async node() {
    cargo("build", "--locked");
    await buildLibrary();
    const files = readdirSync(join(root, "tests/node")).filter((name) => name.endsWith(".test.js"));
    const paths = files.map((name) => `tests/node/${name}`);
    run(process.execPath, ["--test", "--test-reporter=spec", ...paths]);
  },
  python() {
    const python = ensurePython("recipes/neural/requirements.txt", "tests/recipe/requirements.txt");
    const files = [
      "--config",
      "pyproject.toml",
      "--no-cache",
      ".",
      "../tests/recipe",
      "../benches/verdicts.py",
    ];
    run(python, ["-m", "ruff", "format", "--check", ...files], { cwd: join(root, "recipes") });
    run(python, ["-m", "ruff", "check", ...files], { cwd: join(root, "recipes") });
    run(python, ["-m", "mypy", "--config-file", "recipes/pyproject.toml"]);
    cargo("build", "--locked");
    const command = join(process.env.CARGO_TARGET_DIR ?? join(root, "target"), "debug/arcstep");
    const env = { ...process.env, ARCSTEP: command };
    run(python, ["-B", "-m", "unittest", "discover", "tests/recipe"], { env });
  },
  async browser() {
    cargo("build", "--locked");
    ensureChromium();
    ensureFonts();
    await buildLibrary();
    await buildSite();
    runPackage("@playwright/test", "playwright", ["test"]);
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks);
ensureNodePackages();
for (const name of names) {
  const check = checks[name] ?? fail(`No check "${name}": ${Object.keys(checks).join(", ")}.`);
  console.log(`\n== ${name}`);
  await check();
}
console.log(`\nPassed: ${names.join(", ")}.`);
