import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { strFromU8, unzipSync } from "fflate";
import { arabic, conllu } from "../samples.js";
import { arcs, button, expect, forms, open, pressByKeyboard, skipInFirefox, test } from "./site.js";

const words = ["<b>", "&", "50%", "\\", "|", "=1+1", "</script>", '"#_{$~^'];
const text = conllu(
  `# text = </title>${words.join(" ")}`,
  ...words.map((form, index) =>
    [index + 1, form, "_ X _ _", index, index === 0 ? "root" : "=a&<i>|%", "_ _"].join(" "),
  ),
);

async function download(page, group, format) {
  const started = page.waitForEvent("download");
  const scope = group ? page.getByRole("group", { name: group }) : page;
  await pressByKeyboard(page, button(scope, format));
  const file = await started;
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

const read = async (...args) => readFileSync(await download(...args), "utf8");

test.beforeEach(({ page }) => open(page, "step", { text, step: 9, panel: "export" }));

test("odd text stays text in the page", async ({ page }) => {
  await expect(forms(page)).toHaveText(words);
  await expect(page.locator(".told")).toContainText("‘</script>’ as =a&<i>|%");
  await button(page, "Drive it").click();
  await button(page, "shift").click();
  await expect(page.locator(".told")).toContainText("‘<b>’ moves");
  await button(page, "Watch it learn").click();
  await expect(page.getByRole("table", { name: "Weights" })).toContainText(`‘${words.at(-1)}’`);
});

test("the SVG is well formed, and styled by plain attributes alone", async ({ page, context }) => {
  const partial = await read(page, "Arcs so far", "SVG");
  expect(partial.match(/data-head/g)).toHaveLength(1);
  const path = await download(page, "Finished tree", "SVG");
  expect(readFileSync(path, "utf8")).not.toMatch(/class=|style|var\(|currentColor|href/);
  skipInFirefox("look into an SVG file");
  const viewer = await context.newPage();
  await viewer.goto(pathToFileURL(path).href);
  await expect(viewer.locator("parsererror")).toHaveCount(0);
  await expect(viewer.locator("[data-word] text:first-of-type")).toHaveText(words);
  await expect(arcs(viewer)).toHaveCount(words.length);
});

test("the PNG has ink on white, in Parse too", async ({ page }) => {
  await open(page, "parse", { text });
  await pressByKeyboard(page, page.getByText("Export"));
  const bytes = [...readFileSync(await download(page, undefined, "PNG"))];
  const { width, corner, ink } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const ink = data.filter((value) => value < 128).length / data.length;
    return { width: image.width, corner: [...data.slice(0, 4)], ink };
  }, bytes);
  expect(width).toBe(3 * (await page.locator(".arc-diagram").getAttribute("width")));
  expect(corner).toEqual([255, 255, 255, 255]);
  expect(ink).toBeGreaterThan(0.005);
});

test("LaTeX gets every special character escaped", async ({ page }) => {
  const tikz = await read(page, "Finished tree", "TikZ");
  expect(tikz).toContain(
    String.raw`{\textless{}b\textgreater{}} \& {\symbol{38}} \& {50\%} \& {\textbackslash{}} \& {\textbar{}} \& {=1+1}`,
  );
  expect(tikz).toContain(
    String.raw`\depedge{1}{2}{=a\symbol{38}\textless{}i\textgreater{}\textbar{}\%}`,
  );
  const lines = (await read(page, "Transition table", "LaTeX")).split("\n");
  const cells = lines.filter((line) => line.endsWith("\\\\")).map((line) => line.split("&").length);
  expect(cells).toEqual(Array(18).fill(5));
});

test("Markdown keeps its columns, and CSV holds no formula", async ({ page }) => {
  const lines = (await read(page, "Transition table", "Markdown")).trimEnd().split("\n");
  const bare = lines.map((line) => line.replace(/\\./g, ""));
  expect(bare.map((line) => line.split("|").length)).toEqual(Array(19).fill(7));
  expect(bare.join("")).not.toMatch(/[<&_$]/);
  expect(lines[2]).toContain(String.raw`\<b\> \& 50% \\ \| =1+1`);

  const csv = await read(page, "Transition table", "CSV");
  expect(csv).toMatch(/^\ufeff"Step","Action","Stack","Queue","Arc"\r\n/);
  expect(csv).toContain(`"'=a&<i>|%(</script>, ""#_{$~^)"`);
  expect(csv).not.toMatch(/(^|,)"?[=+@]/m);
});

test("the step-through opens from disk and asks for nothing else", async ({ page, context }) => {
  const url = pathToFileURL(await download(page, "Every step", "HTML")).href;
  const viewer = await context.newPage();
  const requests = [];
  viewer.on("request", (request) => requests.push(request.url()));
  await viewer.goto(url);
  await expect(viewer).toHaveTitle(`</title>${words.join(" ")}`);
  await expect(forms(viewer)).toHaveText(words);
  await expect(arcs(viewer).filter({ visible: true })).toHaveCount(0);
  await viewer.keyboard.press("ArrowRight");
  await expect(viewer.locator("section:visible")).toContainText("‘<b>’ moves");
  await viewer.getByRole("slider").fill("16");
  await button(viewer, "Back").click();
  await expect(arcs(viewer).filter({ visible: true })).toHaveCount(words.length - 1);
  expect((await new AxeBuilder({ page: viewer }).analyze()).violations).toEqual([]);
  skipInFirefox("list the requests of a page on disk");
  expect(requests).toEqual([url]);
});

const SLIDES = "A slide for each step";

test("a derivation is a zip of numbered pictures of one size", async ({ page }) => {
  await open(page, "step", { text, panel: "export" });
  for (const format of ["SVG", "PNG"]) {
    const files = unzipSync(readFileSync(await download(page, SLIDES, `${format} pictures (zip)`)));
    const names = Array.from({ length: 17 }, (_, step) => `step-${`${step}`.padStart(2, "0")}`);
    expect(Object.keys(files)).toEqual(names.map((name) => `${name}.${format.toLowerCase()}`));
    const pictures = Object.values(files);
    const sizeOf = (bytes) =>
      format === "PNG" ? `${bytes.slice(16, 24)}` : strFromU8(bytes).match(/viewBox="[^"]*"/)[0];
    expect(new Set(pictures.map(sizeOf)).size).toBe(1);
    expect(new Set(pictures.map(String)).size).toBe(17);
    if (format === "PNG") continue;
    const counts = pictures.map((bytes) => strFromU8(bytes).split("data-head").length - 1);
    expect(counts.slice(8)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  }
});

test("Beamer has a frame for each step, and right-to-left words start at the right", async ({
  page,
}) => {
  await open(page, "step", { text: arabic, panel: "export" });
  const frames = (await read(page, SLIDES, "Beamer")).split("\\begin{frame}").slice(1);
  expect(frames.map((frame) => frame.split("unbuilt arc").length - 1)).toEqual([
    3, 3, 3, 2, 2, 1, 0,
  ]);
  expect(frames[3]).toContain("\\depedge[new arc]{3}{2}{nsubj}");
  expect(await read(page, "Finished tree", "TikZ")).toContain("{الكتاب} \\& {الطالب} \\& {قرأ}");
});

test("print pages and a worksheet open from disk, with the key on a page of its own", async ({
  page,
  context,
}) => {
  await open(page, "step", { text, panel: "export" });
  const pages = await download(page, SLIDES, "Print pages");
  const worksheet = await download(page, "Worksheet and key", "Printable");
  const latex = await read(page, "Worksheet and key", "LaTeX source");
  const paper = await context.newPage();
  await paper.goto(`${pathToFileURL(pages)}`);
  await expect(paper.locator("main > svg")).toHaveCount(17);
  await paper.goto(`${pathToFileURL(worksheet)}`);
  const [blank, key] = await paper.locator("section").all();
  await expect(forms(blank)).toHaveText(words);
  await expect(blank.locator("tbody tr")).toHaveCount(17);
  await expect(blank).not.toContainText("shift");
  await expect(key.locator("tbody tr").nth(1)).toContainText("shift");
  await expect(key).toHaveCSS("break-before", "page");
  expect(latex.split("\\clearpage").map((part) => part.includes("shift"))).toEqual([false, true]);
});
