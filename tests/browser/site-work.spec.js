import { button, download, expect, field, goTo, open, print, test, verdict } from "./support.js";

async function measure(page, date, diameters, broken) {
  await field(page, "inspection.date").fill(date);
  await field(page, "inspection.diameters").fill(diameters);
  await field(page, "inspection.broken_6d").fill(broken);
  await field(page, "inspection.broken_30d").fill(broken);
}

test("from a pasted lift log to a printed inspection record", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope/rope`);
  await field(page, "rope.diameter").fill("22");
  await goTo(page, "Spectrum and Feyrer");
  await page.locator("#lift-log").fill("Catatan crane\nNo\tBeban\tJumlah\n1\t4,5\t20\n2\trusak\t1\n3\t2\t80\n");
  await button(page.locator(".importer"), "t").click();
  await expect(page.locator(".importer")).toContainText(/Rows read: 2\..*4500.*at lines: 4/);
  await button(page, "Use this spectrum").click();
  await expect(field(page, "life.spectrum")).toHaveValue("2000 kg × 80; 4500 kg × 20");
  await expect(page.locator('[data-step="life.months_spectrum"]')).toBeVisible();

  await goTo(page, "Inspection");
  await button(page, "New inspection").click();
  await expect(field(page, "rope.diameter")).toHaveValue("22");
  await field(page, "inspection.fitted").fill("2026-01-10");
  await measure(page, "2026-04-10", "21,9; 21,8", "3");
  await expect(verdict(page)).toContainText("Keep");
  await expect(page.locator('[data-check="inspection.broken_6d"]')).toContainText(/30.%/);
  await expect(page.locator('[data-step="inspection.life_used"]')).toBeVisible();
  await button(page, "New inspection").click();
  await measure(page, "2026-09-10", "21,2", "10");
  await expect(verdict(page)).toContainText("Discard");

  const pages = await print(page);
  expect(pages).toHaveLength(1);
  for (const words of ["Rope inspection record", "2026-09-10", "Discard", "Months since fitting", "Checked by"]) {
    expect(pages[0]).toContain(words);
  }
  await goTo(page, "Result");
  await expect(verdict(page)).toContainText("Fail");
  expect((await print(page))[0]).toContain("The inspection of 2026-09-10 discarded this rope");
});

test("an inspection needs no design", async ({ page, site }) => {
  await open(page, site.url);
  await button(page, "Inspect a rope").click();
  await expect(verdict(page)).toContainText("Not evaluable");
  await field(page, "rope.class").selectOption("6x37-fc");
  await field(page, "rope.diameter").fill("16");
  await measure(page, "2026-04-10", "15.9", "0");
  await expect(verdict(page)).toContainText("Keep");
  await page.getByLabel("Kink").check();
  await page.reload();
  await expect(verdict(page)).toContainText("Discard");
});

test("a long log file is read, and one over 20 MB is refused", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope/methods`);
  const pick = (buffer) => page.locator(".importer input[type=file]").setInputFiles({ name: "log.csv", mimeType: "text/csv", buffer });
  const rows = Array.from({ length: 200_000 }, (_, row) => `${row};${(row * 7) % 4000},5`);
  await pick(Buffer.from(`\ufeffNo;Beban (kg)\r\n${rows.join("\r\n")}`, "utf16le"));
  await expect(page.locator(".importer")).toContainText(/Rows read: 200.000\./);
  await pick(Buffer.alloc(21 << 20, "1\n"));
  await expect(page.locator(".importer")).toContainText("over 20 MB");
});

test("a hand calculation is checked, led to its first slip, and printed", async ({ page, site }) => {
  await open(page, site.url);
  await button(page, "Tower crane, 10 t").click();
  await page.getByLabel("Check my working").check();
  await goTo(page, "Rope");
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
  await goTo(page, "Result");
  await page.getByLabel("What to print").selectOption("My working, checked");
  expect((await print(page))[0]).toMatch(/First step that went wrong: Metal area.*615\.8/);
  await page.locator(".review .link").click();
  await expect(page.locator('[id="mine-rope.area"]')).toBeFocused();
});
