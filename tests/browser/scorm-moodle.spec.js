// The package in a course that behaves as Moodle does.
import { readFileSync } from "node:fs";
import { answer, packed, score } from "./exercises.js";
import { MOODLE } from "./moodle.js";
import { button, download, expect, serve, test as base } from "./support.js";

const CRANE = JSON.parse(readFileSync("tests/formats/exercise-1/exercise.json", "utf8"));
const [PULL, STRESS] = CRANE.asked;
const [SCORE, STATUS] = ["cmi.core.score.raw", "cmi.core.lesson_status"];
// Student 2101 lifts 8 t.
const RIGHT = { [PULL]: [8400 / (2 * 0.971 * 0.98), "kgf"], [STRESS]: [180 / 5.5, "kgf/mm2"] };

const test = base.extend({
  // The site is asked for because it fails a test on a page error.
  course: async ({ site }, use) => {
    expect(site.url).toBeTruthy();
    const app = readFileSync("dist/katrol.html", "utf8");
    const asking = (asked) =>
      app.replace("<html", `<html data-exercise="${packed({ ...CRANE, language: "en", free: [], asked })}"`);
    const pages = { "/index.html": MOODLE, "/two.html": asking([PULL, STRESS]), "/one.html": asking([PULL]) };
    const course = await serve({ root: "docs", pages });
    await use(course);
    await course.stop();
  },
});

async function enter(page, course, { server = {}, mode = "normal", address = "two.html" } = {}) {
  await page.goto(course.url);
  await page.evaluate((visit) => window.enter(...visit), [server, mode, address]);
  const frame = page.frameLocator("iframe");
  await frame.locator(".givens").waitFor();
  return frame;
}

const gradebook = (page) => page.evaluate(() => window.server);
const solve = (frame, id) => answer(frame, id, ...RIGHT[id]);

async function leave(page) {
  await page.locator("iframe").evaluate((frame) => (frame.src = "about:blank"));
  await page.waitForFunction(() => window.hasFinished);
  return gradebook(page);
}

test("answers given offline are named as unsent, and arrive when the connection returns", async ({
  page,
  context,
  course,
}) => {
  let frame = await enter(page, course);
  await solve(frame, PULL);
  await expect.poll(() => gradebook(page)).toMatchObject({ [SCORE]: 50 });
  await context.setOffline(true);
  await solve(frame, STRESS);
  await expect(score(frame)).toHaveText("100");
  const alert = frame.getByRole("alert");
  await expect(alert).toContainText("have not reached the course: 1.");
  const { bytes } = await download(page, () => button(alert, "Save file").click());
  expect(JSON.parse(bytes).answers).toHaveLength(2);
  expect(await gradebook(page)).toMatchObject({ [SCORE]: 50, [STATUS]: "incomplete" });

  await context.setOffline(false);
  await expect(alert).toHaveCount(0);
  const server = await gradebook(page);
  expect(server).toMatchObject({ [SCORE]: 100, [STATUS]: "completed", "cmi.core.exit": "suspend" });
  frame = await enter(page, course, { server });
  await expect(score(frame)).toHaveText("100");
});

test("answers that were lost with no sign are sent again before the session ends", async ({ page, course }) => {
  let frame = await enter(page, course);
  await page.evaluate(() => (window.isCutOff = true));
  await solve(frame, PULL);
  await solve(frame, STRESS);
  await expect(score(frame)).toHaveText("100");
  expect((await gradebook(page))[SCORE]).toBeUndefined();
  await page.evaluate(() => (window.isCutOff = false));
  const server = await leave(page);
  expect(server).toMatchObject({ [SCORE]: 100, "cmi.core.score.max": 100, [STATUS]: "completed" });
  frame = await enter(page, course, { server });
  await expect(score(frame)).toHaveText("100");
});

test("a preview has other numbers, uses up no try and completes nothing", async ({ page, course }) => {
  let frame = await enter(page, course, { mode: "browse" });
  await expect(frame.locator(".not-graded")).toContainText("This is a preview");
  const numbers = await frame.locator(".givens").textContent();
  await answer(frame, PULL, 1234, "kgf");
  await expect(frame.locator(".tries li")).toHaveCount(1);
  const server = await leave(page);
  expect(server).toEqual({ [STATUS]: "browsed", "cmi.core.exit": "suspend" });
  frame = await enter(page, course, { server });
  await expect(frame.locator(".givens")).not.toHaveText(numbers);
  await solve(frame, PULL);
  await expect.poll(() => gradebook(page)).toMatchObject({ [SCORE]: 50 });
});

test("a replaced package keeps the old one's mark with its answers", async ({ page, course }) => {
  await solve(await enter(page, course, { address: "one.html" }), PULL);
  await expect.poll(() => gradebook(page)).toMatchObject({ [SCORE]: 100 });
  const old = await leave(page);

  let frame = await enter(page, course, { server: old, mode: "review" });
  await expect(frame.locator(".not-graded")).toContainText("no credit for this visit");
  await solve(frame, PULL);
  await expect(score(frame)).toHaveText("50");
  expect(await leave(page)).toEqual(old);

  frame = await enter(page, course, { server: old });
  await expect(frame.locator(".other-version")).toContainText("mark stands until your first answer");
  const { bytes } = await download(page, () => button(frame, "Save those answers").click());
  expect(JSON.parse(bytes).answers).toEqual([[PULL, "4414 kgf"]]);
  expect(await gradebook(page)).toMatchObject({ [SCORE]: 100, [STATUS]: "completed" });
  await solve(frame, PULL);
  await expect(score(frame)).toHaveText("50");
  const server = await leave(page);
  expect(server).toMatchObject({ [SCORE]: 50, [STATUS]: "incomplete" });

  frame = await enter(page, course, { server, address: "one.html" });
  await expect(score(frame)).toHaveText("100");
  await expect.poll(() => gradebook(page)).toMatchObject({ [SCORE]: 100, [STATUS]: "completed" });
});
