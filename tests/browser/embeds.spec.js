import { readFileSync } from "node:fs";
import { button, expect, field, fold, goTo, menu, open, pack, pageIds, serve, settled } from "./support.js";
import { showWorking, step, test, verdict, verdictWord } from "./support.js";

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
  await button(page, "Link or embed").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.locator("#embed-code")).toHaveValue(/allow="clipboard-write"/);
  const copying = dialog.locator(".field", { has: page.locator("#embed-code") });
  await button(copying, "Copy").click();
  await expect(copying.locator("[role=status]")).not.toBeEmpty();
  await dialog.getByLabel("Indonesia").check();
  // The clipboard no longer holds this code.
  await expect(copying.locator("[role=status]")).toBeEmpty();
  await dialog.getByLabel("SI", { exact: true }).check();
  await fold(page, "Steps to show").click();
  await expect(dialog.locator(".ticks").getByLabel("Result")).toBeChecked();
  for (const tick of await dialog.locator(".ticks label").all()) {
    await tick.setChecked(["Duty", "Rope", "Result"].includes(await tick.textContent()));
  }
  await fold(page, "Inputs to lock").click();
  await dialog.getByLabel(/^(Rated load|Load)$/).check();

  const student = await context.newPage();
  const course = await coursePage(student, await page.locator("#embed-code").inputValue());
  const frame = student.frameLocator("iframe");
  expect(await pageIds(frame)).toEqual(["duty", "rope", "result"]);
  await expect(verdictWord(frame)).toHaveText("Aman");
  await expect(field(frame, "load")).toBeDisabled();
  await field(frame, "lift.height").fill("31");
  await student.reload();
  await expect(field(frame, "lift.height")).toHaveValue("31");
  await goTo(frame, "rope");
  await showWorking(frame);
  await expect(step(frame, "rope.pull").locator("math").last()).toHaveText(/^=[\d\s]+N$/);

  await frame.locator("#project-menu").click();
  const [tab] = await Promise.all([context.waitForEvent("page"), frame.getByText("Buka di tab baru").click()]);
  await goTo(tab, "duty");
  await expect(field(tab, "lift.height")).toHaveValue("31");
  await expect(field(tab, "load")).toBeDisabled();
  await course.stop();
});

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`the sample course page has two independent embeds ${sandbox}`, async ({ page, site }) => {
    const sample = readFileSync("docs/course-page.html", "utf8")
      .replaceAll("../dist/", site.url)
      .replaceAll("<iframe", `<iframe ${sandbox}`);
    const course = await coursePage(page, sample);
    const [first, second] = [0, 1].map((index) => page.frameLocator("iframe").nth(index));
    await expect(page.locator("output").first()).toHaveText("pass");
    await goTo(first, "rope");
    await field(first, "rope.diameter").fill("8");
    await expect(page.locator("output").first()).toHaveText("fail");
    await expect(verdict(second)).toContainText("0 of");
    const inner = () => first.locator("html").evaluate((html) => Math.ceil(html.getBoundingClientRect().height));
    await expect
      .poll(async () => Number(await page.locator("iframe").first().getAttribute("height")) - (await inner()))
      .toBe(0);
    await course.stop();
  });
}

test("the parent loads a project and gets its results; no one else is heard", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope/result`);
  await fold(page, "Title block").click();
  await page.locator("#about-title").fill("Private");
  await expect(page.locator(".project-name")).toHaveText("Private");
  const course = await coursePage(
    page,
    `<iframe src="${site.url}#/crane-rope?embed=a"></iframe><iframe srcdoc=""></iframe>`,
  );
  await expect.poll(() => heard(page, "katrol:ready")).toHaveLength(1);

  const { project } = JSON.parse(readFileSync("tests/cases/tower-crane-10t.json", "utf8"));
  await page
    .frames()[2]
    .evaluate(() =>
      parent.frames[0].postMessage({ type: "katrol:load", project: { format: 1, wizard: "lifter" } }, "*"),
    );
  for (const junk of [null, "katrol:load", { type: "katrol:load", project: { format: 9, wizard: "lifter" } }])
    await send(page, junk);
  await expect.poll(() => heard(page, "katrol:error")).toMatchObject([{ message: expect.stringContaining("newer") }]);
  await send(page, { type: "katrol:load", project });
  await expect
    .poll(async () => (await heard(page, "katrol:results")).at(-1).results.values["rope.pull"].value)
    .toBeCloseTo(53589, -1);

  // Nor can the parent turn the embed into the full app and listen on.
  await page
    .locator("iframe")
    .first()
    .evaluate((frame) => (frame.src = frame.src.split("?")[0]));
  await expect
    .poll(() =>
      page
        .frames()[1]
        .title()
        .catch(() => ""),
    )
    .toContain("Private");
  await send(page, { type: "katrol:get" });
  await page.frames()[1].evaluate(() => parent.postMessage({ type: "end" }, "*"));
  await expect.poll(() => heard(page, "end")).toHaveLength(1);
  expect(await page.evaluate(() => JSON.stringify(window.heard))).not.toMatch(/Private|"lifter"/);
  await course.stop();
});

test("an exercise hides each result until it is answered", async ({ page, site }) => {
  const { project } = JSON.parse(readFileSync("tests/cases/tower-crane-10t.json", "utf8"));
  await open(page, `${site.url}#/crane-rope/rope?units=technical&exercise=1&steps=rope,result&p=${pack(project)}`);
  await expect(step(page, "rope.pull")).toContainText("=?");
  await expect(page.locator("#app")).not.toContainText(/5465|Pass|Fail/);
  await page.locator('[id="mine-rope.pull"]').fill("546,5");
  await page.keyboard.press("Enter");
  await expect(step(page, "rope.pull")).toContainText("5465");
  await expect(verdict(page)).toContainText("1 of");
  await page.reload();
  await expect(verdict(page)).toContainText("1 of");
  await goTo(page, "result");
  await expect(page.getByText("The result shows once")).toBeVisible();
  await expect(page.locator("#app")).not.toContainText(/Pass|Fail/);
});

test("an embed in two tabs is one piece of work, and none of it reaches the full app", async ({
  page,
  context,
  site,
}) => {
  const embed = `${site.url}#/crane-rope?embed=week-3`;
  const second = await context.newPage();
  await open(page, embed);
  await open(second, embed);
  await field(page, "load").fill("7");
  await field(page, "load").blur();
  await expect(field(second, "load")).toHaveValue("7");
  await field(second, "load").fill("8");
  await expect(field(page, "load")).toHaveValue("8");

  const later = await context.newPage();
  await open(later, embed);
  await expect(field(later, "load")).toHaveValue("8");
  await menu(later, "Start again");
  await expect(field(later, "load")).toHaveValue("5");

  const full = await context.newPage();
  await open(full, site.url);
  await expect(full.locator("h1")).toHaveText("Design and check rope hoists");
  await expect(full.locator(".projects li")).toHaveCount(0);
});

test("a project whose kept place names an embed opens in the full app", async ({ page, site }) => {
  await open(page, site.url);
  await page.evaluate(() =>
    Object.assign(localStorage, {
      "katrol:project:a": '{"format":1,"wizard":"lifter","inputs":{"load":"120 kg"}}',
      "katrol:place:project:a": "1797840000000 #/lifter/duty?embed=week-3",
      "katrol:last": "project:a",
    }),
  );
  await open(page, `${site.url}index.html`);
  await expect(field(page, "load")).toHaveValue("120");
  await expect(page.locator(".brand")).toBeVisible();
  expect(page.url()).not.toContain("embed");
});

test("no fix changes an input that is locked", async ({ page, site }) => {
  const project = pack({
    wizard: "crane-rope",
    inputs: { load: "5 t", "reeving.ratio": "2", "rope.diameter": "14 mm" },
  });
  await open(page, `${site.url}#/crane-rope/rope?embed=a&lock=rope.diameter,load&p=${project}`);
  await expect(verdictWord(page)).toHaveText("Fail");
  await expect(page.locator(".trouble")).toBeVisible();
  await settled(page);
  await expect(page.locator(".trouble")).not.toContainText(/Use a rope|Redesign/);
  await expect(field(page, "rope.diameter")).toBeDisabled();
});
