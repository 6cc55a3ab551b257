import { exported, idle, openFile, PETS, saved, type } from "./annotating.js";
import { arcs, button, expect, field, forms, open, skipInFirefox, test, textBox } from "./site.js";

const deaths = {
  "an uncaught error": () => {
    setTimeout(() => reportError(new Error("broken")));
  },
  "a silent end": () => {
    setTimeout(() => self.close());
  },
};

async function kill(page, death = deaths["a silent end"]) {
  const worker = page.workers().at(-1);
  await Promise.all([worker.waitForEvent("close"), worker.evaluate(death)]);
}

for (const [name, death] of Object.entries(deaths)) {
  test(`after ${name} of the worker the page says so, and goes on without a download`, async ({
    page,
  }) => {
    skipInFirefox("run code in a worker");
    page.removeAllListeners("pageerror");
    await open(page, "parse", { text: "We like it", model: "en-top-down" });
    await page.route("**/*.arcstep", (route) => route.abort());
    await kill(page, death);
    await expect(page.getByRole("alert")).toContainText("has been restarted");
    await expect(textBox(page)).toHaveValue("We like it");
    await textBox(page).fill("They came");
    await expect(forms(page)).toHaveText(["They", "came"]);
    await button(page, "Dismiss").click();
    await expect(page.getByRole("alert")).toBeHidden();
  });
}

test("a request during which the module traps is made again in a new worker", async ({ page }) => {
  skipInFirefox("run code in a worker");
  await open(page, "parse", { text: "We like it", model: "en" });
  await page.workers()[0].evaluate(() => {
    Map.prototype.get = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await textBox(page).fill("They came");
  await expect(forms(page)).toHaveText(["They", "came"]);
  await expect(page.getByRole("alert")).toHaveText(/has been restarted/);
});

test("Annotate keeps every edit when its worker dies, and twice in a row it asks", async ({
  page,
}) => {
  skipInFirefox("run code in a worker");
  await page.addInitScript(() => {
    performance.now = () => 0;
  });
  await openFile(page, PETS);
  await type(page, "LEMMA 1", "hound");
  await kill(page);
  await expect(page.getByRole("alert")).toContainText("has been restarted");
  await idle(page);
  await type(page, "LEMMA 3", "kitten");
  await kill(page);
  await expect(page.getByRole("alert")).toContainText("could not be restarted");
  await button(page, "Try again").click();
  await idle(page);
  await type(page, "LEMMA 2", "hunt");
  await saved(page);
  await page.reload();
  await expect(field(page, "LEMMA 1")).toHaveValue("hound");
  expect(await exported(page)).toMatch(/hound.*hunt.*kitten.*Birds/s);
});

for (const [missing, remove] of Object.entries({
  WebAssembly: () => delete window.WebAssembly,
  "WebAssembly SIMD": () => Object.assign(WebAssembly, { validate: () => false }),
  "Web Workers": () => delete window.Worker,
  "JavaScript 2023": () => delete Array.prototype.toSorted,
})) {
  test(`a browser without ${missing} is told so`, async ({ page }) => {
    await page.addInitScript(remove);
    await page.goto("./");
    await expect(page.getByRole("alert")).toContainText(`lacks or has turned off: ${missing}`);
    await expect(textBox(page)).toHaveCount(0);
  });
}

test("a page whose script does not arrive is not blank", async ({ page }) => {
  await page.route("**/assets/index-*.js", (route) => route.abort());
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
});

test("the policy stops inline scripts and requests to another origin", async ({ context }) => {
  const page = await context.newPage();
  await open(page, "parse");
  await expect(arcs(page)).not.toHaveCount(0);
  await page.evaluate(async (other) => {
    window.refused = [];
    addEventListener("securitypolicyviolation", (event) => refused.push(event.effectiveDirective));
    document.body.appendChild(document.createElement("script")).append("window.ran = true");
    await fetch(other, { mode: "no-cors" }).catch(() => {});
  }, process.env.PACKAGE_URL);
  await expect.poll(() => page.evaluate(() => refused)).toEqual(["script-src-elem", "connect-src"]);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});
