// Each project is itself, whatever is reloaded, undone, opened beside it or cleared.
import { readFileSync } from "node:fs";
import { crane, discard, measure, state, stops } from "./machines.js";
import { fillStorage, mendStorage, stored, storedProjects } from "./storage.js";
import { button, download, expect, field, goTo, menu, open, openFile, print, start } from "./support.js";
import { test, verdictWord } from "./support.js";

test("a project that is only started comes back after a reload, and Reset returns to it", async ({ page, site }) => {
  await open(page, `${site.url}#/elevator`);
  await field(page, "persons").fill("13");
  await menu(page, "All projects");
  await page.locator(".machine-ways button", { hasText: /freight/i }).click();
  await expect(state(page)).toHaveText("New project");
  const load = await field(page, "load").inputValue();
  const answer = await page.locator(".answer").first().innerText();
  await page.reload();
  await expect(field(page, "load")).toHaveValue(load);
  await field(page, "load").fill("1500");
  await menu(page, "Reset the inputs");
  await expect(page.locator(".answer").first()).toHaveText(answer, { useInnerText: true });
  const file = JSON.parse((await download(page, () => menu(page, "Save file"))).bytes);
  expect(file).toMatchObject({ format: 2, inputs: {}, start: { task: "freight", basis: "standards" } });
});

test("an address that names no project here invents none in silence", async ({ page, site }) => {
  await open(page, `${site.url}#/elevator/rope?project=0123456789abcdef`);
  await expect(page.locator(".notices")).toContainText("is not in this browser");
  await expect(page.locator(".verdict-bar")).toHaveCount(0);
  await page.goto(`${site.url}#/lifter/result`);
  await expect(page.locator(".notices")).toContainText("a new one was begun");
});

test("Undo, Back and the choice of what to print stay with their own machine", async ({ page, site }) => {
  await open(page, crane(site, "First"));
  await discard(page);
  await goTo(page, "result");
  await page.getByRole("radio", { name: /one page/i }).click();
  await page.goto(crane(site, "Second"));
  await expect(page.locator(".project-name")).toHaveText("Second");
  await expect(button(page, "Undo")).toBeDisabled();
  await goTo(page, "result");
  await expect(page.getByRole("radio", { name: /one page/i })).not.toBeChecked();
  await page.goBack();
  await page.goBack();
  await expect(page.locator(".project-name")).toHaveText("First");
  await expect(page.getByRole("radio", { name: /one page/i })).toBeChecked();
  await expect(verdictWord(page)).toHaveText("Fail");
  await button(page, "Undo").click();
  await expect(verdictWord(page)).toHaveText("Pass");
});

test("a new rope is judged from its own first reading, and each record keeps its inspector", async ({ page, site }) => {
  await page.clock.setFixedTime(new Date("2026-07-01T09:00:00"));
  await open(page, crane(site, "Bay 1"));
  await discard(page);
  await page.locator(".reply").getByRole("button", { name: "Fit a new rope" }).click();
  await expect(field(page, "inspection.reference_diameter")).toBeFocused();
  await measure(page, {
    "inspection.reference_diameter": "11.5",
    "inspection.diameters": "11.5",
    "inspection.inspector": "Budi",
  });
  await expect(verdictWord(page)).toHaveText("Keep");

  await page.clock.setFixedTime(new Date("2026-12-01T09:00:00"));
  await button(page, "New inspection").click();
  await measure(page, { "inspection.diameters": "10.6" });
  await expect(verdictWord(page)).toHaveText("Discard");
  expect((await print(page)).join()).toContain("Budi");
  await field(page, "inspection.date").fill("2026-12-02");
  await expect(page.getByText("dated in the future")).toBeVisible();

  await button(page, "Delete this inspection").click();
  await expect(verdictWord(page)).toHaveText("Keep");
  await button(page.locator(".notices"), "Restore").click();
  await expect(verdictWord(page)).toHaveText("Discard");
  await page.locator(".records select").selectOption({ index: 0 });
  const [first] = await print(page);
  expect([first.includes("Ani"), first.includes("Budi")]).toEqual([true, false]);
});

test("the record of a machine that fails says so first, and a duplicate has no records", async ({ page, site }) => {
  await open(page, crane(site, "Overloaded", { load: "9 t" }));
  await expect(page.locator(".warnings")).toContainText("This machine fails by calculation");
  expect((await print(page))[0]).toMatch(/Stop.*This machine fails by calculation/);
  await expect(page.locator(".verdict-bar")).toHaveClass(/fail/);
  await expect(page.locator(".verdict-bar")).toContainText("Stop");
  await menu(page, "All projects");
  await button(page, "Options").click();
  await button(page, "Duplicate").click();
  await button(page, "Inspection round").click();
  await expect(stops(page)).toContainText([/Overloaded.*Stop/, /Overloaded \(copy\).*Not inspected/]);
});

test("tabs take up each other's changes, and neither undoes the other's", async ({ page, context, site }) => {
  await open(page, crane(site, "Bay 1"));
  await field(page, "inspection.broken_30d").fill("1");
  await expect(state(page)).toHaveText("Saved");
  const second = await context.newPage();
  await open(second, page.url());
  await discard(second);
  await expect(verdictWord(page)).toHaveText("Discard");
  await expect(button(page, "Undo")).toBeDisabled();
  expect(await storedProjects(page)).toHaveLength(1);
});

test("what a tab could not write is merged with another's work once it can", async ({ page, context, site }) => {
  await open(page, crane(site, "Bay 1"));
  await expect(state(page)).toHaveText("Saved");
  const second = await context.newPage();
  await open(second, page.url());
  await fillStorage(page);
  await discard(page);
  await expect(state(page)).toHaveText("Not saved");
  await field(second, "inspection.broken_30d").fill("1");
  await expect(state(second)).toHaveText("Saved");

  await button(page, "Inspection round").click();
  await expect(stops(page)).toContainText(["Discard the rope"]);
  const backup = await download(page, () => button(page.locator(".notices"), "Save a backup").click());
  expect(JSON.parse(backup.bytes).projects[0].project.inspections[0]["inspection.kink"]).toBe("true");
  const wouldAsk = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  expect(await wouldAsk()).toBe(true);

  await mendStorage(page);
  await button(page, "Records").click();
  await expect(state(page)).toHaveText("Saved");
  await expect(page.locator(".notice")).toHaveCount(0);
  expect(await wouldAsk()).toBe(false);
  for (const tab of [page, second]) {
    await expect(tab.locator(".records option")).toHaveText([/Keep$/, /Discard · other version$/]);
  }
});

test("work that was not written when its page closed is there next time", async ({ page, context, site }) => {
  await open(page, crane(site, "Bay 1"));
  await expect(state(page)).toHaveText("Saved");
  await fillStorage(page);
  await discard(page);
  page.on("dialog", (dialog) => dialog.accept());
  await page.goto("about:blank");
  const next = await context.newPage();
  await open(next, `${site.url}#/round`);
  await expect(stops(next)).toContainText(["Discard the rope"]);
  await expect.poll(() => next.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test("old storage comes over once and is left alone, and clearing it loses nothing", async ({ page, site }) => {
  const old = JSON.parse(readFileSync("tests/formats/1/storage.json", "utf8"));
  await open(page, site.url);
  await page.evaluate((kept) => Object.assign(localStorage, kept), { ...old, "katrol:language": "en" });
  await open(page, `${site.url}index.html#/`);
  const count = await page.locator(".projects li").count();
  await button(page.locator(".projects li").first(), "Options").click();
  await button(page, "Delete").click();
  await expect.poll(async () => Object.keys(await stored(page)).join()).toContain("deleted:");
  await page.reload();
  await expect(page.locator(".projects li")).toHaveCount(count - 1);
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual({ ...old, "katrol:language": "en" });

  await start(page, "Design a crane's hoist");
  await field(page, "load").fill("7");
  await expect(state(page)).toHaveText("Saved");
  // As Moodle does at each login.
  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  await page.reload();
  await expect(field(page, "load")).toHaveValue("7");
});

test("a deleted machine stays out of a restore, until it is asked for", async ({ page, site }) => {
  await open(page, crane(site, "Bay 1"));
  await menu(page, "All projects");
  const backup = await download(page, () => button(page, "Save a backup").click());
  await button(page, "Options").click();
  await button(page, "Delete").click();
  await button(page.locator(".notices"), "Close").click();
  await openFile(page, backup.bytes);
  await expect(page.locator(".notices")).toContainText("deleted here: 1.");
  await expect(page.locator(".projects li")).toHaveCount(0);
  await button(page.locator(".notices"), "Restore").click();
  await expect(page.locator(".projects li")).toHaveCount(1);
});

test("storage that is nearly full is told of before it fails", async ({ page, site }) => {
  await page.addInitScript(() => (navigator.storage.estimate = async () => ({ usage: 95, quota: 100 })));
  await open(page, crane(site, "Bay 1"));
  await expect(page.locator(".notices")).toContainText("nearly full");
});

test("a main and an auxiliary hoist are one machine, and each rope is judged by itself", async ({ page, site }) => {
  await page.clock.setFixedTime(new Date("2026-07-01T09:00:00"));
  await open(page, crane(site, "Bay 1"));
  await page.getByText("Add a rope").click();
  await button(page, "Auxiliary hoist").click();
  await expect(field(page, "rope.diameter")).toHaveValue("");
  await field(page, "rope.class").selectOption("6x36ws-iwrc");
  await measure(page, { "rope.diameter": "8", "inspection.diameters": "8" });
  await expect(verdictWord(page)).toHaveText("Keep");
  await discard(page);
  expect((await print(page))[0]).toContain("Auxiliary hoist");
  await expect(state(page)).toHaveText("Saved");
  await page.reload();
  await expect(page.getByRole("radio", { name: "Auxiliary hoist" })).toBeChecked();

  await page.getByRole("radio", { name: "Main hoist" }).click();
  await expect(verdictWord(page)).toHaveText("Keep");
  await expect(page.locator(".warnings")).toContainText("Auxiliary hoist: its rope is discarded");
  await button(page, "Inspection round").click();
  await expect(stops(page)).toContainText([/Bay 1.*Main hoist.*Keep.*Auxiliary hoist.*Discard the rope/]);

  await page.clock.setFixedTime(new Date("2026-07-02T09:00:00"));
  await button(page, "Records").last().click();
  await page.locator(".reply").getByRole("button", { name: "Fit a new rope" }).click();
  await expect(field(page, "rope.diameter")).toHaveValue("8");
  await measure(page, { "inspection.diameters": "8.2" });
  await button(page, "Inspection round").click();
  await expect(stops(page)).toContainText([/Main hoist.*Keep.*Auxiliary hoist.*Keep/]);
});
