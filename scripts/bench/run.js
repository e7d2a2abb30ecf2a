// Prints each figure beside its target. Names given as arguments run only those measures.
import { calculation, crane, inspections, liftLog, memory } from "./engine.js";
import { firstResult, savedProjects, size } from "./loading.js";
import { marking } from "./marking.js";
import { longRound } from "./round.js";
import { browser, site } from "./session.js";
import { keystrokes } from "./typing.js";

const measures = {
  size,
  firstResult,
  savedProjects,
  longRound,
  calculation,
  crane,
  keystrokes,
  memory,
  inspections,
  liftLog,
  marking,
};

const wanted = process.argv.slice(2);
console.log(`Chromium ${browser.version()}`);
for (const [name, measure] of Object.entries(measures)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  await measure().catch((error) => {
    console.error(`${name} could not be measured:`, error);
    process.exitCode = 1;
  });
}
await browser.close();
await site.stop();
