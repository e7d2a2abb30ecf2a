import { button, expect, field, goTo, open, pack, pageIds, start, test, verdictWord } from "./support.js";

const JOB = { load: "5 t", "lift.height": "12 m", "lift.speed": "10 m/min" };
const OFFER = "Add the hook, rope ends and drum shaft";

test("a new crane has its hook, and a sheave too near the drum fails it", async ({ page, site }) => {
  await open(page, site.url);
  await start(page, "Design a crane's hoist");
  await goTo(page, "hook");
  await expect(page.locator(".answer svg").first()).toBeVisible();
  await expect(verdictWord(page)).toHaveText("Pass");
  await field(page, "fleet.distance").fill("0.5 m");
  await expect(verdictWord(page)).toHaveText("Fail");
});

test("an old crane is offered the hook, which adds one step", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope/result?p=${pack({ wizard: "crane-rope", inputs: JOB })}`);
  const before = await pageIds(page);
  await expect(page.locator(".not-calculated")).toContainText("drum's shaft");
  await button(page, OFFER).click();
  await expect(page.locator("h1")).toHaveText("Which hook, and how is the rope held?");
  expect((await pageIds(page)).filter((id) => !before.includes(id))).toEqual(["hook"]);
  await goTo(page, "result");
  await expect(button(page, OFFER)).toHaveCount(0);
  await expect(page.locator(".not-calculated")).not.toContainText("drum's shaft");
});

test("an embed offers no part", async ({ page, site }) => {
  await open(page, `${site.url}#/crane-rope/result?embed=course&p=${pack({ wizard: "crane-rope", inputs: JOB })}`);
  await expect(page.locator(".not-calculated")).toBeVisible();
  await expect(button(page, OFFER)).toHaveCount(0);
});

test("an opened hook is discarded, and its rope is not", async ({ page, site }) => {
  const record = {
    "inspection.serves": "crane",
    "inspection.date": "2026-06-01",
    "rope.class": "6x37-fc",
    "rope.diameter": "20",
    "inspection.diameters": "20",
    "inspection.broken_6d": "0",
    "inspection.broken_30d": "0",
    "inspection.hook": "true",
  };
  await open(page, `${site.url}#/inspection/inspection?p=${pack({ wizard: "inspection", inspections: [record] })}`);
  const readings = { opening_new: "60", opening: "61", depth_new: "70", depth: "69" };
  for (const [name, entry] of Object.entries(readings)) await field(page, `inspection.hook_${name}`).fill(entry);
  await expect(page.locator(".verdict-heading")).toHaveText("This rope and the hook may stay");
  await field(page, "inspection.hook_opening").fill("63");
  await expect(page.locator(".verdict-heading")).toHaveText("Discard the hook");
});
