// From a key going down to the end of the frame that shows its results.
import { field, median, newPage, open, percentile, report, site, slowDown } from "./session.js";

/** @typedef {import("@playwright/test").Page} Page */

const KEYS = 40;

/** From quick typing to a pause, so that some keys arrive while the page is still busy. */
const TYPING_MS = [130, 350];
/** The search for fixes begins 350 ms after a key. */
const WHILE_SEARCHING_MS = [450, 600];

/** @typedef {{ id: string, entry: string, digits: string, gaps?: number[] }} Box */

/**
 * Each key replaces the entry's last digit, so that each gives a whole number and a new result.
 * @type {(Box & { route: string, isAllGivens?: boolean })[]}
 */
const BOXES = [
  { route: "#/crane-rope/duty", id: "load", entry: "5", digits: "8396" },
  { route: "#/crane-rope/rope", id: "rope.diameter", entry: "19", digits: "2849" },
  { route: "#/lifter/duty", id: "lift.height", entry: "5", digits: "8364", isAllGivens: true },
  { route: "#/elevator/duty", id: "persons", entry: "10", digits: "3750" },
  { route: "#/elevator/rope", id: "rope.diameter", entry: "10", digits: "2310" },
];

/** Each of these ropes is too thin. */
const FAILING = { route: "#/elevator/rope", id: "rope.diameter", entry: "5", digits: "4545" };

/** Runs in the page. A key's results are there once each of these parts has changed. @param {string[]} parts */
function timeKeys(parts) {
  /** @type {number[]} */
  const times = [];
  /** @type {{ pressed: number, waiting: Set<string> }[]} */
  let keys = [];
  const endThoseShown = () => {
    for (const { pressed } of keys.filter(({ waiting }) => waiting.size === 0)) {
      requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - pressed)));
    }
    keys = keys.filter(({ waiting }) => waiting.size > 0);
  };
  addEventListener("keydown", ({ target, timeStamp }) => {
    const box = /** @type {HTMLInputElement} */ (target);
    box.setSelectionRange(box.value.length - 1, box.value.length);
    keys.push({ pressed: timeStamp, waiting: new Set(parts) });
    endThoseShown();
  });
  for (const part of parts) {
    const observer = new MutationObserver(() => {
      for (const { waiting } of keys) waiting.delete(part);
      endThoseShown();
    });
    const watched = /** @type {Element} */ (document.querySelector(part));
    observer.observe(watched, { subtree: true, childList: true, characterData: true });
  }
  return times;
}

/** @type {(page: Page, box: Box, parts: string[]) => Promise<number[]>} */
async function type(page, { id, entry, digits, gaps: [shortest, longest] = TYPING_MS }, parts) {
  await field(page, id).fill(entry);
  // Only formulas on the screen follow a key, so as many are brought there as the field allows.
  if (parts.includes(".working")) {
    await page.locator(".working").evaluate((working) => scrollBy(0, working.getBoundingClientRect().top - 100));
  }
  await page.waitForTimeout(1000);
  await slowDown(page);
  const timed = await page.evaluateHandle(timeKeys, parts);
  for (let key = 0; key < KEYS; key++) {
    const gap = new Promise((done) => setTimeout(done, shortest + ((key * 97) % (longest - shortest))));
    await Promise.all([page.keyboard.press(digits[key % digits.length]), gap]);
  }
  await page.waitForFunction(({ timed, KEYS }) => timed.length === KEYS, { timed, KEYS }, { timeout: 5000 });
  const times = await timed.jsonValue();
  await page.close();
  return times;
}

export async function keystrokes() {
  const page = await newPage();
  await page.goto(`${site.url}bare.html`);
  const bare = percentile(await type(page, { id: "bare", entry: "5", digits: "8396" }, []), 0.95);
  report("A bare text box shows its key, 95th percentile", bare, "ms");
  /** @type {(name: string, times: number[], most?: number) => void} */
  const compare = (name, times, most) => {
    const [middle, slow] = [median(times), percentile(times, 0.95)];
    report(`${name}: median ${middle.toFixed(0)}, 95th ${slow.toFixed(0)} ms`, slow / bare, "×", { most });
  };
  for (const box of BOXES) compare(box.route, await type(await open(box.route), box, [".answer"]), 3);
  // A page of givens has no working to show.
  for (const box of BOXES.filter(({ isAllGivens }) => !isAllGivens)) {
    const page = await open(box.route);
    await page.locator("#shows-working").check();
    compare(`${box.route}, working`, await type(page, box, [".answer", ".working"]), 4);
  }
  for (const [when, gaps] of Object.entries({ before: TYPING_MS, during: WHILE_SEARCHING_MS })) {
    const times = await type(await open(FAILING.route), { ...FAILING, gaps }, [".answer"]);
    compare(`A failing rope, ${when} the search for fixes`, times);
  }
}
