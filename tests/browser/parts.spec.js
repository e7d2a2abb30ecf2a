// The app comes in parts: what works before they do, and when they do not.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RELEASE, nextRelease } from "./releases.js";
import {
  button,
  download,
  expect,
  field,
  goTo,
  menu,
  open,
  print,
  serve,
  showWorking,
  step,
  test,
  twoFalls,
  verdictWord,
} from "./support.js";

const PARTS = readdirSync("dist").filter((name) => /^part-.*\.wasm$/.test(name));
const fileOf = (part) => `part-split_${part}-${RELEASE}.wasm`;
const offlineReady = (page) => page.getByText("Ready to work offline");
const failure = (page) => page.getByText("Part of Katrol has not arrived");

/** Holds back the parts that match. Gives the function that lets them come. */
async function hold(page, files = "**/part-*.wasm") {
  let release;
  const released = new Promise((done) => (release = done));
  await page.route(files, (route) => released.then(() => route.continue()));
  return release;
}

/** A site on which one part has been spoilt. `mend` puts it back. */
async function siteWithout(part, root, spoil = rmSync) {
  cpSync("dist", root, { recursive: true, filter: (path) => !/\.(br|gz)$/.test(path) });
  const path = join(root, fileOf(part));
  spoil(path);
  return { ...(await serve({ root, isTuned: true })), mend: () => cpSync(join("dist", fileOf(part)), path) };
}

test("the steps answer with no part, and what was asked for meanwhile follows", async ({ page, site }) => {
  const letCome = await hold(page);
  await page.goto(twoFalls(site));
  await expect(verdictWord(page)).toHaveText("Pass");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await field(page, "rope.diameter").fill("8");
  await expect(page.locator(".trouble h2")).toContainText("Not met");
  await showWorking(page);
  await expect(page.locator(".working")).toContainText("Loading Katrol…");
  await expect(offlineReady(page)).toHaveCount(0);
  letCome();
  await expect(step(page, "rope.pull")).toBeVisible();
  await page.locator(".best-fix button").click();
  await expect(verdictWord(page)).toHaveText("Pass");
});

test("no part is asked for before the first answer", async ({ page, site }) => {
  await page.addInitScript(() => {
    const fetchAsUsual = window.fetch;
    window.answered = [];
    window.fetch = (file, options) => {
      if (/^part-/.test(file)) window.answered.push(Boolean(document.querySelector(".verdict-bar.pass")));
      return fetchAsUsual(file, options);
    };
  });
  await open(page, `${site.url}#/elevator`);
  await expect(offlineReady(page)).toBeVisible();
  expect(await page.evaluate(() => window.answered)).toEqual(PARTS.map(() => true));
});

test("katrol:ready waits for its part, and then every function answers at once", async ({ page, site }) => {
  await page.addInitScript(() => {
    const project = { format: 1, wizard: "lifter" };
    window.heard = [];
    addEventListener("katrol:ready", () =>
      window.heard.push([window.katrol.calculate(project).verdict, window.katrol.sheet(project, { language: "en" })]),
    );
  });
  const [letPagesCome, letFilesCome] = [
    await hold(page, `**/${fileOf("pages")}`),
    await hold(page, `**/${fileOf("files")}`),
  ];
  await page.goto(`${site.url}#/lifter`);
  await expect(verdictWord(page)).toHaveText("Pass");
  expect(await page.evaluate(() => [window.heard, typeof window.katrol])).toEqual([[], "undefined"]);
  letPagesCome();
  await page.waitForFunction(() => window.katrol);
  letFilesCome();
  await expect(offlineReady(page)).toBeVisible();
  expect(await page.evaluate(() => window.heard)).toEqual([["pass", expect.stringContaining("Calculation sheet")]]);
});

test("it also comes in a frame that is never drawn", async ({ page }) => {
  const site = await serve({ root: "dist", pages: { "/tool.html": '<iframe hidden src="./#/lifter"></iframe>' } });
  await page.addInitScript(() => window !== top && (window.requestAnimationFrame = () => 0));
  await page.goto(`${site.url}tool.html`);
  await expect.poll(() => page.evaluate(() => typeof frames[0].katrol?.sheet)).toBe("function");
  await site.stop();
});

test("before the paper comes, the browser's menu prints the screen, and our button waits", async ({ page, site }) => {
  await page.addInitScript(() => {
    window.printed = [];
    window.print = () => {
      dispatchEvent(new Event("beforeprint"));
      window.printed.push(document.getElementById("print").textContent);
      dispatchEvent(new Event("afterprint"));
    };
  });
  const letCome = await hold(page);
  await page.goto(`${site.url}#/lifter`);
  await expect(verdictWord(page)).toHaveText("Pass");
  const screen = (await print(page)).join(" ");
  expect(screen).toContain("This is the screen, not the calculation sheet");
  expect(screen).toContain(await page.locator("h1").textContent());
  expect(screen).toContain("Pass");

  await goTo(page, "result");
  await button(page, "Print").click();
  expect(await page.evaluate(() => window.printed)).toEqual([]);
  letCome();
  await expect.poll(() => page.evaluate(() => window.printed)).toEqual([expect.stringContaining("Calculation sheet")]);
  const [first] = await print(page);
  expect(first).toContain("Calculation sheet");
  expect(first).not.toContain("This is the screen");
});

test("an export that is asked for early is saved when its part comes", async ({ page, site }) => {
  const letCome = await hold(page, `**/${fileOf("files")}`);
  await open(page, `${site.url}#/lifter/result`);
  await expect(offlineReady(page)).toHaveCount(0);
  const file = await download(page, () => button(page, "Word").click().then(letCome));
  expect(file.name).toMatch(/\.docx$/);
});

test("a page whose part is missing says so, keeps the work, and comes on a retry", async ({ page }, info) => {
  const site = await siteWithout("pages", info.outputPath("site"));
  await page.goto(`${site.url}#/crane-rope`);
  await expect(failure(page)).toBeVisible();
  await field(page, "load").fill("7");
  const saved = await download(page, () => menu(page, "Save file"));
  expect(JSON.parse(saved.bytes).inputs.load).toMatch(/^7/);

  await goTo(page, "result");
  await expect(page.locator(".gap")).toContainText("Part of Katrol has not arrived");
  await expect(failure(page)).toHaveCount(1);
  const refused = page.waitForResponse(`**/${fileOf("pages")}`);
  await button(page, "Try again").click();
  expect((await refused).status()).toBe(404);
  await expect(failure(page)).toBeVisible();
  await expect(offlineReady(page)).toHaveCount(0);

  site.mend();
  await expect(async () => {
    if (await failure(page).count()) await button(page, "Try again").click({ timeout: 1000 });
    await expect(page.locator(".verdict-heading")).toBeVisible({ timeout: 2000 });
  }).toPass();
  await expect(failure(page)).toHaveCount(0);
  await page.waitForFunction(() => window.katrol);
  await expect(offlineReady(page)).toBeVisible();
  await page.goBack();
  await expect(field(page, "load")).toHaveValue("7");
  await site.stop();
});

test("a part with other content is neither run nor kept, and the next press fetches it", async ({ page }, info) => {
  // It is valid WebAssembly of the right length, so only its digest can tell.
  const alter = (path) => writeFileSync(path, readFileSync(path, "latin1").replace("xl/work", "xl/w0rk"), "latin1");
  const site = await siteWithout("files", info.outputPath("site"), alter);
  await open(page, `${site.url}#/lifter/result`);
  await expect(failure(page)).toBeVisible();
  await button(page.locator(".notice", { has: failure(page) }), "Close").click();
  await button(page, "Excel").click();
  await expect(failure(page)).toBeVisible();
  await expect(offlineReady(page)).toHaveCount(0);
  expect(await page.evaluate(async (file) => Boolean(await caches.match(file)), fileOf("files"))).toBe(false);

  site.mend();
  expect((await download(page, () => button(page, "Excel").click())).bytes.toString()).toContain("xl/workbook.xml");
  await expect(failure(page)).toHaveCount(0);
  await site.stop();
});

test("the home page's part is asked for again when the connection is back", async ({ page, context, site }) => {
  await context.route("**/part-*.wasm", (route) => route.abort());
  await page.goto(`${site.url}#/?lang=id`);
  await expect(page.getByText("Sebagian Katrol belum termuat")).toBeVisible();
  await expect(button(page, "Coba lagi")).toBeVisible();
  await expect(page.locator("#first-screen, progress")).toHaveCount(0);
  await context.setOffline(true);
  await context.unrouteAll();
  await context.setOffline(false);
  await expect(page.locator("#app .machine").first()).toBeVisible();
});

test("a release that is replaced before its parts have come offers the new one", async ({ page }, info) => {
  const hosted = { root: "dist" };
  const site = await serve(hosted);
  const letCome = await hold(page);
  await page.goto(`${site.url}#/crane-rope`);
  await field(page, "load").fill("7");
  hosted.root = nextRelease(info.outputPath("next"));
  letCome();
  await expect(failure(page)).toBeVisible();
  await button(page, "Update now").click();
  await expect(page.locator("body")).toHaveAttribute("data-release", "next");
  await expect(field(page, "load")).toHaveValue("7");
  await site.stop();
});

/** Opens something from each part. */
async function useEveryPart(page, url) {
  await open(page, `${url}#/lifter/result`);
  expect((await download(page, () => button(page, "Excel").click())).name).toMatch(/\.xlsx$/);
  await page.locator(".brand").click();
  await page.getByRole("button", { name: /^Exercises/ }).click();
  await expect(page.locator("h1")).toHaveText("Exercises");
  await expect(failure(page)).toHaveCount(0);
}

test("a kept release has all its parts, when the site has another and when it has none", async ({ page }, info) => {
  const hosted = { root: "dist" };
  const site = await serve(hosted);
  await open(page, `${site.url}#/lifter`);
  await expect(offlineReady(page)).toBeVisible();
  hosted.root = nextRelease(info.outputPath("next"));
  await page.reload();
  await expect(page.getByText("A new version of Katrol is ready")).toBeVisible();
  await useEveryPart(page, site.url);
  await site.stop();
  await page.reload();
  await useEveryPart(page, site.url);
  await expect(page.locator("html")).toHaveAttribute("data-build", `katrol-${RELEASE}.wasm`);
});

test("the single file holds every part, and does not start if it is cut among them", async ({ page }, info) => {
  const [whole, cut] = [info.outputPath("katrol.html"), info.outputPath("cut.html")];
  cpSync("dist/katrol.html", whole);
  await useEveryPart(page, `file://${whole}`);
  const text = readFileSync(whole, "utf8");
  writeFileSync(cut, text.slice(0, text.indexOf('id="part-split_pages"') + 1000));
  await page.goto(`file://${cut}`);
  await expect(page.getByText("Katrol could not be loaded")).toBeVisible();
});
