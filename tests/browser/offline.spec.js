// "Ready to work offline" is shown only while it is true.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { expect, open, serve, test, verdictWord } from "./support.js";

const ready = (page) => page.getByText("Ready to work offline");
const clearCaches = (page) =>
  page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
const comeBack = (page) => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
const keptFiles = (page) =>
  page.evaluate(async () => (await (await caches.open((await caches.keys())[0])).keys()).length);

async function worksOffline(page, site) {
  await site.stop();
  await page.goto("about:blank");
  await open(page, `${site.url}#/lifter`);
  await expect(verdictWord(page)).toHaveText("Pass");
}

test("the single file is ready from a disk, and not from a server", async ({ page, site }) => {
  await open(page, `file://${resolve("dist/katrol.html")}`);
  await expect(ready(page)).toBeVisible();
  await open(page, `${site.url}katrol.html`);
  await expect(page.locator("footer")).toBeVisible();
  await expect(ready(page)).toHaveCount(0);
});

test("a cache that another app has cleared is filled again on the next visit", async ({ page, site }) => {
  await open(page, site.url);
  await expect(ready(page)).toBeVisible();
  await clearCaches(page);
  await page.reload();
  await expect(ready(page)).toBeVisible();
  await worksOffline(page, site);
});

test("so is a worker that another app has removed, while the page is open", async ({ page, site }) => {
  await open(page, site.url);
  await expect(ready(page)).toBeVisible();
  const whole = await keptFiles(page);
  await page.evaluate(async () => (await navigator.serviceWorker.getRegistration()).unregister());
  await clearCaches(page);
  await comeBack(page);
  await expect.poll(() => page.evaluate(async () => (await caches.keys()).length)).toBe(1);
  await expect.poll(() => keptFiles(page)).toBe(whole);
  await expect(ready(page)).toBeVisible();
  await worksOffline(page, site);
});

test("the words go when the cache has gone and cannot be filled", async ({ page, site }) => {
  await open(page, site.url);
  await expect(ready(page)).toBeVisible();
  await site.stop();
  await clearCaches(page);
  await comeBack(page);
  await expect(ready(page)).toHaveCount(0);
});

test("a release that is only half on the server is not kept until it is whole", async ({ page }, info) => {
  const root = info.outputPath("site");
  cpSync("dist", root, { recursive: true });
  const font = join(
    root,
    readdirSync(root).find((name) => name.endsWith(".woff2")),
  );
  const whole = readFileSync(font);
  writeFileSync(font, whole.subarray(0, 100));
  const site = await serve({ root, isTuned: true });
  await open(page, site.url);
  await expect.poll(() => site.sent.filter(({ path }) => path.endsWith(".woff2")).length).toBeGreaterThan(1);
  await expect(ready(page)).toHaveCount(0);
  writeFileSync(font, whole);
  await expect(async () => {
    await comeBack(page);
    await expect(ready(page)).toBeVisible({ timeout: 2000 });
  }).toPass();
  const kept = await page.evaluate(async (path) => (await (await caches.match(path)).blob()).size, basename(font));
  expect(kept).toBe(whole.length);
  await site.stop();
});
