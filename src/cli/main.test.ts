import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { file, folder } from "../testing/terminal.ts";

const MAIN = fileURLToPath(new URL("main.ts", import.meta.url));
const LONG_RUN = ["run", "case-d", "--json", "--set", "duration=3600"];

const start = (args) => spawn(process.execPath, ["--import", "tsx", MAIN, ...args]);

async function ending(child) {
  const [err, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  return { status, err };
}

test("megabytes of JSON come through a pipe whole", { tags: "long" }, async () => {
  const child = start(LONG_RUN);
  const [out, end] = await Promise.all([text(child.stdout), ending(child)]);
  expect(end).toEqual({ status: 0, err: "" });
  expect(JSON.parse(out).landings).toHaveLength(9000);
});

test("a reader that leaves early ends the run quietly", { tags: "long" }, async () => {
  const child = start(LONG_RUN);
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await ending(child)).toEqual({ status: 0, err: "" });
});

test("a pipe that never ends is refused at the limit, with status 2 and no stack", { tags: "long" }, async () => {
  const child = start(["run", "-"]);
  // The pipe breaks when the reader gives up, which is the point.
  child.stdin.on("error", () => {}).write(Buffer.alloc(9e6, " "));
  expect(await ending(child)).toEqual({ status: 2, err: "sealegs: Standard input is too large; the limit is 8 MB\n" });
});

test("Ctrl+C in the middle of --out leaves the older file, and nothing beside it", { tags: "long" }, async () => {
  const out = file("walk.csv", "older");
  const child = start([...LONG_RUN, "--out", out]);
  // The run itself is over in a second, and writing its hour of frames takes a minute.
  await setTimeout(4000);
  child.kill("SIGINT");
  expect((await once(child, "close"))[1]).toBe("SIGINT");
  expect([readdirSync(folder), readFileSync(out, "utf8")]).toEqual([["walk.csv"], "older"]);
});
