import { test as base, expect } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { serve } from "../../scripts/static-server.js";

export { expect, serve };

/** The header that docs/hosting.md gives for nginx. */
export const STRICT = readFileSync("docs/hosting.md", "utf8").match(/add_header Content-Security-Policy "([^"]+)"/)[1];

/** Every test runs from a sub-folder, with the wrong type for wasm, and fails on a page error or a foreign request. */
export const test = base.extend({
  site: async ({ context }, use) => {
    const site = await serve({ root: "dist", base: "/course/tools/katrol/" });
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("console", (message) => /Content Security|panicked/.test(message.text()) && faults.push(message.text()));
    context.on("request", (request) => /^(http:\/\/127\.0\.0\.1:|file:|data:|blob:)/.test(request.url()) || faults.push(request.url()));
    await use(site);
    await site.stop();
    expect(faults).toEqual([]);
  },
});

export async function open(page, url) {
  await page.goto(url);
  await page.waitForFunction(() => window.katrol);
}

export const pack = (project) => deflateSync(JSON.stringify({ format: 1, ...project })).toString("base64url");
export const field = (page, id) => page.locator(`[id="input-${id}"]`);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const verdict = (page) => page.locator(".verdict-bar .verdict");
export const step = (page, id) => page.locator(`.working [data-step="${id}"]`);
export const goTo = (page, name) => page.locator(".stepper a", { has: page.locator(`text="${name}"`) }).click();

export async function menu(page, name) {
  await page.locator(".menu summary").click();
  await button(page.locator(".menu"), name).click();
}

export async function nextUntil(page, title) {
  const seen = [await page.locator("h1").textContent()];
  while (seen.at(-1) !== title) {
    await button(page, "Next").click();
    await expect(page.locator("h1")).not.toHaveText(seen.at(-1));
    seen.push(await page.locator("h1").textContent());
  }
  return seen;
}

/** The text of each printed page. */
export async function print(page) {
  const pdf = await page.pdf({ preferCSSPageSize: true });
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input: pdf, maxBuffer: 1 << 26 }).toString();
  return text.split("\f").slice(0, -1).map((each) => each.normalize("NFKC").replace(/\s+/g, " "));
}

export async function download(page, click) {
  const [file] = await Promise.all([page.waitForEvent("download"), click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function openFile(page, content) {
  await page.locator('input[type=file][accept^=".json"]').setInputFiles({ name: "p.json", mimeType: "application/json", buffer: Buffer.from(content) });
}
