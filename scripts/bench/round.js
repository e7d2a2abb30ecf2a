// How soon a long round opens, and in how much memory.
import { median, newPage, report, site } from "./session.js";

const RECORDS = 24;

/** @param {[number, number]} counts */
async function saveMachines([machines, records]) {
  const opening = indexedDB.open("katrol");
  await new Promise((opened) => (opening.onsuccess = opened));
  const transaction = opening.result.transaction("texts", "readwrite");
  const rope = { "rope.class": "6x36ws-iwrc", "rope.diameter": "11" };
  const plate = {
    task: "rope",
    basis: "standards",
    load: "5 t",
    "lift.height": "9",
    "reeving.ratio": "4",
    "iso.group": "M5",
  };
  const inputs = {
    ...plate,
    ...rope,
    "rope.grade": "1960",
    "drum.diameter": "215",
    "drum.layers": "1",
    "sheave.diameter": "225",
  };
  const inspections = Array.from({ length: records }, (_, month) => ({
    ...rope,
    "inspection.date": new Date(Date.UTC(2024, month, 10)).toISOString().slice(0, 10),
    "inspection.next_date": new Date(Date.UTC(2024, month + 1, 10)).toISOString().slice(0, 10),
    "inspection.reference_diameter": "11.2",
    "inspection.diameters": "11.1; 11.0",
    "inspection.broken_6d": "1",
    "inspection.broken_30d": "2",
    "inspection.inspector": "Inspector",
    // With these words a record is about as long as one that has its defaults recorded.
    "inspection.notes": "Dry near the drum. ".repeat(25),
  }));
  for (let number = 0; number < machines; number++) {
    const project = { format: 1, wizard: "crane-rope", title: `Crane ${number}`, inputs, inspections };
    transaction.objectStore("texts").put(JSON.stringify(project), `project:${String(number).padStart(16, "0")}`);
  }
  await new Promise((written) => (transaction.oncomplete = written));
}

function showMemory() {
  const instantiate = WebAssembly.instantiate;
  /** @type {(module: WebAssembly.Module, imports: WebAssembly.Imports) => Promise<WebAssembly.Instance>} */
  const showing = async (module, imports) => {
    const made = await instantiate(module, imports);
    // The parts use the memory of the main file.
    if (made.exports.memory) Object.assign(window, { memory: made.exports.memory });
    return made;
  };
  Object.assign(WebAssembly, { instantiate: showing });
}

export async function longRound() {
  for (const machines of [250, 1000]) {
    const page = await newPage();
    await page.addInitScript(showMemory);
    await page.goto(`${site.url}#/round`);
    await page.getByText("Ready to work offline").waitFor();
    await page.evaluate(saveMachines, /** @type {[number, number]} */ ([machines, RECORDS]));
    const times = [];
    for (let visit = 0; visit < 4; visit++) {
      await page.reload();
      await page.locator(".stop").first().waitFor({ timeout: 120_000 });
      times.push(
        await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => drawn(performance.now())))),
      );
      // What the first visit worked out is written meanwhile.
      if (visit === 0) await page.waitForTimeout(3000);
    }
    const isLongest = machines === 1000;
    report(`A round of ${machines} machines`, median(times.slice(1)), "ms", isLongest ? { most: 2000 } : {});
    report("  the first time after a restore or a release", times[0], "ms", isLongest ? { most: 2000 } : {});
    const { usedSize } = await (await page.context().newCDPSession(page)).send("Runtime.getHeapUsage");
    const wasmBytes = await page.evaluate(() => Reflect.get(window, "memory").buffer.byteLength);
    report("  memory of WebAssembly and scripts", (usedSize + wasmBytes) / 1e6, "MB", isLongest ? { most: 150 } : {});
    await page.close();
  }
}
