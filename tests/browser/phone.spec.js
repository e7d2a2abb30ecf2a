// What the screens promise on a phone.
import { PHONE, button, expect, field, goTo, open, pack, pageIds, settled, start, test, unfold } from "./support.js";
import { showWorking } from "./support.js";

test.use({ viewport: PHONE, hasTouch: true });

const DESIGNS = [
  ["Design a crane's hoist", ["load", "lift.height", "lift.speed"]],
  ["Design a passenger lift", ["persons", "lift.floors", "lift.speed"]],
  ["Design a freight lift", ["load", "lift.floors", "lift.speed"]],
  ["Design a maintenance lifter", ["load", "lift.height", "lift.speed"]],
];
const OTHERS = [
  "Start from the building",
  "Check a crane's rope",
  "Check the ropes of an installed lift",
  "Tower crane, 10 t",
  "Passenger lift, six storeys",
  "Freight lift, 2 t",
  "Traction lift, 1600 kg",
  "Maintenance lifter, 250 kg",
];
const FAILING = [
  {
    wizard: "crane-rope",
    inputs: { load: "20 t", "rope.diameter": "8 mm", "drum.diameter": "120 mm", "motor.power": "1 kW" },
  },
  {
    wizard: "elevator",
    inputs: { load: "1600 kg", "rope.diameter": "6 mm", "rope.count": "2", "shaft_1.diameter": "10 mm" },
  },
  { wizard: "lifter", inputs: { load: "400 kg", "rope.diameter": "4 mm", "motor.power": "0.2 kW" } },
];

async function inLanguage(page, language) {
  await page.evaluate(
    (language) => (location.hash += `${location.hash.includes("?") ? "&" : "?"}lang=${language}`),
    language,
  );
  await expect(page.locator("html")).toHaveAttribute("lang", language);
}

async function expectShortPages(page) {
  for (const language of ["en", "id"]) {
    await inLanguage(page, language);
    for (const id of await pageIds(page)) {
      await goTo(page, id);
      await settled(page);
      const size = await page.evaluate(() => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ]);
      expect.soft(size[0], `${id} in ${language}`).toBe(PHONE.width);
      expect.soft(size[1], `${id} in ${language}`).toBeLessThanOrEqual(3 * PHONE.height);
      await expect(button(page, language === "en" ? "Back" : "Kembali")).toBeInViewport({ ratio: 1 });
    }
  }
}

for (const [way, ids] of DESIGNS) {
  test(`${way}: load, height, speed and the answer are on the first screen`, async ({ page, site }) => {
    await open(page, site.url);
    await start(page, way);
    for (const language of ["en", "id"]) {
      await inLanguage(page, language);
      let above = 0;
      for (const part of [...ids.map((id) => field(page, id)), page.locator(".headline-figure")]) {
        const box = await part.boundingBox();
        expect(box.y).toBeGreaterThan(above);
        above = box.y + box.height;
      }
      expect(above).toBeLessThanOrEqual((await page.locator(".verdict-bar").boundingBox()).y);
      expect(await page.evaluate(() => scrollY)).toBe(0);
    }
  });
}

for (const way of [...DESIGNS.map(([way]) => way), ...OTHERS]) {
  test(`${way}: no page is over three screens, and Back is always there`, async ({ page, site }) => {
    await open(page, site.url);
    await start(page, way);
    await expectShortPages(page);
  });
}

for (const project of FAILING) {
  test(`a failing ${project.wizard}: no page is over three screens`, async ({ page, site }) => {
    await open(page, `${site.url}#/${project.wizard}?p=${pack(project)}`);
    await expect(page.locator(".verdict-bar.fail")).toBeVisible();
    await expectShortPages(page);
  });
}

test("Back leads through the steps to the home page", async ({ page, site }) => {
  await open(page, `${site.url}#/lifter`);
  await button(page, "Next").click();
  await button(page, "Back").click();
  await expect(field(page, "load")).toBeVisible();
  await button(page, "Back").click();
  await expect(page.locator("h1")).toHaveText("Design and check rope hoists");
});

async function expectLargeTargets(page) {
  const targets = await page.locator("#app :is(button, a, select, textarea, input:not([hidden]))").evaluateAll((all) =>
    all.map((control) => {
      // A checkbox is tapped by its label, a tile anywhere, and a number anywhere in its box.
      const target = control.closest("label") ?? (control.matches(".tile-name") ? control.closest(".tile") : control);
      const { width, height } = target.getBoundingClientRect();
      return { width, height, html: control.outerHTML.slice(0, 120) };
    }),
  );
  expect(targets.length).toBeGreaterThan(4);
  expect(targets.filter(({ width, height }) => Math.min(width, height) < 43.99)).toEqual([]);
}

test("every target is 44 px or more", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope?p=${pack(FAILING[0])}`);
  await showWorking(page);
  for (const id of await pageIds(page)) {
    await goTo(page, id);
    await settled(page);
    if (id === "inspection") await button(page, "New inspection").click();
    if (id !== "result") await unfold(page);
    await expectLargeTargets(page);
  }
  for (const opener of ["#pages", "#project-menu"]) {
    await page.locator(opener).click();
    await expectLargeTargets(page);
  }
  await button(page, "All projects").click();
  await unfold(page);
  await expectLargeTargets(page);
});

test("an inspection is within three screens, empty and filled in", async ({ page, site }) => {
  const expectShort = async () => {
    for (const language of ["id", "en"]) {
      await inLanguage(page, language);
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollHeight))
        .toBeLessThanOrEqual(3 * PHONE.height);
    }
  };
  await open(page, site.url);
  await start(page, "Inspect a rope");
  await expectShort();
  await field(page, "inspection.serves").selectOption("crane");
  await field(page, "rope.class").selectOption("6x37-fc");
  const entries = {
    "rope.diameter": "16",
    "inspection.diameters": "15.9",
    "inspection.broken_6d": "2",
    "inspection.broken_30d": "3",
  };
  for (const [id, entry] of Object.entries(entries)) await field(page, id).fill(entry);
  await expect(page.locator(".verdict-bar.pass")).toBeVisible();
  await expectShort();
});

test("an inspector and a lecturer reach their ways in with one tap", async ({ page, site }) => {
  await open(page, site.url);
  for (const [shortcut, way] of [
    ["On site", "Inspect a rope"],
    ["One part", "Shaft"],
    ["For lecturers", "Exercises"],
  ]) {
    await page.evaluate(() => scrollTo(0, 0));
    await expect(button(page, way)).not.toBeInViewport();
    await button(page, shortcut).click();
    await expect(button(page, way)).toBeInViewport();
  }
});
