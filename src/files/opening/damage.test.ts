// Every reader, on sound files with seeded damage.
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { uniformAt } from "../../math/random.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { header, mcapOf, xyz, zipOf } from "../../testing/bags.ts";
import { csvOf, readDeck, sensed, wave, wrongAxes } from "../../testing/decks.ts";

const truth = { z: wave(0.2, 5), roll: wave(0.05, 6) };
const pose = (t) => ({ position: xyz(sensed(truth, t).position), orientation: xyz(sensed(truth, t).quaternion) });
const topics = {
  "/pose": { type: "geometry_msgs/PoseStamped", rate: 10, at: (t) => ({ header: header(t), pose: pose(t) }) },
};
const folder = new URL("../../testing/files/", import.meta.url);

/** Those with checksums must also never come back different. */
const SOUND = {
  "zstd chunks": [[await mcapOf(topics, 12, { compression: "zstd", chunkSize: 4000 })], truth],
  "lz4 chunks": [[await mcapOf(topics, 12, { compression: "lz4", encoding: "ros1", chunkSize: 4000 })], truth],
  "a zip": [
    [await zipOf({ "sea.csv": csvOf("time,heave (m),roll (rad)", 12, 10, (t) => [t, truth.z(t), truth.roll(t)]) })],
    truth,
  ],
  "bare messages": [
    await Promise.all(["cdr", "ros1", "json"].map((encoding) => mcapOf(topics, 12, { encoding, useChunks: false }))),
  ],
  "text files": [readdirSync(folder).map((name) => readFileSync(new URL(name, folder)))],
};

const HARMS = {
  flip: (bytes, at, other) =>
    Buffer.concat([bytes.subarray(0, at), Buffer.of(bytes[at] ^ (1 << (other % 8))), bytes.subarray(at + 1)]),
  saturate: (bytes, at, other) =>
    Buffer.from(bytes).fill(other % 2 ? 255 : 0, at, Math.min(bytes.length, at + 1 + (other % 8))),
  cut: (bytes, at) => bytes.subarray(0, at),
  drop: (bytes, at, other) => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + (other % 300))]),
  repeat: (bytes, at, other) => Buffer.concat([bytes.subarray(0, at + (other % 3000)), bytes.subarray(at)]),
};
const harms = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(HARMS)), fc.integer({ min: 0, max: 1e6 }), fc.nat(1e6)),
  { minLength: 1, maxLength: 4 },
);

/** Counts what the readers ask for, which bounds their time and their memory without a clock. */
function metered(bytes) {
  const meter = { calls: 0, bytes: 0 };
  const read = async (offset, length) => {
    const piece = bytes.subarray(offset, offset + length);
    Object.assign(meter, { calls: meter.calls + 1, bytes: meter.bytes + piece.length });
    return piece;
  };
  return { meter, source: { name: "any", size: bytes.length, read } };
}

test.each(Object.entries(SOUND))(
  "damage to %s ends in a result or a clear error",
  { tags: "long" },
  async (_, [files, exactly]) => {
    const outcomes = new Set();
    const check = async (sound, done) => {
      const bytes = done.reduce(
        (sofar, [harm, place, other]) => HARMS[harm](sofar, Math.floor(sofar.length * uniformAt(place, 0)), other),
        sound,
      );
      const { meter, source } = metered(bytes);
      const read = await readDeck("any", source).catch((error) => error);
      outcomes.add(read instanceof Error);
      if (read instanceof Error) expect(read.name, read.stack).toBe("InputError");
      else {
        expect(() => parseScenario({ duration: 10, recording: read.recording })).not.toThrow();
        if (exactly) expect(wrongAxes(read, exactly)).toEqual([]);
      }
      expect(meter.calls).toBeLessThan(100);
      expect(meter.bytes).toBeLessThan(10 * sound.length + 40_000);
      expect(process.memoryUsage.rss()).toBeLessThan(1e9);
    };
    await fc.assert(fc.asyncProperty(fc.constantFrom(...files), harms, check), {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 250),
    });
    expect(outcomes.size).toBe(2);
  },
);
