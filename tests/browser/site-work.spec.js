import { button, download, expect, field, fold, goTo, open, pack, pageIds, print, showWorking } from "./support.js";
import { start, step, test, unfold, verdict, verdictWord } from "./support.js";

async function measure(page, date, diameters, broken) {
  await field(page, "inspection.date").fill(date);
  await field(page, "inspection.diameters").fill(diameters);
  await field(page, "inspection.broken_6d").fill(broken);
  await field(page, "inspection.broken_30d").fill(broken);
}

async function openImporter(page) {
  await unfold(page);
  await button(page, "Read a lift log").click();
  return page.locator(".importer");
}

test("from a pasted lift log to a printed inspection record", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope/rope`);
  await field(page, "rope.diameter").fill("22");
  await page.evaluate(() => (location.hash = "#/crane-rope/methods"));
  await expect(field(page, "rope.diameter")).toHaveCount(0);
  const importer = await openImporter(page);
  await page.locator("#lift-log").fill("Catatan crane\nNo\tBeban\tJumlah\n1\t4,5\t20\n2\trusak\t1\n3\t2\t80\n");
  await importer.getByLabel("Unit of the loads").selectOption({ label: "t" });
  await expect(importer).toContainText(/Rows read: 2\..*4500.*at lines: 4/);
  await button(page, "Use this spectrum").click();
  await expect(field(page, "life.spectrum")).toHaveValue("2000 kg × 80; 4500 kg × 20");
  await showWorking(page);
  await expect(step(page, "life.months_spectrum")).toBeVisible();

  await goTo(page, "inspection");
  await button(page, "New inspection").click();
  await expect(field(page, "rope.diameter")).toHaveValue("22");
  await unfold(page);
  await field(page, "rope.class").selectOption("6x37-fc");
  await field(page, "inspection.life").fill("12");
  await field(page, "inspection.fitted").fill("2026-01-10");
  await field(page, "inspection.reference_diameter").fill("22");
  await measure(page, "2026-04-10", "21,9; 21,8", "3");
  await expect(verdictWord(page)).toHaveText("Keep");
  await expect(page.locator('[data-gauge="inspection.broken_6d"]')).toContainText(/30.%/);
  await expect(step(page, "inspection.life_used")).toBeVisible();
  await button(page, "New inspection").click();
  await measure(page, "2026-09-10", "21,2", "10");
  await expect(verdictWord(page)).toHaveText("Discard");
  await expect(page.locator(".trend")).toContainText("Months since fitting");

  const pages = await print(page);
  expect(pages).toHaveLength(1);
  for (const words of ["Rope inspection record", "2026-09-10", "Discard", "Months since fitting", "Checked by"]) {
    expect(pages[0]).toContain(words);
  }
  await goTo(page, "result");
  await expect(verdictWord(page)).toHaveText("Fail");
  expect((await print(page))[0]).toContain("The inspection of 2026-09-10 discarded this rope");
  await page.locator(".brand").click();
  await expect(page.locator(".projects li")).toContainText("Discard the rope");
});

test("an inspection needs no design", async ({ page, site }) => {
  await open(page, site.url);
  await start(page, "Inspect a rope");
  await expect(verdict(page)).toHaveText(/^\d+ to fill in$/);
  await expect(page.locator("main .error")).toHaveCount(0);
  await field(page, "inspection.serves").selectOption("crane");
  await field(page, "rope.class").selectOption("6x37-fc");
  await field(page, "rope.diameter").fill("16");
  await measure(page, "2026-04-10", "15.9", "0");
  await expect(verdictWord(page)).toHaveText("Keep");
  await page.getByLabel("Kink").check();
  await page.reload();
  await expect(verdictWord(page)).toHaveText("Discard");
});

test("the check of an installed lift opens empty, with no verdict and no error, and judges once it is filled", async ({
  page,
  site,
}) => {
  const plate = {
    load: "1000",
    "carrier.mass": "1200",
    "lift.height": "30",
    "lift.speed": "1",
    "reeving.ratio": "2",
    "rope.diameter": "10",
    "rope.count": "6",
    "traction.diameter": "480",
    "sheave.diameter": "470",
    "rope.grade": "1570",
    "traction.groove_angle": "40",
    "traction.undercut": "90",
    "traction.wrap": "160",
  };
  await open(page, site.url);
  await start(page, "Check the ropes of an installed lift");
  for (const id of ["load", "lift.height", "lift.speed"]) {
    await expect(field(page, id)).toHaveValue("");
    await expect(field(page, id)).not.toHaveAttribute("placeholder");
  }
  await expect(page.locator(".invitation")).toBeVisible();
  for (const id of await pageIds(page)) {
    await goTo(page, id);
    await expect(page.locator("#app :is(.error, [aria-invalid], .fail, .not-evaluable)")).toHaveCount(0);
  }
  await goTo(page, "result");
  const asked = [];
  while (await page.locator(".invitation").count()) {
    await button(page, "Go to the next empty field").click();
    const box = page.locator("[id^=input-]:focus");
    const id = (await box.getAttribute("id")).slice("input-".length);
    expect(asked).not.toContain(id);
    asked.push(id);
    const entry = plate[id];
    await (entry && (await box.evaluate((box) => box.tagName)) === "INPUT"
      ? box.fill(entry)
      : box.selectOption({ index: 1 }));
    await goTo(page, "result");
  }
  expect(asked.filter((id) => id.startsWith("rope.")).slice(0, 2)).toEqual(["rope.diameter", "rope.count"]);
  await expect(verdictWord(page)).toHaveText(/^(Pass|Fail)$/);
  expect((await print(page))[0]).toContain("not a certificate");
});

test("a redesign of a crane whose rope was discarded does not say that it passes", async ({ page, site }) => {
  const record = {
    "inspection.date": "2026-04-10",
    "rope.class": "6x37-fc",
    "rope.diameter": "14 mm",
    "inspection.diameters": "14",
    "inspection.broken_6d": "0",
    "inspection.broken_30d": "0",
    "inspection.kink": "true",
  };
  const inputs = { load: "5 t", "rope.diameter": "14 mm", "drum.wall": "30 mm", "rope.safety_factor": "10" };
  await open(page, `${site.url}#/crane-rope/result?p=${pack({ wizard: "crane-rope", inputs, inspections: [record] })}`);
  await button(page, "Redesign with automatic sizes").click();
  await expect(verdictWord(page)).toHaveText("Fail");
  await expect(page.locator(".redesigned .verdict-mark")).toHaveText(["Fail", "Fail"]);
  await expect(page.locator(".redesigned").nth(1).locator("tbody th")).toHaveText([/Rope diameter/, /[Ww]all/]);
  await goTo(page, "rope");
  await unfold(page);
  await expect(field(page, "rope.safety_factor")).toHaveValue("10");
});

test("a long log file is read, and one over 20 MB and a workbook are refused", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope/methods`);
  const importer = await openImporter(page);
  const pick = (buffer) =>
    importer.locator("input[type=file]").setInputFiles({ name: "log.csv", mimeType: "text/csv", buffer });
  const rows = Array.from({ length: 200_000 }, (_, row) => `${row};${(row * 7) % 4000},5`);
  await pick(Buffer.from(`\ufeffNo;Beban (kg)\r\n${rows.join("\r\n")}`, "utf16le"));
  await expect(importer).toContainText(/Rows read: 200.000\./);
  await pick(Buffer.alloc(21 << 20, "1\n"));
  await expect(importer).toContainText("over 20 MB");
  await pick(Buffer.from("PK\x03\x04xl/workbook.xml"));
  await expect(importer.getByRole("status")).toContainText(/workbook.*paste/is);
});

test("the user chooses a log's columns", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope/methods`);
  const importer = await openImporter(page);
  const classes = importer.locator("tbody td");
  await page.locator("#lift-log").fill("Load (kg);Tare (kg);Lifts\n4000;300;20\n2000;500;80");
  await expect(classes).toHaveText(["2000", "80", "4000", "20"]);
  await importer.getByLabel("Number of lifts").selectOption({ label: "One lift a row" });
  await expect(classes).toHaveText(["2000", "1", "4000", "1"]);
  await importer.getByLabel("Column of loads").selectOption({ label: "2: Tare (kg)" });
  await expect(classes).toHaveText(["300", "1", "500", "1"]);
});

test("a row of a log is left out, and another put back", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope/methods`);
  const importer = await openImporter(page);
  const classes = importer.locator("tbody td");
  await page.locator("#lift-log").fill("Client;Load (kg)\nA;1000\nB;broken\nC;2000\nTotal;3000");
  await expect(classes).toHaveText(["1000", "1", "2000", "1"]);
  await button(page, "Leave out or put back rows").click();
  await expect(importer.getByRole("checkbox")).toHaveCount(3);
  await expect(importer).toContainText("3: B | broken (cannot be read)");
  const first = importer.getByLabel("2: A | 1000");
  await first.uncheck();
  await expect(classes).toHaveText(["2000", "1"]);
  await expect(first).toBeFocused();
  await expect(importer).toContainText("Left out (3), at lines: 2–3, 5");
  await importer.getByLabel("5: Total | 3000").check();
  await expect(classes).toHaveText(["2000", "1", "3000", "1"]);
  expect((await importer.locator(".checkbox").first().boundingBox()).height).toBeGreaterThanOrEqual(44);

  // Another log starts afresh, and a row far down it is reached by its line.
  await page.locator("#lift-log").fill(`Load (kg)\n${"500\n".repeat(200)}9000`);
  await expect(classes).toHaveText(["500", "200", "9000", "1"]);
  await importer.getByLabel("Show 50 rows from line").fill("200");
  await importer.getByLabel("202: 9000").uncheck();
  await button(page, "Use this spectrum").click();
  await expect(field(page, "life.spectrum")).toHaveValue("500 kg × 200");
});

test("a unit that no menu offers is kept once it is typed", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope`);
  const unit = page.locator(".box", { has: field(page, "load") }).locator("select");
  await expect(unit.locator("option", { hasText: "lb" })).toHaveCount(0);
  await field(page, "load").fill("10000 lb");
  await field(page, "load").blur();
  await expect(unit).toHaveValue("lb");
  await expect(field(page, "load")).toHaveValue("10000");
  await unit.selectOption("kg");
  await expect(field(page, "load")).toHaveValue("4535.92");
});

test("a logger's samples are shown as a trace with its lifts, and the user can say that they are lifts", async ({
  page,
  site,
}) => {
  await open(page, `${site.url}#/crane-rope/methods`);
  const importer = await openImporter(page);
  const load = (sample) => (Math.floor(sample / 60) % 2 ? 3700 : 200) + ((sample * 37) % 23);
  const samples = Array.from({ length: 420 }, (_, sample) => `${(sample / 3).toFixed(2)};${load(sample)}`);
  await page.locator("#lift-log").fill(`Time (s);Load (kg)\n${samples.join("\n")}`);
  const lifts = async () =>
    (await importer.locator("td.number").allTextContents()).reduce((sum, count) => sum + Number(count), 0);
  await expect(importer.getByRole("img", { name: /each lift marked/ })).toBeVisible();
  expect(await lifts()).toBe(3);
  await importer.getByLabel("Kind of file").selectOption({ index: 0 });
  await expect.poll(lifts).toBe(420);
});

test("a hand calculation is checked, led to its first slip, and printed", async ({ page, site }) => {
  await open(page, `${site.url}#/?units=technical`);
  await start(page, "Tower crane, 10 t");
  await goTo(page, "rope");
  await showWorking(page);
  await page.getByLabel("Check my working").check();
  for (const [id, figure, outcome] of [
    ["rope.pull", "5465", /Agrees/],
    ["rope.area", "615,8", /Differs.*solid circle.*unsafe side/],
    ["rope.tensile_stress", "8.87", /Follows/],
  ]) {
    await page.locator(`[id="mine-${id}"]`).fill(figure);
    await page.keyboard.press("Enter");
    await expect(page.locator(`[id="mine-${id}-note"]`)).toContainText(outcome);
  }
  const figure = await download(page, () => button(page, "Save as SVG").first().click());
  expect(figure.bytes.toString()).toMatch(/^<svg xmlns/);
  await goTo(page, "result");
  await page.getByLabel("My working, checked").check();
  expect((await print(page))[0]).toMatch(/First \w+ that went wrong: Metal area.*615\.8/);
  await fold(page, "Preview of the sheet").click();
  await expect(page.locator("article.sheet")).toContainText("615.8");
  await page.locator(".review .link").click();
  await expect(page.locator('[id="mine-rope.area"]')).toBeFocused();
});
