// Random days of site work in the built app, against a plain model of what should be stored.
import { crane, discard, measure, state, stops } from "./machines.js";
import { fillStorage, mendStorage, storedProjects } from "./storage.js";
import { button, download, expect, field, open, openFile, test } from "./support.js";

const STEPS = 30;

/** Park and Miller's generator. It gives a whole number below `count`. */
const seeded = (seed) => (count) => (seed = (seed * 48271) % 2147483647) % count;

const isDiscarded = ({ records }) =>
  records.slice(records.findLastIndex((record) => record.isOfANewRope)).some((record) => record.hasAKink);

class Day {
  /** By name, each with its height of lift and its records. */
  machines = new Map();
  backups = [];

  constructor(page, site, below) {
    Object.assign(this, { page, site, below });
  }

  async toRound() {
    await this.page.goto(`${this.site.url}#/round`);
  }

  /** Opens one of the machines at random, by a button of its card. */
  async visit(way) {
    const name = [...this.machines.keys()][this.below(this.machines.size)];
    await this.toRound();
    await button(stops(this.page).filter({ hasText: name }), way).click();
    await expect(this.page.locator(".project-name")).toHaveText(name);
    return this.machines.get(name);
  }

  async fillIn(machine, step, isOfANewRope) {
    await measure(this.page, { "inspection.diameters": "11", "inspection.notes": step });
    machine.records.push({ notes: step, hasAKink: false, isOfANewRope });
  }

  async start(step) {
    await this.page.goto(crane(this.site, `Crane ${step}.`));
    await expect(this.page.locator(".project-name")).toHaveText(`Crane ${step}.`);
    this.machines.set(`Crane ${step}.`, { height: "9 m", records: [{ hasAKink: false, isOfANewRope: true }] });
  }

  async edit() {
    const machine = await this.visit("Machine's data");
    machine.height = `${4 + this.below(5)} m`;
    await field(this.page, "lift.height").fill(machine.height);
  }

  async inspect(step) {
    await this.fillIn(await this.visit("Inspect"), step, false);
  }

  async fit(step) {
    const machine = await this.visit("Records");
    await button(this.page, "Fit a new rope").click();
    await this.fillIn(machine, step, true);
  }

  async condemn() {
    const machine = await this.visit("Records");
    await discard(this.page);
    machine.records.at(-1).hasAKink = true;
  }

  async undo() {
    await this.visit("Records");
    await field(this.page, "inspection.notes").fill("a slip");
    await button(this.page, "Undo").click();
  }

  async reload() {
    await this.page.reload();
  }

  /** The tabs before it stay open. */
  async secondTab() {
    this.page = await this.page.context().newPage();
    await open(this.page, `${this.site.url}#/round`);
  }

  async backup() {
    await this.toRound();
    this.backups.push((await download(this.page, () => button(this.page, "Save a backup").click())).bytes);
  }

  async restore() {
    await this.toRound();
    await openFile(this.page, this.backups[this.below(this.backups.length)]);
    await expect(this.page.locator(".notices")).toContainText("No later work was overwritten");
  }

  async failedWrite(step) {
    const machine = await this.visit("Inspect");
    await expect(state(this.page)).toHaveText("Saved");
    await fillStorage(this.page);
    await this.fillIn(machine, step, false);
    await expect(state(this.page)).toHaveText("Not saved");
    await mendStorage(this.page);
    await field(this.page, "inspection.place").fill("At the drum");
  }

  async expectStored(step) {
    const ofRecord = (record) => [record["inspection.notes"], record["inspection.kink"] === "true"];
    const ofProject = ({ title, inputs, inspections }) => [title, [inputs["lift.height"], inspections.map(ofRecord)]];
    const ofModel = ([name, { height, records }]) => [
      name,
      [height, records.map((each) => [each.notes, each.hasAKink])],
    ];
    await expect
      .poll(async () => (await storedProjects(this.page)).map(ofProject).sort(), { message: step })
      .toEqual([...this.machines].map(ofModel).sort());
  }
}

const ACTS = "start edit inspect fit condemn undo reload secondTab backup restore failedWrite".split(" ");

for (const seed of [20261225, 4309]) {
  test(`no entry is lost or moves, and no discard goes, in sequence ${seed}`, async ({ page, site }) => {
    test.slow();
    const day = new Day(page, site, seeded(seed));
    await open(page, site.url);
    const acts = ["start", "backup", "start", ...Array.from({ length: STEPS }, () => ACTS[day.below(ACTS.length)])];
    for (const [place, act] of acts.entries()) {
      await page.clock.setFixedTime(new Date(2026, 6, 1 + place, 9));
      await day[act](`${place} ${act}`);
      await day.expectStored(`${place} ${act}`);
    }
    await day.toRound();
    for (const [name, machine] of day.machines) {
      await expect(stops(day.page).filter({ hasText: name })).toContainText(isDiscarded(machine) ? "Discard" : "Keep");
    }
  });
}
