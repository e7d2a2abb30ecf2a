import { readFileSync } from "node:fs";
import { button, download, expect, field, open, openFile, print, setting, test, verdictWord } from "./support.js";
import { stored } from "./storage.js";

const TABLET = { width: 800, height: 1280 };
const TODAY = new Date("2026-12-24T09:00:00");
const BACKUP = readFileSync("tests/formats/backup-1/backup.json", "utf8");
test.use({ viewport: TABLET, hasTouch: true });

const stops = (page) => page.locator(".stop");
const notice = (page) => page.locator(".notice").last();
const saveBackup = (page) => download(page, () => button(page, "Save a backup").tap());

async function fill(page, entries) {
  for (const [id, entry] of Object.entries(entries)) await field(page, id).fill(entry);
}

async function restore(page, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Restore a backup").tap()]);
  await chooser.setFiles({ name: "backup.json", mimeType: "application/json", buffer: Buffer.from(content) });
}

async function goOffline(page, url) {
  await page.clock.setFixedTime(TODAY);
  await open(page, url);
  await expect(page.locator(".offline-ready")).toBeVisible();
  await page.context().setOffline(true);
  await page.reload();
  await button(page, "Inspection round").tap();
}

async function addCrane(page, { name, rope, group, plate }) {
  await page.getByLabel("Machine's name or number").fill(name);
  await button(page, "A crane, from its plate").tap();
  await fill(page, plate);
  await field(page, "iso.group").selectOption({ label: group });
  await button(page, "Find the rope").tap();
  await page.getByRole("searchbox").fill(rope);
  await page.locator(".ropes button").first().tap();
  await expect(verdictWord(page)).toHaveText("Pass");
  await page.locator(".brand").tap();
  await button(page, "Inspection round").tap();
}

const HOIST = {
  name: "Bay 1 hoist",
  rope: "6 X 36 WS IWRC",
  group: "M5",
  plate: {
    load: "5 t",
    "reeving.ratio": "4/1",
    "lift.height": "9",
    "rope.diameter": "11",
    "rope.grade": "1960",
    "drum.diameter": "215",
    "drum.layers": "1",
    "sheave.diameter": "225",
  },
};
const TOWER = {
  name: "Tower crane",
  rope: "35(W)x7",
  group: "M4",
  plate: {
    load: "8 t",
    "reeving.ratio": "4",
    "lift.height": "50",
    "rope.diameter": "16",
    "rope.grade": "1960",
    "drum.diameter": "500",
    "drum.layers": "4",
    "sheave.diameter": "360",
  },
};

test("an inspector's day, offline on a tablet", async ({ page, browser, site }) => {
  test.slow();
  await goOffline(page, site.url);
  await addCrane(page, HOIST);
  await addCrane(page, TOWER);
  await expect(stops(page)).toContainText([
    /Bay 1 hoist.*11.mm, 6×36 WS.*Not inspected/,
    /Tower crane.*16.mm, 35\(W\)×7/,
  ]);

  await button(stops(page).first(), "Inspect").tap();
  await expect(field(page, "rope.class")).toHaveValue("6x36ws-iwrc");
  await expect(field(page, "inspection.machine")).toHaveValue("Bay 1 hoist");
  await page.getByLabel(/Broken wires in 66.mm/).fill("2");
  await page.getByLabel(/Broken wires in 330.mm/).fill("3");
  await fill(page, {
    "inspection.diameters": "11,1; 10,9",
    "inspection.rope_name": "Main 2417",
    "inspection.place": "6 m up",
  });
  await field(page, "inspection.notes").fill("Dry near the drum");
  await field(page, "inspection.action").selectOption("lubricate");
  await button(page, "+3 mo").tap();
  await expect(verdictWord(page)).toHaveText("Keep");
  const kept = await print(page);
  expect(kept).toHaveLength(1);
  for (const words of [
    "Keep",
    "Bay 1 hoist",
    "Main 2417",
    "6 m up",
    "Dry near the drum",
    "Clean and lubricate",
    "2027-03-24",
    "in 66 mm",
  ]) {
    expect(kept[0]).toContain(words);
  }

  await button(page, "Inspection round").tap();
  await button(stops(page).filter({ hasText: "Tower crane" }), "Inspect").tap();
  await field(page, "rope.diameter").fill("15,5");
  await fill(page, { "inspection.diameters": "16", "inspection.broken_6d": "9", "inspection.broken_30d": "9" });
  await expect(page.locator(".warnings")).toContainText("is not the data plate's");
  await field(page, "rope.diameter").fill("16");
  await expect(page.locator("main")).not.toContainText("is not the data plate's");
  await expect(verdictWord(page)).toHaveText("Discard");
  const discarded = await print(page);
  expect(discarded).toHaveLength(1);
  expect(discarded[0]).toMatch(/Tower crane.*Stop; replace the rope.*Discard/);

  await button(page, "Inspection round").tap();
  const round = [/Tower crane.*Discard the rope/, /Bay 1 hoist.*Main 2417.*Keep 2026-12-24.*2027-03-24, in 90 days/];
  await expect(stops(page)).toContainText(round);
  const backup = await saveBackup(page);
  expect(backup.name).toBe("Katrol-backup-2026-12-24.json");

  const other = await (await browser.newContext({ viewport: TABLET, hasTouch: true, locale: "en-GB" })).newPage();
  await goOffline(other, site.url);
  await expect(stops(other)).toHaveCount(0);
  await restore(other, backup.bytes);
  await expect(notice(other)).toContainText("Projects restored: 2.");
  await expect(stops(other)).toContainText(round);
  await button(stops(other).last(), "Records").tap();
  expect(await print(other)).toEqual(kept);

  // The second tablet inspects the hoist when it is overdue, and its backup goes to the first.
  await other.clock.setFixedTime(new Date("2027-03-26T09:00:00"));
  await button(other, "Inspection round").tap();
  await expect(stops(other).last()).toContainText("2 days overdue");
  await button(stops(other).last(), "Inspect").tap();
  await fill(other, { "inspection.diameters": "10,9", "inspection.broken_6d": "3", "inspection.broken_30d": "4" });
  await button(other, "Inspection round").tap();
  await restore(page, (await saveBackup(other)).bytes);
  await expect(notice(page)).toContainText("take up the backup's changes: 1. Already here: 1.");
  await button(stops(page).last(), "Records").tap();
  await expect(page.locator(".records option")).toHaveText(["2026-12-24 · Keep", "2027-03-26 · Keep"]);
  await other.context().close();
});

test("a backup carries every kind of work, and a second restore adds nothing", async ({ page, site }) => {
  await open(page, site.url);
  await restore(page, BACKUP);
  await expect(notice(page)).toContainText(/Projects restored: 4\. Exercises restored: 1\..*answers restored: 2\./);
  const saved = (await saveBackup(page)).bytes.toString();
  // A project and an exercise gain their edits when they are first stored.
  const content = (item) => (item.project ? [item.id, item.project.inputs] : item.changed ? item.exercise : item);
  const items = (text) =>
    ["projects", "embedded", "exercises", "hand_ins", "attempts"].map(
      (list) => new Set(JSON.parse(text)[list].map(content)),
    );
  expect(items(saved)).toEqual(items(BACKUP));
  await openFile(page, BACKUP);
  await expect(notice(page)).toHaveText("Already here: 7. No later work was overwritten.");
  await button(page, "Exercises").tap();
  await page.getByRole("link", { name: "Marks" }).tap();
  await expect(page.locator("main")).toContainText("Siti Aminah");
});

test("a restore changes nothing that is here, and says what it could not do", async ({ page, site }) => {
  const storage = () => stored(page);
  await open(page, `${site.url}#/round`);
  await restore(page, BACKUP);
  await expect(stops(page)).toHaveCount(2);
  await expect.poll(async () => Object.keys(await storage()).join()).toContain("stop:");
  const before = await storage();
  await restore(page, BACKUP.slice(0, 900));
  await expect(notice(page)).toContainText(/cut short.*Nothing was changed/);
  expect(await storage()).toEqual(before);

  await restore(page, BACKUP.replace('"5 t"', '"8 t"'));
  await expect(notice(page)).toContainText("both are kept: 1.");
  await expect.poll(async () => Object.values(await storage()).join()).toContain("(other version of its data)");
  await expect(stops(page)).toHaveCount(2);
  const machine = Object.values(await storage()).find((text) => text.includes('"title":"Gudang “A”"'));
  expect(JSON.parse(machine).inputs.load).toBe("5 t");
});

test("a rope is found by its name in a design, and a name that leaves the core open picks none", async ({
  page,
  site,
}) => {
  await open(page, `${site.url}#/crane-rope/rope`);
  await button(page, "Find the rope").tap();
  await expect(page.locator(".ropes .picture svg")).toHaveCount(27);
  await page.keyboard.type("6x37");
  await page.keyboard.press("Enter");
  await expect(page.locator(".ropes b")).toHaveText(["6×37, fibre core", "6×37, steel core", /certificate/]);
  await page.keyboard.type("+IWRC");
  await page.keyboard.press("Enter");
  await expect(field(page, "rope.class")).toHaveValue("6x37-iwrc");
  await expect(button(page, "Find the rope")).toBeFocused();

  await setting(page, "Indonesia");
  await button(page, "Cari tali").tap();
  await page.getByRole("searchbox").fill("4x39 FC");
  await page.locator(".ropes button").tap();
  await expect(field(page, "rope.outer_wires")).toBeVisible();
});
