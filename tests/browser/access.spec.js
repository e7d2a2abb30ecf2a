import AxeBuilder from "@axe-core/playwright";
import { button, expect, field, goTo, open, pageIds, settled, showWorking, start, test } from "./support.js";
import { unfold, verdictWord } from "./support.js";

async function expectNoViolation(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect.soft(violations.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html.slice(0, 200)}`)).toEqual([]);
}

for (const [colorScheme, width] of [
  ["light", 1024],
  ["dark", 360],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 768 }, bypassCSP: true });

    for (const example of ["Tower crane, 10 t", "Design a passenger lift", "Maintenance lifter, 250 kg"]) {
      test(`axe finds nothing on any step of ${example}, all unfolded`, async ({ page, site }) => {
        test.slow();
        await open(page, site.url);
        await start(page, example);
        await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
        await goTo(page, "rope");
        await showWorking(page);
        for (const id of await pageIds(page)) {
          await goTo(page, id);
          await settled(page);
          await unfold(page);
          await expectNoViolation(page);
          expect(await page.evaluate(() => document.documentElement.scrollWidth), id).toBe(width);
        }
      });
    }

    test("axe finds nothing on the other screens", async ({ page, site }) => {
      await open(page, `${site.url}#/crane-rope`);
      await field(page, "load").fill("x");
      await showWorking(page);
      await page.getByLabel("Check my working").check();
      await page.locator("#project-menu").click();
      await expectNoViolation(page);
      await button(page, "Link or embed").click();
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectNoViolation(page);
      await page.keyboard.press("Escape");
      await goTo(page, "life");
      await unfold(page);
      await button(page, "Read a lift log").click();
      await page.locator("#lift-log").fill("Load (t);Lifts\n4;20\nbroken;1\n2;80");
      await expect(button(page, "Use this spectrum")).toBeVisible();
      await expectNoViolation(page);
      await page.keyboard.press("Escape");
      for (const way of ["Inspect a rope", "Check the ropes of an installed lift"]) {
        await page.locator(".brand").click();
        await expect(page.locator(".projects li").first()).toBeVisible();
        await expectNoViolation(page);
        await start(page, way);
        await expectNoViolation(page);
      }
      await page.goto(`${site.url}#/lifter/mast?embed=a&exercise=1`);
      await expect(page.locator(".own-result").first()).toBeVisible();
      await expectNoViolation(page);
    });
  });
}

async function tabTo(page, target) {
  for (let presses = 0; presses < 300; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error("The keyboard does not reach it");
}

for (const [way, load] of [
  ["Design a crane's hoist", "3"],
  ["Design a freight lift", "900"],
  ["Design a maintenance lifter", "180"],
]) {
  test(`${way}, by keyboard alone`, async ({ page, site }) => {
    await open(page, site.url);
    await tabTo(page, button(page, way));
    await page.keyboard.press("Enter");
    await expect(page.locator("h1")).toBeFocused();
    await tabTo(page, field(page, "load"));
    await page.keyboard.type(load);
    await expect(field(page, "load")).toHaveValue(load);
    while (!page.url().includes("/result")) {
      await tabTo(page, button(page, "Next"));
      await page.keyboard.press("Enter");
      await expect(page.locator("h1")).toBeFocused();
    }
    await expect(verdictWord(page)).toHaveText("Pass");
    await tabTo(page, button(page, "Word"));
    await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  });
}
