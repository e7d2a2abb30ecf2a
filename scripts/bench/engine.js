// The engine and its readers, at the processor's full speed.
import { execFileSync } from "node:child_process";
import { serve } from "../static-server.js";
import { median, newPage, open, report, site } from "./session.js";

export async function calculation() {
  const page = await open("#/");
  const jobs = await page.evaluate(() => {
    const katrol = /** @type {import("../../public/katrol.js").Katrol} */ (window.katrol);
    /** @type {(work: () => unknown) => number} */
    const time = (work) => {
      const batches = Array.from({ length: 15 }, () => {
        const start = performance.now();
        for (let run = 0; run < 10; run++) work();
        return (performance.now() - start) / 10;
      });
      return batches.sort((a, b) => a - b)[7];
    };
    return [
      [600, 17.5, 1],
      [320, 6, 0.25],
      [1275, 45, 1.6],
      [2500, 100, 2.5],
    ].map(([load, height, speed]) => {
      const inputs = { load, "lift.height": height, "lift.speed": speed, "parts.well": true };
      /** @type {import("../../public/katrol.js").Project} */
      const project = { format: 1, wizard: "elevator", inputs };
      if (katrol.calculate(project).verdict !== "pass") throw new Error("The design does not pass");
      const steps = (katrol.sheet(project) ?? "").split("data-step").length - 1;
      const [calculate, sheet] = [time(() => katrol.calculate(project)), time(() => katrol.sheet(project))];
      return { name: `${load} kg, ${height} m, ${speed} m/s`, steps, calculate, sheet };
    });
  });
  await page.close();
  for (const job of jobs) report(`Elevator with its rails: ${job.name}`, job.calculate, "ms", { most: 3 });
  const [{ steps, sheet }] = jobs;
  const theirs = Number(execFileSync("python3", ["scripts/bench/efficalc_sheet.py", String(steps)]));
  report(`Its design and sheet, ${steps} steps`, sheet, "ms");
  report(`efficalc, ${steps} steps`, theirs, "ms");
  report("Times faster than efficalc", theirs / sheet, "×", { least: 50 });
}

export async function crane() {
  const baseline = await serve({ root: process.env.KATROL_BASELINE ?? "" });
  const pages = [await newPage(), await newPage()];
  for (const [place, { url }] of [site, baseline].entries()) {
    await pages[place].goto(url);
    await pages[place].getByText("Ready to work offline").waitFor();
  }
  const timeOfTen = () => {
    const katrol = /** @type {import("../../public/katrol.js").Katrol} */ (window.katrol);
    const inputs = { basis: "standards", load: "5 t", "lift.height": 12, "lift.speed": "10 m/min", "parts.hook": true };
    const start = performance.now();
    for (let run = 0; run < 10; run++) {
      const { verdict } = katrol.calculate({ format: 1, wizard: "crane-rope", inputs });
      if (verdict !== "pass") throw new Error("The design does not pass");
    }
    return performance.now() - start;
  };
  /** @type {number[][]} */
  const times = [[], []];
  for (let batch = 0; batch < 15; batch++) {
    for (const [place, page] of pages.entries()) times[place].push((await page.evaluate(timeOfTen)) / 10);
  }
  await Promise.all([...pages.map((page) => page.close()), baseline.stop()]);
  const [now, then] = times.map(median);
  report("A crane with its hook, on standards", now, "ms");
  report("The same in the second release", then, "ms");
  report("Share of that time", (100 * now) / then, "%", { most: 50 });
}

export async function inspections() {
  const page = await open("#/");
  // As many as ten years of monthly inspections, and the most that a file may hold.
  for (const count of [120, 2000]) {
    const time = await page.evaluate((count) => {
      const katrol = /** @type {import("../../public/katrol.js").Katrol} */ (window.katrol);
      const rope = { "rope.class": "6x37-fc", "rope.diameter": 20, "inspection.diameters": 20 };
      const inspections = Array.from({ length: count }, (_, place) => {
        const day = new Date(Date.UTC(2010, 0, 1 + place * 3)).toISOString().slice(0, 10);
        return { ...rope, "inspection.date": day, "inspection.broken_6d": 0, "inspection.broken_30d": 0 };
      });
      const start = performance.now();
      const { verdict } = katrol.calculate({ format: 1, wizard: "inspection", inspections });
      if (verdict !== "pass") throw new Error("The rope is not kept");
      return performance.now() - start;
    }, count);
    report(`A rope with ${count} inspections`, time, "ms");
  }
  await page.close();
}

export async function memory() {
  const page = await open("#/elevator/rope", (page) =>
    page.addInitScript(() => {
      const instantiate = WebAssembly.instantiate;
      /** @type {(module: WebAssembly.Module, imports: WebAssembly.Imports) => Promise<WebAssembly.Instance>} */
      const showingMemory = async (module, imports) => {
        const made = await instantiate(module, imports);
        // The parts use the memory of the main file.
        if (made.exports.memory) Object.assign(window, { memory: made.exports.memory });
        return made;
      };
      Object.assign(WebAssembly, { instantiate: showingMemory });
    }),
  );
  await page.locator("#shows-working").check();
  const devtools = await page.context().newCDPSession(page);
  for (const [edits, total] of [
    [200, 200],
    [800, 1000],
  ]) {
    const wasmBytes = await page.evaluate(async (edits) => {
      const ids = ["rope.diameter", "rope.count"];
      for (let edit = 0; edit < edits; edit++) {
        const input = /** @type {HTMLInputElement} */ (document.getElementById(`input-${ids[edit % 2]}`));
        input.value = edit % 50 === 0 ? "x" : String(4 + (edit % 13));
        for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
        await new Promise((done) => setTimeout(done));
      }
      return Reflect.get(window, "memory").buffer.byteLength;
    }, edits);
    await devtools.send("HeapProfiler.collectGarbage");
    report(`Wasm memory after ${total} edits`, wasmBytes / 1e6, "MB", { most: 32 });
    report(`JavaScript heap after ${total} edits`, (await devtools.send("Runtime.getHeapUsage")).usedSize / 1e6, "MB");
    report(`DOM nodes after ${total} edits`, (await devtools.send("Memory.getDOMCounters")).nodes, "");
  }
  await page.close();
}

export async function liftLog() {
  for (const rows of [200_000, 400_000]) {
    const page = await open("#/crane-rope/methods");
    await page.getByRole("button", { name: "Read a lift log" }).click();
    const lines = Array.from({ length: rows }, (_, row) => `${row};21/12/2026 08:15;${(row * 7) % 5000},5`);
    const time = await page.evaluate(
      async (text) => {
        const picker = /** @type {HTMLInputElement} */ (document.querySelector(".importer input"));
        const files = new DataTransfer();
        files.items.add(new File([text], "log.csv"));
        picker.files = files.files;
        const start = performance.now();
        picker.dispatchEvent(new Event("change", { bubbles: true }));
        while (!document.querySelector(".importer table")) await new Promise((done) => setTimeout(done));
        return performance.now() - start;
      },
      `No;Waktu;Beban (kg)\n${lines.join("\n")}`,
    );
    report(`Lift log of ${rows} rows`, time, "ms", { most: rows / 200 });
    await page.close();
  }
}
