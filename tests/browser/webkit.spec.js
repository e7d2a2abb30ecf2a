import { readdirSync } from "node:fs";
import { expect, serve, test as base } from "./support.js";
import { hasWebKit, startWebKit } from "./webkit.js";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  webkit: async ({}, use) => {
    const webkit = await startWebKit();
    await use(webkit);
    webkit.stop();
  },
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const pages = {};
    const site = await serve({ root: "dist", pages });
    await use({ ...site, pages });
    await site.stop();
  },
});
test.skip(!hasWebKit, "WebKit's driver is not installed");

const shows = (webkit, words) => expect.poll(() => webkit.text().catch(() => ""), { timeout: 60_000 }).toMatch(words);

/** Opens a course page at `course` with the app in a frame, and goes into the frame. */
async function embed(webkit, host, course, attributes = "") {
  const frame = `<iframe ${attributes} src="${host.url}#/lifter?embed=a&lang=en" width="760" height="600"></iframe>`;
  host.pages["/course.html"] = `${frame}<script>onmessage = () => (document.title = "heard")</script>`;
  await webkit.send("url", { url: `${course}course.html` });
  await expect.poll(() => webkit.run(() => document.title), { timeout: 60_000 }).toBe("heard");
  await webkit.send("frame", { id: 0 });
  await shows(webkit, /Pass/);
}

test("WebKit fetches each wasm file once, calculates, sets a fraction and keeps the app", async ({ webkit, host }) => {
  await webkit.send("url", { url: `${host.url}#/crane-rope/rope?lang=en` });
  await shows(webkit, /Ready to work offline/);
  await webkit.run(() => document.getElementById("shows-working").click());
  const isStacked = () => {
    const [above, below] = [...(document.querySelector(".working mfrac")?.children ?? [])].map((part) =>
      part.getBoundingClientRect(),
    );
    return above?.bottom <= below?.top;
  };
  await expect.poll(() => webkit.run(isStacked)).toBe(true);
  await webkit.run(() => {
    const diameter = Object.assign(document.getElementById("input-rope.diameter"), { value: "8" });
    diameter.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await expect
    .poll(() => webkit.run(() => document.querySelector(".verdict-bar").classList.contains("fail")))
    .toBe(true);
  const isWasm = (name) => name.endsWith(".wasm");
  const fetched = host.sent.map(({ path }) => path.slice(1)).filter(isWasm);
  expect(fetched.sort()).toEqual(readdirSync("dist").filter(isWasm).sort());
});

test("in WebKit a frame sandboxed to scripts goes on to the single file", async ({ webkit, host }) => {
  await embed(webkit, host, host.url, 'sandbox="allow-scripts"');
  expect(await webkit.run(() => location.pathname)).toBe("/katrol.html");
});

test("in WebKit an embed on another site says that it keeps nothing, and one on the same site does not", async ({
  webkit,
  host,
}) => {
  await embed(webkit, host, host.url);
  expect(await webkit.text()).not.toContain("Not saved");
  await embed(webkit, host, host.url.replace("127.0.0.1", "localhost"));
  expect(await webkit.text()).toContain("Not saved");
});
