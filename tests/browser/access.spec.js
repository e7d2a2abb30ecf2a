import AxeBuilder from "@axe-core/playwright";
import { button, expect, field, menu, open, test, verdict } from "./support.js";

async function expectNoViolation(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html.slice(0, 200)}`)).toEqual([]);
}

for (const [colorScheme, width] of [["light", 1024], ["dark", 360]]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 768 }, bypassCSP: true });

    for (const example of ["Tower crane, 10 t", "Design a passenger lift", "Maintenance lifter, 250 kg"]) {
      test(`axe finds nothing on any step of ${example}`, async ({ page, site }) => {
        test.slow();
        await open(page, site.url);
        await button(page, example).click();
        await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
        for (const link of await page.locator(".stepper a").all()) {
          await link.click();
          await page.evaluate(() => document.querySelectorAll(".more").forEach((more) => (more.open = true)));
          await expectNoViolation(page);
          expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
        }
      });
    }

    test("axe finds nothing on the other screens", async ({ page, site }) => {
      await open(page, `${site.url}#/crane-rope`);
      await field(page, "load").fill("x");
      await page.getByLabel("Check my working").check();
      await page.locator(".menu summary").click();
      await expectNoViolation(page);
      await button(page, "Link or embed").click();
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectNoViolation(page);
      await page.keyboard.press("Escape");
      await menu(page, "All projects");
      await expectNoViolation(page);
      await button(page, "Inspect a rope").click();
      await expectNoViolation(page);
      await page.goto(`${site.url}#/lifter?embed=a&exercise=1`);
      await expect(page.locator("html")).toHaveAttribute("data-embed");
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

for (const [way, load] of [["Design a crane's hoist", "3"], ["Design a freight lift", "900"], ["Design a maintenance lifter", "180"]]) {
  test(`${way}, by keyboard alone`, async ({ page, site }) => {
    await open(page, site.url);
    await tabTo(page, button(page, way));
    await page.keyboard.press("Enter");
    await tabTo(page, field(page, "load"));
    await page.keyboard.type(load);
    await expect(field(page, "load")).toHaveValue(load);
    while ((await page.locator("h1").textContent()) !== "Result") {
      await tabTo(page, button(page, "Next"));
      await page.keyboard.press("Enter");
      await expect(page.locator("h1")).toBeFocused();
    }
    await expect(verdict(page)).toContainText("Pass");
    await tabTo(page, button(page, "Word"));
    await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  });
}
