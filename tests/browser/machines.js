// What the tests of site work share: a crane with one sound record, and ways to inspect it.
import { expect, field, pack, verdictWord } from "./support.js";

const PLATE = {
  task: "rope",
  basis: "standards",
  load: "5 t",
  "lift.height": "9 m",
  "reeving.ratio": "4",
  "iso.group": "M5",
  "rope.class": "6x36ws-iwrc",
  "rope.grade": "1960",
  "rope.diameter": "11",
  "drum.diameter": "215",
  "drum.layers": "1",
  "sheave.diameter": "225",
};
const RECORD = {
  "inspection.date": "2026-06-01",
  "rope.class": "6x36ws-iwrc",
  "rope.diameter": "11",
  "inspection.reference_diameter": "11.1",
  "inspection.diameters": "11",
  "inspection.broken_6d": "0",
  "inspection.broken_30d": "0",
};
export const crane = (site, title, inputs = {}) =>
  `${site.url}#/crane-rope/inspection?p=${pack({ wizard: "crane-rope", title, author: "Ani", inputs: { ...PLATE, ...inputs }, inspections: [RECORD] })}`;
export const state = (page) => page.locator(".project small");
export const stops = (page) => page.locator(".stop");
export const discard = async (page) => {
  await field(page, "inspection.kink").check();
  await expect(verdictWord(page)).toHaveText("Discard");
};

export async function measure(page, entries) {
  const sound = { "inspection.broken_6d": "0", "inspection.broken_30d": "0" };
  for (const [id, entry] of Object.entries({ ...sound, ...entries })) await field(page, id).fill(entry);
}
