import schemas from "@foxglove/schemas/jsonschema.js";
import { McapIndexedReader } from "@mcap/core";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { presets } from "../scenario/presets/index.ts";
import { simulate } from "../simulation/simulate.ts";
import { traceOf } from "../simulation/trace.ts";
import { writeCsv } from "./csvExport.ts";
import { writeJson } from "./jsonExport.ts";
import { writeMcap } from "./mcapExport.ts";

async function written(write, input) {
  const result = await simulate({ ...input, duration: 2 });
  const pieces = [];
  await write(await traceOf(result), (piece) => pieces.push(Buffer.from(piece)), result);
  return { result, bytes: Buffer.concat(pieces) };
}

test.each(["case-d", "full-d"])("the CSV of %s is plain, even, and agrees with the landings", async (name) => {
  const { result, bytes } = await written(writeCsv, presets[name]);
  const [header, ...rows] = String(bytes)
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  expect(header.join()).toMatch(/^time \(s\),[\w .,()^-]+$/);
  expect(new Set(header).size).toBe(header.length);
  expect(header.includes("torque.left-knee (N m)")).toBe(name === "full-d");
  expect(rows).toHaveLength(241);
  expect(
    rows.every(
      (row) => row.length === header.length && row.every((cell) => cell === "nan" || Number.isFinite(Number(cell))),
    ),
  ).toBe(true);
  expect(Number(rows[143][header.indexOf("Ly (kg m^2 s^-1)")])).toBeCloseTo(result.landings[2].Ly, 0);
});

test("the JSON holds the result and every frame", async () => {
  const { result, bytes } = await written(writeJson, presets["case-a"]);
  const { signals, frames, ...rest } = JSON.parse(bytes);
  expect(rest).toEqual(result);
  expect(frames[120][signals.findIndex(({ name }) => name === "deck.x")]).toBeCloseTo(-0.04, 7);
});

test("the official reader reads the MCAP, and every message fits its official schema", async () => {
  const { result, bytes } = await written(writeMcap, presets["full-d"]);
  const readable = {
    size: async () => BigInt(bytes.length),
    read: async (at, size) => bytes.subarray(Number(at), Number(at + size)),
  };
  const reader = await McapIndexedReader.Initialize({ readable });
  const ajv = new Ajv({ strict: false });
  const checks = new Map();
  for (const { id, name, data } of reader.schemasById.values()) {
    const schema = JSON.parse(Buffer.from(data));
    if (name.startsWith("foxglove.")) expect(schema).toEqual(schemas[name.split(".")[1]]);
    checks.set(id, ajv.compile(schema));
  }
  const topics = {};
  for await (const { channelId, data } of reader.readMessages({ validateCrcs: true })) {
    const { topic, schemaId } = reader.channelsById.get(channelId);
    const message = JSON.parse(Buffer.from(data));
    expect(checks.get(schemaId)(message), JSON.stringify(checks.get(schemaId).errors)).toBe(true);
    topics[topic] = [...(topics[topic] ?? []), message];
  }
  expect(checks.get(reader.channelsById.get(0).schemaId)({ transforms: [{ translation: 1 }] })).toBe(false);
  expect(topics["/landings"]).toEqual(result.landings);
  expect(topics["/signals"]).toHaveLength(241);
  const { transforms } = topics["/tf"][60];
  const frames = new Map(transforms.map((transform) => [transform.child_frame_id, transform]));
  expect(frames.get("deck").translation.x).toBeCloseTo(-0.04, 4);
  expect(frames.get("torso").translation.z).toBeCloseTo(0.93, 1);
  expect(topics["/scene"][0].entities.every((entity) => frames.has(entity.frame_id))).toBe(true);
});
