// Copies of the release build, for tests that change what a server holds.
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const RELEASE = readFileSync("dist/worker.js", "utf8").match(/RELEASE = "(\w+)"/)[1];

/** The release build as a later one would be: other names for its files, and a mark in its page. */
export function nextRelease(folder) {
  cpSync("dist", folder, { recursive: true });
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    if (/\.(js|css|html)$/.test(name)) {
      writeFileSync(
        path,
        readFileSync(path, "utf8").replaceAll(RELEASE, "next").replace("<body>", '<body data-release="next">'),
      );
    }
    renameSync(path, join(folder, name.replace(RELEASE, "next")));
  }
  const digest = (name) =>
    `sha256-${createHash("sha256")
      .update(readFileSync(join(folder, name)))
      .digest("base64")}`;
  const worker = readFileSync(join(folder, "worker.js"), "utf8");
  writeFileSync(
    join(folder, "worker.js"),
    worker.replace(/"([^"]+)":"sha256-[^"]+"/g, (_, name) => `"${name}":"${digest(name)}"`),
  );
  return folder;
}
