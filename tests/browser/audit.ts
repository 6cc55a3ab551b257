import AxeBuilder from "@axe-core/playwright";
import { expect } from "./site.js";

/** The page, with everything unfolded, passes axe and fits the width. */
export async function audit(page) {
  for (const summary of await page.locator("summary:visible").all()) await summary.click();
  const { violations } = await new AxeBuilder({ page }).analyze();
  const found = violations.map(({ id, nodes }) => [id, ...nodes.map(({ html }) => html)]);
  expect(found).toEqual([]);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width).toBeLessThanOrEqual(page.viewportSize().width);
}
