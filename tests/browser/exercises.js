// What the tests of exercises share: a lecturer who sets a shaft, and students who work it out on paper.
import { deflateSync } from "node:zlib";
import { button, expect, field, open, unfold } from "./support.js";

export const ASKED = ["design_power", "shaft.torque", "shaft.stress_allowed", "shaft.diameter_required"];
export const [POWER, TORQUE, ALLOWED, DIAMETER] = ASKED;

export const byId = (page, id) => page.locator(`[id="${id}"]`);
export const question = (page, id) => page.locator(`[data-question="${id}"]`);
export const score = (page) => page.locator(".total .score");
export const packed = (file) => deflateSync(JSON.stringify(file)).toString("base64url");

/** From the home page to an exercise on a shaft at 1200 rpm, whose power is from 5 to 30 kW. */
export async function setShaft(page, url) {
  await open(page, url);
  await page.getByRole("button", { name: /^Exercises/ }).click();
  await button(page, "Shaft").click();
  await page.locator("#exercise-title").fill("Week 3");
  await page.locator("#exercise-question").fill("Find the diameter of this <b>shaft</b>.");
  await unfold(page);
  for (const tick of await page.locator(".asking input").all()) {
    await tick.setChecked(ASKED.includes((await tick.getAttribute("id")).replace("ask-", "")));
  }
  await field(page, "speed").fill("1200");
  await byId(page, "use-power").selectOption({ label: "Differs by student" });
  for (const [end, value] of [
    ["from", "5"],
    ["to", "30"],
    ["step", "0.5"],
  ])
    await byId(page, `${end}-power`).fill(value);
  await expect(page.locator(".findings .pass")).toHaveText("All 51 sets of numbers can be solved.");
}

/** The number that the page gives for a name, in the unit that it is shown in. */
async function given(page, name) {
  const line = page.locator(".givens .pairs > div").filter({ hasText: name }).first();
  return parseFloat((await line.locator("dd").textContent()).split("=").at(-1).replace(/\s/g, ""));
}

/** Sularso's shaft in torsion, from nothing but the givens on the page. Results are in kW, N·m, MPa and mm. */
export async function onPaper(page) {
  const names = [
    /^Power/,
    /^Correction/,
    /^Speed/,
    /^Tensile/,
    /on the material/,
    /for keyways/,
    /on torsion/,
    /for bending/,
  ];
  const [power, fc, speed, strength, sf1, sf2, kt, cb] = await Promise.all(names.map((name) => given(page, name)));
  const allowed = strength / (sf1 * sf2);
  const torqueOf = (kilowatts) => (kilowatts * 60_000) / (2 * Math.PI * speed);
  const diameterOf = (torque) => Math.cbrt((5.1 / allowed) * kt * cb * torque * 1000);
  return { power, designPower: fc * power, allowed, torqueOf, diameterOf };
}

export async function answer(page, id, value, unit) {
  await byId(page, `answer-${id}`).fill(`${Number(value.toPrecision(4))} ${unit}`);
  await button(question(page, id), "Check").click();
}

export async function skip(page) {
  await button(page, "Skip, for no credit").click();
  await button(page, "Skip it").click();
}

export async function signIn(page, name, number) {
  await page.locator("#student-name").fill(name);
  await page.locator("#student-number").fill(number);
  await page.locator("#student-number").press("Enter");
  await page.locator(".givens").waitFor();
}
