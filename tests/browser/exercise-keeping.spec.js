// An exercise and its marks stay themselves across tabs, backups and students at one computer.
import { byId, setShaft, signIn } from "./exercises.js";
import { button, download, expect, field, open, openFile, test } from "./support.js";

const tiles = (page) => page.locator(".projects li");
const handOut = (page) => download(page, () => button(page, "Save file").click());
const studentsLink = (page) => page.url().replace("/exercise-builder", "/exercise");

async function secondTab(page, url = page.url()) {
  const second = await page.context().newPage();
  await open(second, url);
  return second;
}

test("a second tab takes up new wording, and cannot change what the first has handed out", async ({ page, site }) => {
  await setShaft(page, site.url);
  const second = await secondTab(page);
  await byId(page, "exercise-question").fill("Size it.");
  await expect(byId(second, "exercise-question")).toHaveValue("Size it.");
  await handOut(page);
  await byId(page, "exercise-title").fill("Week 4");
  await expect(byId(second, "exercise-title")).toHaveValue("Week 4");
  await field(second, "speed").fill("1450");
  await expect(second.getByText("new version")).toBeVisible();
  await page.goto(`${site.url}#/exercises`);
  await expect(tiles(page)).toContainText(["Draft", "Handed out"]);
  await field(second, "speed").fill("1200");
  await expect(second.getByText("new version")).toHaveCount(0);
  await expect(tiles(page)).toContainText(["Handed out"]);
  await expect(tiles(page)).toHaveCount(1);
});

test("an older backup or link adds no second copy, and a deleted exercise stays out", async ({ page, site }) => {
  await setShaft(page, site.url);
  await handOut(page);
  const oldAddress = page.url();
  await page.goto(`${site.url}#/round`);
  const backup = await download(page, () => button(page, "Save a backup").click());
  await page.goto(oldAddress);
  await byId(page, "exercise-title").fill("Week 3, mended");
  await page.goto(`${site.url}#/round`);
  await openFile(page, backup.bytes);
  await expect(page.locator(".notices")).toContainText("Already here: 1.");
  await page.goto(oldAddress);
  await expect(byId(page, "exercise-title")).toHaveValue("Week 3, mended");
  await page.goto(`${site.url}#/exercises`);
  await expect(tiles(page)).toHaveCount(1);
  await button(page, "Delete").click();
  await page.goto(`${site.url}#/round`);
  await openFile(page, backup.bytes);
  await expect(page.locator(".notices")).toContainText("deleted here: 1.");
});

test("a reload keeps a tab with its own student", async ({ page, site }) => {
  await setShaft(page, site.url);
  await open(page, studentsLink(page));
  await signIn(page, "Budi", "2102");
  const second = await secondTab(page);
  await button(second, "Not you?").click();
  await signIn(second, "Citra", "2103");
  await page.reload();
  await expect(page.getByText("Budi")).toBeVisible();
});
