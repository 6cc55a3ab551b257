// The installed package under each bundler, with no configuration.

import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { run } from "../support/process.js";
import { serve } from "../support/serve.js";
import { PAGE, PROGRAM, visit } from "./page.js";

export const BUNDLERS = [
  "vite7@npm:vite@7",
  "vite8@npm:vite@8",
  "webpack@5",
  "webpack-cli@6",
  "esbuild",
];

const LEAN_PROGRAM = PROGRAM.replace('"arcstep"', '"arcstep/core"').replace(
  '"arcstep/elements"',
  '"arcstep/core/elements"; import "arcstep/with/en-arc-eager"',
);

/** @type {(folder: string, isLean: boolean) => void} */
function checkBuild(folder, isLean) {
  const dist = join(folder, "dist");
  const files = readdirSync(dist, { recursive: true, encoding: "utf8" });
  const models = files.filter((file) => /\.(arcstep|meaning)$/.test(file));
  if (isLean) assert.equal(models.length, 2, `the build carries ${models}`);
  for (const file of files.filter((name) => name.endsWith(".js"))) {
    assert.ok(
      !readFileSync(join(dist, file), "utf8").includes(folder),
      `${file} names the builder's folder`,
    );
  }
}

/** @param {string} folder Where the package and the bundlers are installed. */
export async function tryBundlers(folder) {
  const dist = join(folder, "dist");
  const bin = (/** @type {string} */ path) => join(folder, "node_modules", path);
  const pageWith = (/** @type {string} */ script) =>
    writeFileSync(join(dist, "index.html"), PAGE.replace("./main.js", script));

  for (const [program, how] of /** @type {const} */ ([
    [PROGRAM, ""],
    [LEAN_PROGRAM, " of arcstep/core"],
  ])) {
    const isLean = program === LEAN_PROGRAM;
    writeFileSync(join(folder, "main.js"), program);
    for (const version of [7, 8]) {
      /** @type {typeof import("vite")} */
      const vite = await import(pathToFileURL(bin(`vite${version}/dist/node/index.js`)).href);
      const config = /** @type {const} */ ({ root: folder, configFile: false, logLevel: "warn" });
      await vite.build(config);
      checkBuild(folder, isLean);
      await visit(`Vite ${version}'s build${how}`, await serve(dist));
      const server = await vite.createServer({ ...config, server: { host: "127.0.0.1" } });
      await server.listen();
      const url = server.resolvedUrls?.local[0] ?? "";
      await visit(`Vite ${version}'s development server${how}`, {
        url,
        close: () => server.close(),
      });
      for (const made of [dist, bin(".vite")]) rmSync(made, { recursive: true, force: true });
    }
    const webpack = [
      bin("webpack/bin/webpack.js"),
      "./main.js",
      "--mode=production",
      "--stats=errors-only",
    ];
    run(process.execPath, webpack, { cwd: folder });
    pageWith("./main.js");
    checkBuild(folder, isLean);
    await visit(`webpack's build${how}`, await serve(dist));
    rmSync(dist, { recursive: true });
  }

  // As docs/library.md has it.
  writeFileSync(join(folder, "main.js"), PROGRAM);
  const esbuild = await import(pathToFileURL(bin("esbuild/lib/main.js")).href);
  await esbuild.build({
    absWorkingDir: folder,
    entryPoints: ["main.js"],
    bundle: true,
    format: "esm",
    outdir: "dist/build/lib",
  });
  for (const part of ["build", "pkg", "models"])
    cpSync(bin(`arcstep/${part}`), join(dist, part), { recursive: true });
  pageWith("./build/lib/main.js");
  await visit("esbuild's build", await serve(dist));
}
