import { readFileSync } from "node:fs";
import { expect, field, goTo, menu, open, pack, serve, step, test, verdict } from "./support.js";

/** A course page on another origin. It keeps every message that it gets. */
async function coursePage(page, body) {
  const listen = `<script>heard = []; addEventListener("message", (event) => heard.push(event.data))</script>`;
  const course = await serve({ root: "docs", pages: { "/index.html": listen + body } });
  await page.goto(course.url);
  return course;
}

const heard = (page, type) => page.evaluate((type) => window.heard.filter((message) => message.type === type), type);
const send = (page, message) => page.evaluate((message) => frames[0].postMessage(message, "*"), message);

test("the dialog's code gives the lecturer's language, units, steps and locks", async ({ page, context, site }) => {
  await open(page, `${site.url}#/crane-rope`);
  await field(page, "load").fill("7");
  await menu(page, "Link or embed");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Language").selectOption("id");
  await dialog.getByLabel("Units").selectOption("si");
  await dialog.getByText("Steps to show").click();
  for (const name of ["Reeving", "Sheaves and drum", "Life", "Spectrum and Feyrer", "Motor and brake", "Rules", "Inspection"]) {
    await dialog.getByLabel(name, { exact: true }).uncheck();
  }
  await dialog.getByText("Inputs to lock").click();
  await dialog.getByLabel("Rated load").check();

  const student = await context.newPage();
  const course = await coursePage(student, await page.locator("#embed-code").inputValue());
  const frame = student.frameLocator("iframe");
  await expect(frame.locator(".stepper a")).toHaveText([/Data kerja/, /Tali baja/, /Hasil/]);
  await expect(field(frame, "load")).toBeDisabled();
  await field(frame, "lift.height").fill("31");
  await student.reload();
  await expect(field(frame, "lift.height")).toHaveValue("31");
  await goTo(frame, "Tali baja");
  await expect(step(frame, "rope.pull")).toContainText(/\dN/);

  const [tab] = await Promise.all([context.waitForEvent("page"), frame.getByText("Buka di tab baru").click()]);
  await goTo(tab, "Data kerja");
  await expect(field(tab, "lift.height")).toHaveValue("31");
  await expect(field(tab, "load")).toBeDisabled();
  await course.stop();
});

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`the sample course page has two independent embeds ${sandbox}`, async ({ page, site }) => {
    const sample = readFileSync("docs/course-page.html", "utf8").replaceAll("../dist/", site.url).replaceAll("<iframe", `<iframe ${sandbox}`);
    const course = await coursePage(page, sample);
    const [first, second] = [0, 1].map((index) => page.frameLocator("iframe").nth(index));
    await expect(page.locator("output").first()).toContainText("pass");
    await goTo(first, "Tali baja");
    await field(first, "rope.diameter").fill("8");
    await expect(page.locator("output").first()).toContainText("fail");
    await expect(verdict(second)).toContainText("0 of");
    const inner = () => first.locator("html").evaluate((html) => Math.ceil(html.getBoundingClientRect().height));
    await expect.poll(async () => Number(await page.locator("iframe").first().getAttribute("height")) - (await inner())).toBe(0);
    await course.stop();
  });
}

test("the parent loads a project and gets its results; no one else is heard", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope/result`);
  await page.getByLabel("Project", { exact: true }).fill("Private");
  const course = await coursePage(page, `<iframe src="${site.url}#/crane-rope?embed=a"></iframe><iframe srcdoc=""></iframe>`);
  await expect.poll(() => heard(page, "katrol:ready")).toHaveLength(1);

  const { project } = JSON.parse(readFileSync("tests/cases/tower-crane-10t.json", "utf8"));
  await page.frames()[2].evaluate(() => parent.frames[0].postMessage({ type: "katrol:load", project: { format: 1, wizard: "lifter" } }, "*"));
  for (const junk of [null, "katrol:load", { type: "katrol:load", project: { format: 9, wizard: "lifter" } }]) await send(page, junk);
  await expect.poll(() => heard(page, "katrol:error")).toMatchObject([{ message: expect.stringContaining("newer") }]);
  await send(page, { type: "katrol:load", project });
  await expect.poll(async () => (await heard(page, "katrol:results")).at(-1).results.values["rope.pull"].value).toBeCloseTo(53589, -1);

  // Nor can the parent turn the embed into the full app and listen on.
  await page.locator("iframe").first().evaluate((frame) => (frame.src = frame.src.split("?")[0]));
  await expect(page.frameLocator("iframe").first().locator(".project-name")).toHaveText("Private");
  await send(page, { type: "katrol:get" });
  await page.frames()[1].evaluate(() => parent.postMessage({ type: "end" }, "*"));
  await expect.poll(() => heard(page, "end")).toHaveLength(1);
  expect(await page.evaluate(() => JSON.stringify(window.heard))).not.toMatch(/Private|"lifter"/);
  await course.stop();
});

test("an exercise hides each result until it is answered", async ({ page, site }) => {
  const { project } = JSON.parse(readFileSync("tests/cases/tower-crane-10t.json", "utf8"));
  await open(page, `${site.url}#/crane-rope/rope?exercise=1&steps=rope,result&p=${pack(project)}`);
  await expect(page.locator("main")).not.toContainText(/5465|Pass|Fail/);
  await page.locator('[id="mine-rope.pull"]').fill("546,5");
  await page.keyboard.press("Enter");
  await expect(step(page, "rope.pull")).toContainText("5465");
  await expect(verdict(page)).toContainText("1 of");
  await page.reload();
  await expect(verdict(page)).toContainText("1 of");
  await goTo(page, "Result");
  await expect(page.locator("main")).not.toContainText(/Pass|Fail/);
});
