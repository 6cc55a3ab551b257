import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { modelChecksums } from "../../scripts/support/checksums.js";
import { serve } from "../../scripts/support/serve.js";
import { canvas, paste } from "./annotating.js";
import { arcs, button, expect, forms, isFirefox, plainTest, skipInFirefox } from "./site.js";

/** A copy of the site on a server of its own, which a test may stop or change. */
const test = plainTest.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
  site: async ({}, use, info) => {
    const directory = info.outputPath("site");
    cpSync("dist", directory, { recursive: true });
    const server = await serve(directory, { base: "/~teacher/nlp/" });
    let running = true;
    const stop = async () => {
      if (running) await server.close();
      running = false;
    };
    await use({ directory, url: server.url, stop });
    await stop();
    rmSync(directory, { recursive: true });
  },
});
test.use({ serviceWorkers: "allow" });

const checksums = modelChecksums();
/** Models with the same bytes are one file in the build. */
const copies = Object.values(checksums).filter((checksum) => checksum === checksums.en).length;
const WITH_ENGLISH = `Works offline with ${copies} of`;

const footer = (page) => page.getByRole("contentinfo");

/** A fresh page that the browser's own cache cannot help. */
async function visit(context, url) {
  const page = await context.newPage();
  if (!isFirefox) await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
  await page.goto(url);
  return page;
}

/** Makes the site another release, in which the module, a model and the scripts have new names. */
function release(directory, { renamesModel = false } = {}) {
  const assets = readdirSync(join(directory, "assets"));
  const changed = assets.filter((name) => /\.(js|wasm)$|^en-[\w-]{8}\.arcstep$/.test(name));
  // Several scripts differ only in their hash.
  const hashOf = (name, index) => (name.endsWith(".js") ? `${index}`.padStart(8, "r") : "release2");
  const renamed = changed.map((name, index) => [
    name,
    renamesModel && name.endsWith(".arcstep")
      ? `renamed-${name}`
      : name.replace(/.{8}(?=\.\w+$)/, hashOf(name, index)),
  ]);
  const [, version] = readFileSync(join(directory, "index.html"), "utf8").match(/release (\w+)/);
  const scripts = assets.filter((name) => name.endsWith(".js")).map((name) => `assets/${name}`);
  for (const path of ["index.html", "service-worker.js", ...scripts]) {
    let content = readFileSync(join(directory, path), "utf8").replaceAll(version, "second");
    for (const [from, to] of renamed) content = content.replaceAll(from, to);
    writeFileSync(join(directory, path), content);
  }
  for (const names of renamed) renameSync(...names.map((name) => join(directory, "assets", name)));
  return renamed.map(([, name]) => name);
}

const binariesUsed = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .flatMap(({ name }) => name.match(/[\w-]{8}(?=\.(wasm|arcstep)$)/)?.[0] ?? []),
  );

/** Looks for a new release, and tells how its installation ended. */
const checkForUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker?.state === "installing") {
      await new Promise((changed) => worker.addEventListener("statechange", changed));
    }
    return worker?.state ?? "redundant";
  });

test("after one visit it opens with no server, with the model used", async ({ context, site }) => {
  skipInFirefox("read the manifest as the browser does");
  const first = await visit(context, site.url);
  await expect(footer(first)).toContainText(WITH_ENGLISH);
  const session = await context.newCDPSession(first);
  const { errors, data } = await session.send("Page.getAppManifest");
  expect([errors, JSON.parse(data).display]).toEqual([[], "standalone"]);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  await first.close();
  await site.stop();

  const page = await visit(context, `${site.url}index.html?from=mail#step?text=We+left`);
  await button(page, "To the end").click();
  await expect(arcs(page)).toHaveCount(2);
  await page.getByRole("textbox").fill("本を読む");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await button(page, "Save all models").click();
  await expect(footer(page)).toContainText("Some could not be saved");
});

test("Annotate opens with no server, though it was never opened before", async ({
  context,
  site,
}) => {
  const first = await visit(context, site.url);
  await expect(footer(first)).toContainText(WITH_ENGLISH);
  await site.stop();

  const page = await visit(context, `${site.url}#annotate`);
  await paste(page, "We left");
  await expect(arcs(canvas(page))).toHaveCount(2);
});

test("one button keeps every model", async ({ context, site }) => {
  const first = await visit(context, `${site.url}#step?mode=learn`);
  await button(first, "Save all models").click();
  await expect(footer(first)).toContainText("Works offline with all");
  await site.stop();
  const page = await visit(context, `${site.url}#parse?text=本を読む`);
  await expect(forms(page)).toHaveText(["本", "を", "読む"]);
  await expect(page.locator(".triples dd")).toHaveText("object 本");
  await page.goto(`${site.url}#parse?model=en-top-down&text=We+left`);
  await expect(forms(page)).toHaveText(["We", "left"]);
  await page.goto(`${site.url}#compare?mode=meaning&text=A+dog+runs.&text2=犬が走る。`);
  await expect(page.locator(".link.agrees")).toHaveCount(2);
});

test("an update keeps a model in use that has only changed its name", async ({ context, site }) => {
  const page = await visit(context, `${site.url}#parse?text=We+left`);
  await expect(footer(page)).toContainText(WITH_ENGLISH);
  // Neither name is on the server, so the model can only come from the older release's copy.
  const model = release(site.directory, { renamesModel: true }).find((name) =>
    name.endsWith(".arcstep"),
  );
  rmSync(join(site.directory, "assets", model));
  await expect.poll(() => checkForUpdate(page)).toBe("installed");
  await site.stop();
  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  await expect(arcs(page)).toHaveCount(2);
});

test("an update replaces the module and the models together", async ({ context, site }) => {
  const page = await visit(context, `${site.url}#parse?text=We+left`);
  await expect(footer(page)).toContainText(WITH_ENGLISH);
  const old = await binariesUsed(page);
  const model = release(site.directory).find((name) => name.endsWith(".arcstep"));

  // While the new model is missing, the old release stays whole.
  const [there, away] = [join(site.directory, "assets", model), join(site.directory, "away")];
  renameSync(there, away);
  expect(await checkForUpdate(page)).toBe("redundant");
  await page.reload();
  await expect(arcs(page)).toHaveCount(2);
  expect(await binariesUsed(page)).toEqual(old);

  renameSync(away, there);
  await expect.poll(() => checkForUpdate(page)).toBe("installed");
  await site.stop();
  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  await expect(arcs(page)).toHaveCount(2);
  expect(await binariesUsed(page)).toEqual(["release2", "release2"]);
  await expect.poll(() => page.evaluate(() => caches.keys())).toHaveLength(1);
});

test("a tab of the older release goes on working after another has updated", async ({
  context,
  site,
}) => {
  const older = await visit(context, `${site.url}#step?mode=learn`);
  await expect(footer(older)).toContainText("Works offline with 0");
  const newer = await visit(context, `${site.url}#step?mode=learn`);
  release(site.directory);
  await expect.poll(() => checkForUpdate(newer)).toBe("installed");
  await Promise.all([newer.waitForEvent("load"), button(newer, "Reload").click()]);
  await expect(footer(newer)).toContainText("Works offline with");

  // Its scripts, its modules and the English model are no longer on the server.
  await older.getByRole("link", { name: "Annotate" }).click();
  await paste(older, "We left");
  await expect(arcs(canvas(older))).toHaveCount(2);
  expect(await newer.evaluate(() => caches.keys())).toHaveLength(2);
  await older.close();
  await newer.reload();
  await expect.poll(() => newer.evaluate(() => caches.keys())).toHaveLength(1);
});
