// The package in a course, whose side of SCORM 1.2 is played by scorm-again.
import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { ALLOWED, DIAMETER, POWER, TORQUE, answer, onPaper, question, score, setShaft, signIn } from "./exercises.js";
import { RELEASE, nextRelease } from "./releases.js";
import { button, download, expect, serve, test } from "./support.js";

const PLAYER = `<script src="scorm12.js"></script>
<iframe width="900" height="700"></iframe>
<script>
  function enter(kept) {
    window.API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON(kept);
    window.calls = [];
    for (const name of ["LMSInitialize", "LMSCommit", "LMSFinish"]) API.on(name, () => calls.push(name));
    API.on("LMSCommit", () => (window.committed = JSON.parse(JSON.stringify(API.cmi))));
    document.querySelector("iframe").src = "package/index.html";
  }
</script>`;

/** Sets the shaft in the app at this address, and unpacks its package on a course's own server. */
async function uploadShaft(page, url) {
  await setShaft(page, url);
  const { bytes } = await download(page, () => button(page, "SCORM package for Moodle").click());
  const files = Object.entries(unzipSync(bytes)).map(([name, content]) => [`/package/${name}`, strFromU8(content)]);
  const library = readFileSync("node_modules/scorm-again/dist/scorm12.js", "utf8");
  return serve({
    root: "docs",
    pages: { ...Object.fromEntries(files), "/index.html": PLAYER, "/scorm12.js": library },
  });
}

const firstVisit = (id, name) => ({ core: { student_id: id, student_name: name, entry: "ab-initio" } });
const committed = (page) => page.evaluate(() => window.committed);

async function enter(page, course, kept) {
  await page.goto(course.url);
  await page.evaluate((kept) => window.enter(kept), kept);
  const frame = page.frameLocator("iframe");
  await frame.locator(".givens").waitFor();
  return frame;
}

/** Gives what the course has for the next visit. */
async function leave(page) {
  await page.locator("iframe").evaluate((frame) => (frame.src = "about:blank"));
  await expect
    .poll(() => page.evaluate(() => window.calls.filter((name) => name !== "LMSCommit")))
    .toEqual(["LMSInitialize", "LMSFinish"]);
  const { suspend_data, core } = await committed(page);
  expect(suspend_data.length).toBeLessThanOrEqual(4096);
  expect(core.exit).toBe("suspend");
  const { student_id, student_name, lesson_status, score } = core;
  return { suspend_data, core: { student_id, student_name, lesson_status, score, entry: "resume" } };
}

for (const app of ["index.html", "katrol.html"]) {
  test(`a package made in ${app} reports the score, and resumes where the student stopped`, async ({ page, site }) => {
    const course = await uploadShaft(page, site.url + app);
    let frame = await enter(page, course, firstVisit("2101", "Aminah, Siti"));
    await expect(frame.locator("h1")).toHaveText(["Week 3"]);
    await expect
      .poll(() => committed(page))
      .toMatchObject({ core: { lesson_status: "incomplete", score: { raw: "" } } });
    const siti = await onPaper(frame);
    const torque = siti.torqueOf(siti.designPower);
    await answer(frame, POWER, siti.designPower, "kW");
    await answer(frame, TORQUE, 10 * torque, "N·m");
    await expect(question(frame, TORQUE)).toContainText("Try once more");
    const kept = await leave(page);
    expect(kept.core).toMatchObject({ lesson_status: "incomplete", score: { raw: "25.0", min: "0.0", max: "100.0" } });

    // Another student at the same computer finds nothing of hers.
    frame = await enter(page, course, firstVisit("0072", "Santoso, Budi"));
    await expect(frame.locator(".tries li")).toHaveCount(0);
    expect((await onPaper(frame)).power).not.toBe(siti.power);

    frame = await enter(page, course, kept);
    await expect(score(frame)).toHaveText("25");
    expect((await onPaper(frame)).power).toBe(siti.power);
    await answer(frame, TORQUE, torque, "N·m");
    await expect(question(frame, TORQUE)).toContainText("Right at the second try");
    await answer(frame, ALLOWED, siti.allowed, "MPa");
    await answer(frame, DIAMETER, siti.diameterOf(torque), "mm");
    await expect(score(frame)).toHaveText("75");
    await expect(frame.getByRole("alert")).toHaveCount(0);
    expect((await leave(page)).core).toMatchObject({ lesson_status: "completed", score: { raw: "75.0" } });
    expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
    expect(course.sent.filter(({ path }) => path.startsWith("/package/") && path !== "/package/index.html")).toEqual(
      [],
    );
    await course.stop();
  });
}

test("a package finds the course from a window of its own, and says when an answer is not taken", async ({
  page,
  context,
  site,
}) => {
  const course = await uploadShaft(page, site.url);
  await page.goto(course.url);
  const opening = context.waitForEvent("page");
  await page.evaluate(() => {
    window.API = new window.Scorm12API({ logLevel: 5 });
    window.open("package/index.html");
  });
  const popup = await opening;
  const { designPower } = await onPaper(popup);
  await expect.poll(() => page.evaluate(() => window.API.cmi.core.lesson_status)).toBe("incomplete");
  await page.evaluate(() => (window.API.LMSCommit = () => "false"));
  await answer(popup, POWER, designPower, "kW");
  await expect(popup.getByRole("alert")).toContainText("have not reached the course: 1.");
  const { bytes } = await download(popup, () => button(popup.getByRole("alert"), "Save file").click());
  expect(JSON.parse(bytes).answers).toHaveLength(1);
  await page.evaluate(() => (window.API.LMSCommit = () => "true"));
  await button(popup, "Send again").click();
  await expect(popup.getByRole("alert")).toHaveCount(0);

  await page.goto(`${course.url}package/index.html`);
  await signIn(page, "Siti", "2101");
  await expect(page.getByText("No gradebook was found")).toBeVisible();
  await expect(button(page, "Hand in")).toBeVisible();
  await course.stop();
});

test("a package holds the release that made it, and is refused once the site has another", async ({ page }, info) => {
  const hosted = { root: "dist" };
  const site = await serve(hosted);
  await setShaft(page, site.url);
  await expect(page.getByText("Ready to work offline")).toBeVisible();
  const save = () => button(page, "SCORM package for Moodle").click();
  const packaged = async () => {
    const text = strFromU8(unzipSync((await download(page, save)).bytes)["index.html"]);
    return text.replace(/ data-exercise="[^"]*"/, "");
  };
  await expect(page.locator("html")).toHaveAttribute("data-build", `katrol-${RELEASE}.wasm`);
  expect((await packaged()) === readFileSync("dist/katrol.html", "utf8")).toBe(true);

  hosted.root = nextRelease(info.outputPath("next"));
  const downloads = [];
  page.on("download", (file) => downloads.push(file));
  await save();
  await expect(page.getByText("is not the version of Katrol that is open")).toBeVisible();
  expect(downloads).toEqual([]);
  await button(page, "Update now").click();
  await expect(page.locator("html")).toHaveAttribute("data-build", "katrol-next.wasm");
  expect((await packaged()) === readFileSync(`${hosted.root}/katrol.html`, "utf8")).toBe(true);
  await site.stop();
});
