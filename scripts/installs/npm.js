import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchOptions } from "../support/browser.js";
import { outputOf, root, run, runPackage } from "../support/process.js";

const PROGRAM = `
import { load, toConllu } from "arcstep";
import "arcstep/elements";
const parser = await load("en-arc-eager");
export const conllu = toConllu(await parser.parse("She reads books."));
`;
const ROOT_ROW = /\treads\t.*\t0\troot\t/;

const PAGE = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<arc-stepper step="8" model="en-linear">She reads books.</arc-stepper><pre></pre>
<script type="module">
import { conllu } from "./main.js";
document.querySelector("pre").append(conllu);
</script>`;

/** @type {(repository: string, folder: string) => Promise<void>} */
export async function fromTarball(repository, folder) {
  npm(["pack", "--pack-destination", folder], repository);
  await use(`./${readdirSync(folder)[0]}`, folder);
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

  write("node.js", `${PROGRAM}console.log(conllu);`);
  assert.match(outputOf(process.execPath, ["node.js"], { cwd: folder }) ?? "", ROOT_ROW);
  console.log("Node parses.");

  cpSync(join(root, "tests/node/consumer"), folder, { recursive: true });
  runPackage("typescript", "tsc", ["-p", folder]);
  console.log("The types hold.");

  const { build, createServer } = await import("vite");
  const { serve } = await import("../support/serve.js");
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

  write("main.js", PROGRAM);
  const config = /** @type {const} */ ({ root: folder, configFile: false, logLevel: "warn" });
  await build(config);
  await visit("Vite's build", await serve(join(folder, "dist")));
  const server = await createServer({ ...config, server: { host: "127.0.0.1" } });
  await server.listen();
  const url = server.resolvedUrls?.local[0] ?? "";
  await visit("Vite's development server", { url, close: () => server.close() });
}

/** @type {(name: string, server: import("../support/serve.js").Server) => Promise<void>} */
async function visit(name, { url, close }) {
  const { chromium, expect } = await import("@playwright/test");
  const browser = await chromium.launch(launchOptions());
  try {
    const [page, models] = [await browser.newPage(), new Set()];
    page.on("pageerror", (error) => console.error(error));
    page.on("request", (request) => {
      const model = request.url().match(/([^/]+?)(-[\w-]{8})?\.arcstep$/)?.[1];
      if (model) models.add(model);
    });
    await page.goto(url);
    await expect(page.locator("body > pre")).toHaveText(ROOT_ROW, { timeout: 60_000 });
    await expect(page.locator("arc-stepper [data-head]")).toHaveCount(4, { timeout: 60_000 });
    assert.equal(models.size, 2, `${[...models]} were downloaded`);
    assert.equal(page.workers().length, 1);
    console.log(`${name} parses in a worker, and downloads only the models that it loads.`);
  } finally {
    await browser.close();
    await close();
  }
}
