import { test as base, expect } from "@playwright/test";
import { adaptToFirefox } from "./firefox.js";

export const isFirefox = process.env.TEST_BROWSER === "firefox";

/** The same tests in either browser. */
export const plainTest = base.extend({
  context: async ({ context, baseURL }, use, testInfo) => {
    if (isFirefox) adaptToFirefox(context, baseURL, testInfo);
    await use(context);
  },
});

/** Also fails a test whose page throws, breaks its policy or asks outside its own directory. */
export const test = plainTest.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
    });
    page.on("request", (request) => {
      const url = request.url();
      if (url.startsWith("http") && !url.startsWith(baseURL)) faults.push(url);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export { expect };

/** Skips a test that needs what only Chromium's driver can do. */
export const skipInFirefox = (need) => test.skip(isFirefox, `Firefox's driver cannot ${need}`);

export async function settled(page) {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await expect(page.locator(".outcome")).toHaveAttribute("aria-busy", "false");
}

export async function open(page, view, params = {}) {
  await page.goto(`./#${view}?${new URLSearchParams(params)}`);
  await settled(page);
}

export const textBox = (page) => page.getByRole("textbox");
export const forms = (scope) => scope.locator("[data-word] .form");
export const arcs = (scope) => scope.locator("[data-head]");
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true });

/** Each drawn arc as "dependent head label", by dependent. */
export async function drawnArcs(scope) {
  const drawn = await arcs(scope).evaluateAll((elements) =>
    elements.map(({ dataset, textContent }) => [+dataset.dependent, dataset.head, textContent]),
  );
  return drawn.sort((a, b) => a[0] - b[0]).map((arc) => arc.join(" "));
}

export const region = (page, name) => page.getByRole("region", { name });
export const rows = (page, name) => page.getByRole("table", { name }).locator("tbody tr");
export const slider = (page) => page.getByRole("slider", { name: "Step" });

/** Reaches a control by Tab alone. */
export async function tabTo(page, target) {
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    // In Firefox, Tab does not come round from the page's end.
    const isBehind = (element) =>
      element.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING;
    await page.keyboard.press(isFirefox && (await target.evaluate(isBehind)) ? "Shift+Tab" : "Tab");
  }
  await expect(target).toBeFocused();
}

export async function pressByKeyboard(page, target) {
  await tabTo(page, target);
  await page.keyboard.press("Enter");
}
