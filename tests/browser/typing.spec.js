import { expect, field, open, step, test, verdict } from "./support.js";

test("half a number flashes no error, and is judged after a pause", async ({ page, site }) => {
  await page.clock.install();
  await open(page, `${site.url}#/crane-rope/rope`);
  await page.clock.pauseAt(Date.now() + 600_000);
  await field(page, "rope.diameter").press("2");
  await page.clock.runFor(300);
  await expect(verdict(page)).toContainText("Pass");
  await page.clock.runFor(1000);
  await expect(verdict(page)).toContainText("Not evaluable");
});

test("what was out of view is up to date once it is seen, and in any case after a pause", async ({ page, site }) => {
  await page.clock.install();
  await open(page, `${site.url}#/crane-rope/rope`);
  await expect(step(page, "rope.pull_allowed")).not.toBeInViewport();
  await page.clock.pauseAt(Date.now() + 600_000);
  await field(page, "rope.diameter").fill("20");
  await page.clock.runFor(100);
  await step(page, "rope.pull_allowed").scrollIntoViewIfNeeded();
  // 0.295 × 20² × 1770 / 9.80665 / 5.5
  await expect(step(page, "rope.pull_allowed")).toContainText("3872kgf");

  await field(page, "rope.diameter").fill("22");
  await page.clock.resume();
  await expect(step(page, "rope.pull_allowed")).toContainText("4686kgf");
});

test("a key just before the page is left is kept", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope/rope`);
  await field(page, "rope.diameter").press("2");
  await page.reload();
  await expect(field(page, "rope.diameter")).toHaveValue("2");
});
