import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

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
