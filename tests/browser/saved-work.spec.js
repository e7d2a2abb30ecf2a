import { readFileSync } from "node:fs";
import { button, download, expect, field, fold, goTo, menu, open, openFile, pack, print } from "./support.js";
import { test, verdictWord } from "./support.js";
import { store, stored, storedProjects } from "./storage.js";

const FIXTURE = readFileSync("tests/formats/1/project.json", "utf8");
const savedLoads = async (page) => (await storedProjects(page)).map(({ inputs }) => inputs.load).sort();
const tile = (page, name) => page.locator(".projects li", { has: button(page, name) });

async function onTile(page, tile, action) {
  await button(tile, "Options").click();
  await button(page, action).click();
}

test("reopening resumes at the same step, with the work", async ({ page, context, site }) => {
  await open(page, `${site.url}#/elevator`);
  await field(page, "persons").fill("13");
  await goTo(page, "rope");
  await page.close();
  const again = await context.newPage();
  await open(again, site.url);
  await expect(again.locator("[aria-current] .page-title")).toHaveText("Ropes");
  await goTo(again, "duty");
  await expect(field(again, "persons")).toHaveValue("13");
});

test("browser storage of format 1 opens", async ({ page, site }) => {
  await open(page, site.url);
  await page.evaluate(
    (kept) => Object.assign(localStorage, kept),
    JSON.parse(readFileSync("tests/formats/1/storage.json", "utf8")),
  );
  await open(page, `${site.url}index.html`);
  await expect(page.locator("[aria-current] .page-title")).toHaveText("Tali baja");
  await expect(field(page, "rope.diameter")).toHaveValue("28");
});

test("the home page calculates nothing: it shows the verdict that was kept, while that still holds", async ({
  page,
  site,
}) => {
  await open(page, `${site.url}#/crane-rope/rope`);
  await field(page, "rope.diameter").fill("8");
  await menu(page, "All projects");
  const card = page.locator(".projects li");
  await expect(card).toContainText("Fail · today");

  // A verdict that only storage knows is shown, so none was worked out.
  const change = async (prefix, from, to) => {
    const [key, text] = Object.entries(await stored(page)).find(([key]) => key.startsWith(prefix));
    await store(page, key, text.replace(from, to));
  };
  await change("card:", "fail", "unfinished");
  await page.reload();
  await expect(card).toContainText("Not finished");

  await change("project:", "8 mm", "9 mm");
  await page.reload();
  await expect(card).toContainText("today");
  await expect(card).not.toContainText(/Not finished|Fail|Pass/);
});

test("storage of format 1 is listed, the latest three first and the rest on request", async ({ page, site }) => {
  await open(page, site.url);
  await page.evaluate(() => {
    for (let day = 1; day <= 5; day++) {
      localStorage[`katrol:project:${day}`] = JSON.stringify({ format: 1, wizard: "lifter", title: `Day ${day}` });
      localStorage[`katrol:place:project:${day}`] = `${day * 86_400_000} #/lifter/rope`;
    }
  });
  await open(page, `${site.url}index.html#/`);
  await expect(page.locator(".projects .tile-name")).toHaveText(["Day 5", "Day 4", "Day 3"]);
  await button(page, "All projects (5)").click();
  await button(page, "Day 1").click();
  await menu(page, "All projects");
  await expect(page.locator(".projects li").first()).toContainText(/Day 1.*Pass · today/);
});

test("projects are renamed, duplicated, deleted and restored", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope`);
  await field(page, "load").fill("7");
  await menu(page, "All projects");
  await onTile(page, page.locator(".projects li"), "Rename");
  await page.getByLabel("Name", { exact: true }).fill("Dock crane");
  await button(page, "Done").click();
  await onTile(page, tile(page, "Dock crane"), "Duplicate");
  await expect(button(page, "Dock crane (copy)")).toBeVisible();
  await onTile(page, tile(page, "Dock crane"), "Delete");
  await expect(page.locator(".projects li")).toHaveCount(1);
  await button(page, "Restore").click();
  await button(page, "Dock crane").click();
  await expect(field(page, "load")).toHaveValue("7");
});

test("Shift, and not the letter's case, turns undo into redo", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope`);
  await field(page, "load").fill("7");
  await field(page, "load").blur();
  for (const [key, shiftKey, load] of [
    ["Z", false, "5"],
    ["z", true, "7"],
  ]) {
    await page.locator("body").dispatchEvent("keydown", { key, shiftKey, ctrlKey: true });
    await expect(field(page, "load")).toHaveValue(load);
  }
});

test("undo covers edits, reset and an example, and Back returns from a file and a link", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope`);
  await field(page, "load").fill("7");
  const [undo, back] = [() => button(page, "Undo").click(), () => page.goBack()];
  for (const [change, load, takeBack] of [
    [() => openFile(page, FIXTURE), "10", back],
    [() => page.goto(`${site.url}#/lifter?p=${pack({ wizard: "lifter", inputs: { load: "120 kg" } })}`), "120", back],
    [() => field(page, "load").fill("12"), "12", undo],
    [() => menu(page, "Reset the inputs"), "5", undo],
    [() => menu(page, "Tower crane, 10 t"), "10", undo],
  ]) {
    await goTo(page, "duty");
    await change();
    await expect(field(page, "load")).toHaveValue(load);
    await takeBack();
    await expect(field(page, "load")).toHaveValue("7");
  }
  await button(page, "Redo").click();
  await expect(field(page, "load")).toHaveValue("10");
});

test("a file and a link carry the whole project, and overwrite nothing", async ({ page, browser, site }) => {
  await open(page, `${site.url}#/crane-rope`);
  await field(page, "load").fill("7");
  await openFile(page, Buffer.from(`\ufeff${FIXTURE.replaceAll("\n", "\r\n")}`, "utf16le"));
  await expect(page.locator(".project-name")).toHaveText("Tower crane “A”");
  await expect.poll(() => savedLoads(page)).toEqual(["10 t", "7 t"]);
  const file = await download(page, () => menu(page, "Save file"));
  expect(JSON.parse(file.bytes)).toMatchObject(JSON.parse(FIXTURE));

  await button(page, "Link or embed").click();
  const link = await page.locator("#link").inputValue();
  const other = await browser.newPage();
  await open(other, `${site.url}#/crane-rope`);
  await field(other, "load").fill("3");
  await other.goto(link);
  await expect(other.locator(".project-name")).toHaveText("Tower crane “A”");
  expect((await download(other, () => menu(other, "Save file"))).bytes).toEqual(file.bytes);
  await other.goto(link);
  await expect.poll(() => savedLoads(other)).toEqual(["10 t", "3 t"]);
});

test("what cannot be opened changes nothing, and an unknown id is named", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope`);
  await field(page, "load").fill("7");
  for (const [attempt, message] of [
    [() => openFile(page, FIXTURE.slice(0, 200)), "damaged"],
    [() => openFile(page, FIXTURE.replace('"format": 1', '"format": 3')), "newer Katrol"],
    [() => openFile(page, FIXTURE + " ".repeat(6 << 20)), "5 MB"],
    [() => openFile(page, "[".repeat(50_000)), "nested deeper"],
    [() => page.goto(`${site.url}#/lifter?p=${pack({ wizard: "lifter" }).slice(0, -8)}`), "cut short"],
    [() => page.goto(`${site.url}#/lifter?p=${pack({ wizard: "lifter", notes: " ".repeat(6 << 20) })}`), "5 MB"],
  ]) {
    await attempt();
    await expect(page.locator(".notices")).toContainText(message);
    await button(page.locator(".notices"), "Close").click();
    await expect(field(page, "load")).toHaveValue("7");
  }
  await expect.poll(() => savedLoads(page)).toEqual(["7 t"]);
  await openFile(page, JSON.stringify({ format: 1, wizard: "lifter", inputs: { laod: "400 kg" } }));
  await expect(page.getByText("no input “laod”")).toBeVisible();
  await expect(verdictWord(page)).toHaveText("Not evaluable");
  await button(page, "Remove it").click();
  await expect(verdictWord(page)).toHaveText("Pass");
});

test("unreadable storage is kept for download", async ({ page, site }) => {
  await open(page, site.url);
  await page.evaluate(() => Object.assign(localStorage, { "katrol:project:x": "{broken", "katrol:last": "project:x" }));
  await open(page, `${site.url}index.html#/crane-rope`);
  await field(page, "load").fill("7");
  await menu(page, "All projects");
  expect(
    (await download(page, () => onTile(page, tile(page, "Unreadable project"), "Download"))).bytes.toString(),
  ).toBe("{broken");
});

test("with storage blocked, the app says so and works", async ({ page, site }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get: refuse });
    IDBFactory.prototype.open = refuse;
  });
  await open(page, `${site.url}#/crane-rope`);
  await field(page, "load").fill("7");
  await expect(verdictWord(page)).toHaveText("Pass");
  const file = await download(page, () => button(page.locator(".notices"), "Save file").click());
  expect(JSON.parse(file.bytes).inputs.load).toBe("7 t");
});

test("markup in a title or notes is text everywhere", async ({ page, site }) => {
  const markup = `"><img src=x onerror=alert(1)>\\";}`;
  await open(
    page,
    `${site.url}#/crane-rope/result?p=${pack({ wizard: "crane-rope", title: markup, notes: markup, author: markup, inputs: { "rope.lay": markup } })}`,
  );
  await fold(page, "Preview of the sheet").click();
  await expect(page.locator("article.sheet")).toContainText(markup);
  expect(await page.title()).toContain(markup);
  const pages = await print(page);
  expect(pages.every((text) => text.includes(markup))).toBe(true);
  await goTo(page, "rope");
  await button(page, "Link or embed").click();
  expect(await page.locator("#embed-code").inputValue()).not.toContain("<img");
  await expect(page.locator("img")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await menu(page, "All projects");
  await expect(button(page, markup)).toBeVisible();
  await expect(page.locator("img")).toHaveCount(0);
});
