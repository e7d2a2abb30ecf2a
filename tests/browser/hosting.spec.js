import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { nextRelease } from "./releases.js";
import {
  STRICT,
  button,
  download,
  expect,
  field,
  fold,
  goTo,
  open,
  print,
  serve,
  setting,
  test,
  verdictWord,
} from "./support.js";

const offlineReady = (page) => expect(page.getByText("Ready to work offline")).toBeVisible();

test("after one visit, everything works with the server stopped", async ({ page, context, site }) => {
  await open(page, site.url);
  await offlineReady(page);
  const devtools = await context.newCDPSession(page);
  const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter((error) => error.errorId !== "in-incognito")).toEqual([]);
  await site.stop();
  await page.close();

  for (const wizard of ["crane-rope", "elevator", "lifter"]) {
    const offline = await context.newPage();
    await open(offline, `${site.url}#/${wizard}/result?lang=id`);
    await expect(verdictWord(offline)).toHaveText("Aman");
    expect(await offline.evaluate(async () => (await document.fonts.load("1em 'Katrol Math'")).length)).toBe(1);
    await setting(offline, "English");
    expect((await print(offline))[0]).toContain("Calculation sheet");
    await fold(offline, "More files").click();
    for (const [name, content] of [
      ["Word", /^PK.*word\/document\.xml/s],
      ["Excel", /^PK.*xl\/workbook\.xml/s],
      ["CSV", /^\ufeff"Katrol"/],
      ["Figures (SVG)", /^PK.*\.svg/s],
    ]) {
      expect((await download(offline, () => button(offline, name).click())).bytes.toString()).toMatch(content);
    }
    await offline.close();
  }
});

test("a new release is offered, not forced, and keeps the work", async ({ page }, { outputDir }) => {
  const hosted = { root: "dist", base: "/katrol/" };
  const site = await serve(hosted);
  await open(page, `${site.url}#/crane-rope`);
  await offlineReady(page);
  await page.evaluate(() => caches.open("another app"));
  await field(page, "load").fill("7");

  hosted.root = nextRelease(outputDir);
  await page.reload();
  await expect(page.getByText("A new version of Katrol is ready")).toBeVisible();
  await expect(page.locator("body")).not.toHaveAttribute("data-release");
  await field(page, "lift.height").fill("33");
  await button(page, "Update now").click();
  await expect(page.locator("body")).toHaveAttribute("data-release", "next");
  await expect(field(page, "load")).toHaveValue("7");
  await expect(field(page, "lift.height")).toHaveValue("33");
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual(["another app", `katrol ${site.url} next`]);
  await site.stop();
});

test("the single file runs by itself from a disk, and keeps its work", async ({ page, site }, { outputDir }) => {
  cpSync("dist/katrol.html", join(outputDir, "katrol.html"));
  await open(page, `file://${outputDir}/katrol.html#/elevator`);
  await field(page, "persons").fill("10");
  await page.reload();
  await expect(field(page, "persons")).toHaveValue("10");
  await goTo(page, "result");
  expect((await print(page))[0]).toContain("Pass");
  expect(site.sent).toEqual([]);

  await page.goto(`file://${resolve("dist/index.html")}#/lifter`);
  await expect(verdictWord(page)).toHaveText("Pass");
});

test("the single file runs as a course upload, with one request", async ({ page, site }) => {
  await open(page, `${site.url}katrol.html#/lifter`);
  await expect(verdictWord(page)).toHaveText("Pass");
  expect(site.sent.map(({ path }) => path)).toEqual(["/course/tools/katrol/katrol.html"]);
});

test("it runs under a strict policy from the server", async ({ page }) => {
  const site = await serve({
    root: "dist",
    base: "/a/b/",
    headers: { "Content-Security-Policy": STRICT, "X-Content-Type-Options": "nosniff" },
  });
  const violations = [];
  page.on("console", (message) => message.type() === "error" && violations.push(message.text()));
  await open(page, `${site.url}#/crane-rope/result`);
  await offlineReady(page);
  expect((await print(page))[0]).toContain("Pass");
  expect((await download(page, () => button(page, "Word").click())).name).toMatch(/\.docx$/);
  expect(violations).toEqual([]);
  await site.stop();
});

test("no WebAssembly, a failed download and a panic each show a message", async ({ browser }) => {
  const site = await serve({ root: "dist" });
  for (const [spoil, message] of [
    [(page) => page.addInitScript(() => delete window.WebAssembly), "cannot run WebAssembly"],
    [(page) => page.route("**/*.wasm", (route) => route.abort()), "could not be loaded"],
    // With no place to mount in, the app panics.
    [
      (page) =>
        page.addInitScript(() => addEventListener("DOMContentLoaded", () => document.getElementById("app").remove())),
      "fault of its own",
    ],
  ]) {
    const page = await browser.newPage();
    await spoil(page);
    await page.goto(site.url);
    await expect(page.getByText(message)).toBeVisible();
    await page.close();
  }
  await site.stop();
});

test("a first visit fetches each wasm file once, compressed, and not the single file", async ({ page }) => {
  const site = await serve({ root: "dist", isTuned: true });
  await open(page, `${site.url}#/elevator/result`);
  await offlineReady(page);
  const paths = site.sent.map(({ path }) => path.slice(1));
  const isWasm = (name) => name.endsWith(".wasm");
  expect(paths.filter(isWasm).sort()).toEqual(readdirSync("dist").filter(isWasm).sort());
  expect(paths).not.toContain("katrol.html");
  const large = site.sent.filter(({ bytes }) => bytes > 100_000);
  const whole = readFileSync(`dist${large[0].path}`);
  expect(large[0].bytes).toBeLessThan(whole.length / 2);
  expect(brotliDecompressSync(readFileSync(`dist${large[0].path}.br`)).equals(whole)).toBe(true);
  expect(gunzipSync(readFileSync(`dist${large[0].path}.gz`)).equals(whole)).toBe(true);
  await site.stop();
});
