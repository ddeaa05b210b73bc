import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseScenario } from "../scenario/parse.ts";
import { presets } from "../scenario/presets/index.ts";
import { packScenario, readLink, unpackScenario } from "./link.ts";

const scenario = parseScenario({ ...presets.push, changes: [{ time: 1.25, set: { "gait.stepTime": 0.35 } }] });

test("a link brings back the run with its changes and pushes", async () => {
  const packed = await packScenario(scenario);
  expect(packed).toMatch(/^[\w-]+$/);
  expect(await readLink(new URLSearchParams({ run: packed, preset: "push" }))).toEqual({ scenario, preset: "push" });
});

test("a link that is cut or has a wrong character is never read as another run", async () => {
  const packed = await packScenario(scenario);
  await fc.assert(
    fc.asyncProperty(fc.nat(packed.length - 3), fc.constantFrom("A", "z", "%", " ", null), async (at, letter) => {
      fc.pre(letter !== packed[at]);
      const damaged = packed.slice(0, at) + (letter === null ? "" : letter + packed.slice(at + 1));
      const read = await unpackScenario(damaged).catch((error) => error);
      if (read instanceof Error) expect(read.message).toContain("The link is damaged");
      else expect(read).toEqual(scenario);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a small link that unpacks to a huge one is refused", async () => {
  const packed = deflateSync(Buffer.alloc(30_000_000, " ")).toString("base64url");
  await expect(unpackScenario(packed)).rejects.toThrow("too large");
});

test("a link to a preset that does not exist says so", async () => {
  await expect(readLink(new URLSearchParams("preset=constructor"))).rejects.toThrow('"constructor"');
});
