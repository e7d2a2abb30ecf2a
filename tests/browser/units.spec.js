// The app never relabels a number unasked.
import { button, download, expect, field, goTo, menu, open, pack, setting, showMore, showWorking } from "./support.js";
import { start, test, verdictWord } from "./support.js";

const unitMenu = (box) => box.locator("xpath=..").locator("select");
const savedInputs = async (page) => JSON.parse((await download(page, () => menu(page, "Save file"))).bytes).inputs;
const crane = (site, inputs, page = "duty") =>
  `${site.url}#/crane-rope/${page}?p=${pack({ wizard: "crane-rope", inputs })}`;

async function choose(box, unit) {
  await unitMenu(box).focus();
  await unitMenu(box).selectOption(unit);
}

test("a unit chosen straight after a bare number names it, and converting is offered", async ({ page, site }) => {
  await open(page, crane(site, { load: "5 t" }));
  const load = field(page, "load");
  await load.fill("800");
  await choose(load, "kg");
  await expect(load).toHaveValue("800");
  await expect(load).toHaveAccessibleDescription(/Taken as 800.kg/);
  await expect(verdictWord(page)).toHaveText("Pass");
  await page.getByRole("button", { name: /Convert 800.t instead/ }).click();
  await expect(load).toHaveValue("800000");
  expect((await savedInputs(page)).load).toBe("800000 kg");
});

for (const [when, prepare] of [
  ["with nothing typed", () => {}],
  ["after a number with its own unit", (load) => load.fill("10 t")],
  [
    "after leaving the field",
    (load) =>
      load
        .fill("9")
        .then(() => load.fill("10"))
        .then(() => load.blur()),
  ],
  [
    "after a unit has named the number",
    (load) =>
      choose(load, "kg")
        .then(() => load.fill("10"))
        .then(() => choose(load, "t")),
  ],
]) {
  test(`a unit chosen ${when} converts, and naming is offered`, async ({ page, site }) => {
    await open(page, crane(site, { load: "10 t", "rope.diameter": "14 mm" }));
    const load = field(page, "load");
    await prepare(load);
    await choose(load, "kg");
    await expect(load).toHaveValue("10000");
    await expect(load).toHaveAccessibleDescription(/Converted from 10.t/);
    await expect(verdictWord(page)).toHaveText("Fail");
    await page.getByRole("button", { name: /I meant 10.kg/ }).click();
    await expect(load).toHaveValue("10");
    await button(page, "Undo").click();
    await expect(load).toHaveValue("10000");
    await expect(unitMenu(load)).toHaveValue("kg");
  });
}

test("arrow keys that pass over several units name the number with the last", async ({ page, site }) => {
  await open(page, crane(site, { "lift.height": "12 m" }));
  await field(page, "lift.height").fill("9000");
  for (const key of ["Tab", "ArrowUp", "ArrowUp"]) await page.keyboard.press(key);
  expect((await savedInputs(page))["lift.height"]).toBe("9000 mm");
});

test("a conversion that must be rounded is shown, and moves no value", async ({ page, site }) => {
  await open(page, crane(site, { "rope.diameter": "19 mm" }, "rope"));
  await choose(field(page, "rope.diameter"), "in");
  await expect(field(page, "rope.diameter")).toHaveValue("0.748031");
  expect((await savedInputs(page))["rope.diameter"]).toBe("19 mm");
  await field(page, "rope.diameter").fill("1");
  expect((await savedInputs(page))["rope.diameter"]).toBe("1 in");
});

test("a number keeps its meaning when it is retyped, and when units or language switch", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope?units=technical`);
  await field(page, "load").clear();
  await field(page, "load").pressSequentially("7,5");
  await expect(field(page, "load")).toHaveAccessibleDescription(/= 7500.kg/);
  await goTo(page, "motor");
  await field(page, "motor.power").fill("40 PS");
  await setting(page, "SI");
  await expect(field(page, "motor.power")).toHaveAccessibleDescription(/= 29\.42.kW/);
  const before = await savedInputs(page);
  await setting(page, "Indonesia");
  await expect(field(page, "motor.power")).toHaveValue("40");
  await expect(unitMenu(field(page, "motor.power"))).toHaveValue("PS");
  await setting(page, "English");
  expect(await savedInputs(page)).toEqual(before);
});

test("a list is labelled with the unit that it is in", async ({ page, site }) => {
  await open(page, crane(site, { "life.loads": "3; 4; 5 t" }, "life"));
  await showMore(page);
  await expect(field(page, "life.loads").locator("xpath=..").locator(".box-unit")).toHaveText("t");
});

test("one's own result is judged only once its unit has been chosen", async ({ page, site }) => {
  await open(page, site.url);
  await start(page, "Tower crane, 10 t");
  await goTo(page, "rope");
  await showWorking(page);
  await page.getByLabel("Check my working").check();
  const [mine, outcome] = ["", "-note"].map((part) => page.locator(`[id="mine-rope.pull${part}"]`));
  await mine.fill("5465");
  await page.keyboard.press("Tab");
  await expect(outcome).toHaveText("");
  await unitMenu(mine).selectOption("kgf");
  await expect(outcome).toContainText("Agrees");
});

test("English starts in SI and Indonesian in kgf, until units are chosen or linked", async ({ page, site }) => {
  const settings = page.locator("#settings");
  await open(page, site.url);
  await expect(settings).toHaveText("English · SI");
  await setting(page, "Indonesia");
  await expect(settings).toHaveText("Indonesia · kgf, PS");
  await setting(page, "English");
  await page.reload();
  await expect(settings).toHaveText("English · SI");
  await page.goto(`${site.url}#/?units=technical`);
  await expect(settings).toHaveText("English · kgf, PS");
  await setting(page, "SI");
  await setting(page, "Indonesia");
  await page.reload();
  await expect(settings).toHaveText("Indonesia · SI");
});
