// Projects to print, and the files that examples/export.rs writes for them.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const about = {
  title: "Gudang Pelabuhan Tanjung Perak, tahap 2",
  author: "Sari Wulandari",
  checker: "Budi Santoso",
  date: "2026-12-01",
  notes: "Preliminary design for the tender.",
};
const design = (wizard, inputs) => ({ wizard, inputs, ...about });
const crane = { load: "8 t", "lift.height": "1500 cm", "lift.speed": "0.2 m/s" };
const lift = { task: "passenger", persons: "13", "lift.floors": "9", "lift.speed": "90 m/min" };
const lifter = { load: "200 kg", "lift.height": "4 m", "lift.speed": "5 m/min" };
const wholeCrane = { ...crane, "parts.hook": "true", basis: "standards" };
const wholeLift = { ...lift, "parts.well": "true", "parts.traffic": "true", basis: "standards" };
const inspection = (date, diameters, broken) => ({
  "inspection.date": date,
  "inspection.fitted": "2026-01-05",
  "inspection.reference_diameter": "20.2 mm",
  "inspection.diameters": diameters,
  "inspection.broken_6d": String(broken),
  "inspection.broken_30d": String(2 * broken),
  "rope.class": "6x37-fc",
  "rope.diameter": "20 mm",
});
const withHook = (date, diameters, opening) => ({
  ...inspection(date, diameters, 1),
  "inspection.machine": "Overhead crane OHC-02, bay 3",
  "inspection.rope_name": "Main hoist rope, cert. 2025/1187",
  "inspection.place": "At the equaliser sheave",
  "inspection.next_date": "2027-01-10",
  "inspection.life": "37 months",
  "inspection.notes": "Dry near the drum, and lubricated on the day. The latch's spring is weak: look at it next time.",
  "inspection.hook": "true",
  "inspection.hook_fitted": "2025-02-01",
  "inspection.hook_opening_new": "50",
  "inspection.hook_opening": opening,
  "inspection.hook_depth_new": "60",
  "inspection.hook_depth": "59",
});
const hookKept = [withHook("2026-04-10", "20.1; 20.0", "50"), withHook("2026-07-10", "19.8; 19.7", "51")];

export const PROJECTS = {
  "crane-passing": design("crane-rope", crane),
  "crane-failing": design("crane-rope", {
    ...crane,
    "rope.diameter": "12 mm",
    "drum.diameter": "200 mm",
    "motor.power": "4 kW",
  }),
  "crane-misread": design("crane-rope", { ...crane, load: "heavy" }),
  "lift-passing": design("elevator", lift),
  "lift-failing": design("elevator", { ...lift, "rope.diameter": "8 mm", "rope.count": "3", "motor.power": "3 kW" }),
  "drum-lift-failing": design("elevator", { ...lift, drive: "drum", "lift.speed": "0.5 m/s", "rope.diameter": "8 mm" }),
  "whole-crane-passing": design("crane-rope", wholeCrane),
  "whole-crane-failing": design("crane-rope", { ...wholeCrane, "rope.diameter": "12 mm", "motor.power": "4 kW" }),
  "whole-lift-passing": design("elevator", wholeLift),
  "whole-lift-failing": design("elevator", { ...wholeLift, "rope.diameter": "8 mm", "rope.count": "3" }),
  "lifter-passing": design("lifter", lifter),
  "lifter-failing": design("lifter", { ...lifter, "rope.diameter": "3 mm", "drum.diameter": "60 mm" }),
  "crane-inspected": {
    ...design("crane-rope", crane),
    mine: { "rope.pull": "1 kN" },
    inspections: [
      inspection("2026-04-10", "20.1; 20.0", 0),
      inspection("2026-07-10", "19.8; 19.7", 3),
      inspection("2026-10-10", "17.5; 17.6", 30),
    ],
  },
  "hook-kept": { ...design("crane-rope", crane), inspections: hookKept },
  "hook-discarded": {
    ...design("crane-rope", crane),
    inspections: [...hookKept, { ...withHook("2026-10-10", "17.5; 17.6", "58"), "inspection.kink": "true" }],
  },
};

/** Writes those projects and every example. Gives each file, whose name is project.language.kind.type. */
export function exportAll(folder) {
  const run = (...files) =>
    execFileSync("cargo", ["run", "--quiet", "--example", "export", "--", join(folder, "out"), ...files]);
  mkdirSync(folder, { recursive: true });
  const files = Object.entries(PROJECTS).map(([name, project]) => {
    const file = join(folder, `${name}.json`);
    writeFileSync(file, JSON.stringify({ format: 1, ...project }));
    return file;
  });
  run(...files);
  run();
  return readdirSync(join(folder, "out")).map((name) => ({ name, path: join(folder, "out", name) }));
}

/** The built app's styles, in a page that holds nothing but the place where it prints. */
export async function openBlankPaper(page, url) {
  const styles = readdirSync("dist").find((name) => name.endsWith(".css"));
  const body = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="${styles}"><div id="print" class="sheet"></div>`;
  await page.route(`${url}paper.html`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${url}paper.html`);
  await page.emulateMedia({ media: "print" });
}

export async function lay(page, path) {
  await page.locator("#print").evaluate(
    async (paper, html) => {
      paper.innerHTML = html;
      paper.getBoundingClientRect();
      await document.fonts.ready;
    },
    readFileSync(path, "utf8"),
  );
}
