import { crossing } from "../samples.js";
import { button, expect, field, open, pressByKeyboard, rows, settled, test } from "./site.js";

const told = (page) => page.locator(".told");

test("each rule updates up to its own cut, from zero weights", async ({ page }) => {
  await open(page, "step", { mode: "learn" });
  await expect(told(page)).toContainText("Every weight is 0");
  const [leaves, early, most] = (await told(page).textContent())
    .match(/(?<=step )\d+/g)
    .map(Number);
  expect(early).toBe(leaves);
  expect(most).toBeGreaterThan(early);
  await expect(page.locator(".lattice .cut")).toHaveText(["Early update", "Max-violation"]);
  await expect(page.locator(".lattice .followed")).toHaveCount(leaves);
  await expect(rows(page, "The two paths")).toHaveCount(early);
  await expect(rows(page, "Weights that change").first()).toContainText("0 → 1");
  await expect(rows(page, "Weights that change").last()).toContainText("0 → −1");
  await field(page, "Update").selectOption("max-violation");
  await expect(rows(page, "The two paths")).toHaveCount(most);
  await pressByKeyboard(page, button(page, "Forward"));
  await expect(button(page, "Epoch 1, sentence 2: wrong")).toHaveAttribute("aria-pressed", "true");
});

test("every system learns both sets of trees by either rule", async ({ page }) => {
  for (const system of ["arc-standard", "arc-eager", "swap", "top-down"]) {
    for (const corpus of ["en", "ja"]) {
      for (const rule of ["early", "max-violation"]) {
        await open(page, "step", { mode: "learn", system, corpus, rule, round: 1000 });
        const lastEpoch = page.locator(".rounds li").last().getByRole("button");
        await expect(lastEpoch, `${system} ${corpus} ${rule}`).toHaveText(["✓", "✓", "✓", "✓"]);
        await expect(told(page)).toContainText("no weight changes");
        await expect(page.locator(".arc.differs")).toHaveCount(0);
      }
    }
  }
});

test("it learns from pasted trees, and says when they need swap", async ({ page }) => {
  await open(page, "step", { mode: "learn", text: crossing });
  await expect(page.getByRole("alert")).toContainText("only the swap system");
  await field(page, "System").selectOption("swap");
  await settled(page);
  await expect(page.getByRole("figure").first()).toContainText("promised");
});
