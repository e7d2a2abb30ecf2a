import { button, expect, field, goTo, nextUntil, open, print, step, test, verdict } from "./support.js";

function expectNumberedPages(pages) {
  pages.forEach((text, index) => expect(text).toContain(`${index + 1} / ${pages.length}`));
}

test("the crane, from the home page to a printed sheet", async ({ page, site }) => {
  await open(page, site.url);
  await button(page, "Design a crane's hoist").click();
  await field(page, "load").fill("10");
  await field(page, "lift.height").fill("45");
  await field(page, "lift.speed").fill("17");
  await page.getByText("More", { exact: true }).click();
  await page.getByLabel("Count the rope's own weight").uncheck();
  await button(page, "Next").click();
  await page.getByText("More", { exact: true }).click();
  await field(page, "reeving.ratio").fill("2");
  await field(page, "reeving.efficiency").fill("0,971");
  await button(page, "Next").click();
  // (10 000 + 400) / (2 × 0.971 × 0.98)
  await expect(step(page, "rope.pull")).toContainText("5465kgf");
  await nextUntil(page, "Result");
  await expect(verdict(page)).toContainText("Pass");
  await page.getByLabel("Project", { exact: true }).fill("Gudang 3");
  await page.getByLabel("Author").fill("Sari");

  const pages = await print(page);
  expectNumberedPages(pages);
  for (const words of ["Calculation sheet", "Gudang 3", "Sari", "Pass", "Chosen parts", "Rope life", "not a certificate"]) {
    expect(pages[0]).toContain(words);
  }
  for (const words of ["pinned", "5465 kgf", "Assumptions", "Unverified values", "Not calculated", "Sources", "Checked by"]) {
    expect(pages.slice(1).join(" ")).toContain(words);
  }
  await page.getByLabel("What to print").selectOption("First page only");
  expect(await print(page)).toHaveLength(1);
});

test("a pin that fails says what to change, and one tap releases it", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope/rope`);
  await field(page, "rope.diameter").fill("8");
  await expect(verdict(page)).toContainText("Fail");
  await goTo(page, "Result");
  await button(page.locator('.failures [data-check="rope.pull"]'), "Rope diameter").click();
  await expect(field(page, "rope.diameter")).toBeFocused();
  await button(page, "Release").click();
  await expect(verdict(page)).toContainText("Pass");
});

test("bad input stays, with a message at its field in the user's language", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope`);
  await field(page, "lift.speed").fill("fast");
  await expect(field(page, "lift.speed")).toHaveAccessibleDescription(/not a number.*0\.05.m\/min to 600/);
  await expect(verdict(page)).toContainText("Not evaluable");
  await page.getByLabel("Language").selectOption("id");
  await expect(field(page, "lift.speed")).toHaveValue("fast");
  await expect(field(page, "lift.speed")).toHaveAccessibleDescription(/bukan angka/);
  await page.getByLabel("Bahasa").selectOption("en");
  await goTo(page, "Rope");
  await expect(page.locator('[data-check="rope.stress"]')).toContainText("Pass");

  await button(page, "Show").click();
  await field(page, "lift.speed").fill("10");
  await field(page, "load").fill("1.500 kg");
  await button(page, "1500 kg").click();
  await expect(field(page, "load")).toHaveValue("1500");
  await expect(verdict(page)).toContainText("Pass");
});

test("a number keeps its unit when it is retyped and when the units switch", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope`);
  await field(page, "load").clear();
  await field(page, "load").pressSequentially("7,5");
  await expect(field(page, "load")).toHaveAccessibleDescription(/= 7500.kg/);
  await goTo(page, "Motor and brake");
  await field(page, "motor.power").fill("40");
  await page.getByLabel("Units").selectOption("si");
  await expect(field(page, "motor.power")).toHaveAccessibleDescription(/= 29\.42.kW/);
});

for (const [way, has, lacks] of [
  ["Design a passenger lift", ["Gears", "Shafts", "Buffers"], []],
  ["Design a freight lift", ["Gears", "Shafts", "Buffers"], []],
  ["Check the ropes of an installed lift", ["Ropes", "Rope life", "Rules"], ["Gears", "Shafts", "Motor and brake"]],
  ["Design a maintenance lifter", ["Mast and base", "Gears and chain", "Shafts"], []],
]) {
  test(`${way}, to its printed sheet`, async ({ page, site }) => {
    await open(page, site.url);
    await button(page, way).click();
    await field(page, "load").fill(way.includes("lifter") ? "200" : "800");
    const seen = await nextUntil(page, "Result");
    expect(seen).toEqual(expect.arrayContaining(has));
    expect(seen.filter((title) => lacks.includes(title))).toEqual([]);
    await expect(verdict(page)).toContainText("Pass");
    const pages = await print(page);
    expectNumberedPages(pages);
    expect(pages[0]).toContain("not a certificate");
    expect(pages.slice(-3).join(" ")).toContain("Parts list");
    await page.getByLabel("What to print").selectOption("First page only");
    expect(await print(page)).toHaveLength(1);
  });
}

for (const [example, slip] of [
  ["Freight lift, 2 t", "Sf1 for Sf2"],
  ["Maintenance lifter, 250 kg", "six falls"],
]) {
  test(`${example} fails, and one action mends it`, async ({ page, site }) => {
    await open(page, site.url);
    await button(page, example).click();
    await expect(page.getByText(slip)).toBeVisible();
    await expect(verdict(page)).toContainText("Fail");
    await button(page, "Release the pins and redesign").click();
    await expect(verdict(page)).toContainText("Pass");
    await expect(page.locator(".redesigned tbody tr").first()).toContainText(/Fail.*Pass/);
    await button(page, "Undo the redesign").click();
    await expect(verdict(page)).toContainText("Fail");
  });
}

test("no formula runs past the edge of A4 or of a phone", async ({ page, site }) => {
  const overflowing = (within) =>
    page.locator(within).evaluate((root) => {
      const edge = root.getBoundingClientRect().right + 1;
      const past = [...root.querySelectorAll(".equation math")].filter((math) => math.getBoundingClientRect().right > edge);
      return past.map((math) => math.textContent);
    });
  for (const wizard of ["crane-rope", "elevator", "lifter"]) {
    await page.setViewportSize({ width: 360, height: 700 });
    await open(page, `${site.url}#/${wizard}/result?units=si`);
    await page.evaluate(() => document.fonts.ready);
    expect(await overflowing("article.sheet")).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    // 177 mm between the margins.
    await page.setViewportSize({ width: 669, height: 700 });
    await page.emulateMedia({ media: "print" });
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    expect(await page.locator("#print math").count()).toBeGreaterThan(300);
    expect(await overflowing("#print")).toEqual([]);
    await page.emulateMedia({ media: "screen" });
  }
});
