import { expect, field, open, pack, PHONE, settled, start, test, verdictWord } from "./support.js";

const CRANE = { load: "5 t", "lift.height": "12 m", "lift.speed": "10 m/min" };
const at = (site, wizard, step, rest) => `${site.url}#/${wizard}/${step}?p=${pack({ wizard, ...rest })}`;

test("a published design's note goes when the machine changes, and comes back with it", async ({ page, site }) => {
  await open(page, site.url);
  await start(page, "Tower crane, 10 t");
  await expect(page.locator(".published")).toContainText("42 months at 10 t");
  await field(page, "load").fill("8");
  await expect(page.locator(".published")).toHaveCount(0);
  await field(page, "load").fill("10");
  await expect(page.locator(".published")).toBeVisible();
});

test("an untitled project goes by its machine", async ({ page, site }) => {
  await open(page, site.url);
  await start(page, "Design a freight lift");
  await expect(page).toHaveTitle(/Freight lift, 2000 kg/);
});

test("on a phone the verdict leads to the worst failure, not to the first", async ({ page, site }) => {
  await page.setViewportSize(PHONE);
  // The rope is a size or two short. The motor has a tenth of the 8.2 kW that 5 t at 10 m/min takes.
  const inputs = { ...CRANE, "reeving.ratio": "2", "rope.diameter": "16 mm", "motor.power": "0.75 kW" };
  await open(page, at(site, "crane-rope", "rope", { inputs }));
  await expect(page.locator(".trouble")).toContainText("Not met");
  await page.locator(".verdict-bar .show").click();
  await expect(page).toHaveURL(/crane-rope\/motor/);
  await expect(page.locator(".trouble h2")).toContainText(/motor/i);
});

test("a pit that is too shallow is mended in one tap", async ({ page, site }) => {
  const inputs = { persons: "8", "lift.speed": "1 m/s", "parts.well": "true", "well.pit": "0.6 m" };
  await open(page, at(site, "elevator", "buffers", { inputs }));
  await expect(page.locator(".trouble")).toBeVisible();
  await settled(page);
  await expect(page.locator(".best-fix")).toContainText("This changes the job that you gave.");
  await page.getByRole("button", { name: /^Make the pit/ }).click();
  await expect(verdictWord(page)).toHaveText("Pass");
});

test("typing over one part of a date keeps the others", async ({ page, site }) => {
  await open(page, site.url);
  await open(page, at(site, "inspection", "inspection", { inspections: [{ "inspection.date": "2026-11-11" }] }));
  const date = field(page, "inspection.date");
  await date.focus();
  // After the nought that part is empty. Day and month are alike, so that their order does not matter.
  await page.keyboard.type("05", { delay: 150 });
  await expect(date).toHaveValue(/^2026-(05-11|11-05)$/);
  await page.keyboard.type("052025", { delay: 150 });
  await expect(date).toHaveValue("2025-05-05");
  await expect(page.locator(".records option")).toContainText(["2025-05-05"]);
});

test("a field that takes a stroke or a minus sign gets a keyboard that has them", async ({ page, site }) => {
  await open(page, at(site, "crane-rope", "plate", { inputs: { task: "rope" } }));
  await expect(field(page, "load")).toHaveAttribute("inputmode", "decimal");
  for (const id of ["reeving.ratio", "rope.grade"]) await expect(field(page, id)).toHaveAttribute("inputmode", "text");
  await open(page, at(site, "shaft", "", { inputs: { "shaft.loading": "loads" } }));
  await expect(field(page, "shaft.force_1_vertical")).toHaveAttribute("inputmode", "text");
  await expect(field(page, "shaft.span")).toHaveAttribute("inputmode", "decimal");
});

test("in kgf and PS a motor is still offered and typed in kilowatts", async ({ page, site }) => {
  const inputs = { ...CRANE, load: "1 t", "motor.power": "1.5 kW" };
  await open(page, `${at(site, "crane-rope", "motor", { inputs })}&units=technical`);
  await page.getByRole("button", { name: /^Use a motor of [\d.]+\skW$/ }).click();
  await expect(page.getByRole("combobox", { name: "Unit of Rated motor power" })).toHaveValue("kW");
});

test("the whole working says where its contents get page numbers", async ({ page, site }) => {
  await open(page, at(site, "crane-rope", "result", { inputs: CRANE }));
  await expect(page.locator(".printing")).not.toContainText("page numbers");
  await page.getByRole("radio", { name: "Whole working" }).click();
  await expect(page.locator(".printing")).toContainText("For page numbers in the contents, take it into Word");
});
