import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Plugin } from "vite";

/** Every browser that runs the app takes the woff2 fonts. */
const UNUSED = /\.(woff|ttf)$|^sw\.js$/;

const digest = (content: string | Buffer) => createHash("sha256").update(content).digest("base64");

/** Writes the service worker, headed by the list of this build's files with their checksums. */
export const offline = (): Plugin => ({
  name: "offline",
  apply: "build",
  writeBundle({ dir = "" }) {
    const files = readdirSync(dir, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
      .filter((path) => !UNUSED.test(path))
      .sort();
    const list = JSON.stringify(
      Object.fromEntries(files.map((path) => [path, `sha256-${digest(readFileSync(join(dir, path)))}`])),
    );
    const body = readFileSync(new URL("serviceWorker.js", import.meta.url), "utf8");
    writeFileSync(join(dir, "sw.js"), `const FILES = ${list};\nconst VERSION = "${digest(list)}";\n${body}`);
  },
});
