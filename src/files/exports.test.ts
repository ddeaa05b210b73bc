import schemas from "@foxglove/schemas/jsonschema.js";
import { McapIndexedReader } from "@mcap/core";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { GaitLog } from "../logs/GaitLog.ts";
import { guessMapping, isOurOwn } from "../logs/mapping.ts";
import { presets } from "../scenario/presets/index.ts";
import { simulate } from "../simulation/simulate.ts";
import { traceOf } from "../simulation/trace.ts";
import { readTable } from "./csv/table.ts";
import { writeCsv, writePlotJugglerCsv } from "./csvExport.ts";
import { writeJson } from "./jsonExport.ts";
import { writeMcap } from "./mcap/export.ts";
import { loadZstd } from "./mcap/zstd.ts";

async function written(write, input) {
  const result = await simulate({ ...input, duration: 2 });
  const pieces = [];
  await write(await traceOf(result), (piece) => pieces.push(Buffer.from(piece)), result);
  return { result, bytes: Buffer.concat(pieces) };
}

test.each(["case-d", "full-d"])(
  "the CSV of %s is plain, even, and agrees with the landings",
  { tags: "long" },
  async (name) => {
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
  },
);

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
  const zstd = await loadZstd();
  const decompressHandlers = { zstd: (packed, size) => zstd.decompress(packed, Number(size)) };
  const reader = await McapIndexedReader.Initialize({ readable, decompressHandlers });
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

// The rules of PlotJuggler's CSV loader (csv_parser.cpp and timestamp_parsing.cpp), at their strictest.
function asPlotJuggler(text) {
  const [header, ...rows] = text.trimEnd().split("\n");
  const count = (pattern) => header.match(pattern)?.length ?? 0;
  const separator = count(/ +/g) > count(/,/g) ? " " : ",";
  const names = header.split(separator);
  const kept = rows.map((row) => row.split(separator)).filter((cells) => cells.length === names.length);
  const isText = (i) => !/^[-+]?[\d.,]*$/.test(kept.find((cells) => cells[i] !== "")?.[i] ?? "");
  return { names, rows: kept, texts: names.filter((_, i) => isText(i)) };
}

test.each(["case-d", "full-d"])(
  "PlotJuggler's form of %s has every row, only numbers, and opens here too",
  { tags: "long" },
  async (name) => {
    const [{ bytes }, { bytes: usual }] = [
      await written(writePlotJugglerCsv, presets[name]),
      await written(writeCsv, presets[name]),
    ];
    const { names, rows, texts } = asPlotJuggler(String(bytes));
    expect(rows).toHaveLength(241);
    expect(texts).toEqual([]);
    expect(names).toEqual(expect.arrayContaining(["time[s]", "deck/x[m]", "Ly[kg*m^2*s^-1]"]));
    const before = asPlotJuggler(String(usual));
    expect(before.rows.length === 0 || before.texts.length > 0).toBe(true);
    const [table, plain] = [bytes, usual].map((content) => readTable("walk.csv", content));
    expect(isOurOwn(table)).toBe(true);
    expect(new GaitLog(table, guessMapping(table)).series).toEqual(new GaitLog(plain, guessMapping(plain)).series);
  },
);
