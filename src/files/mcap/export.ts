import schemas from "@foxglove/schemas/jsonschema.js";
import { McapWriter } from "@mcap/core";
import { landingOf } from "../../measure/landing.ts";
import { robotOf } from "../../robots/roster.ts";
import { AT, FRAME_RATE } from "../../simulation/signals.ts";
import type { Trace } from "../../simulation/trace.ts";
import { rounded, type Sink, type TraceColumn, traceColumnsOf } from "../writing.ts";
import { FoxgloveScene } from "./foxglove.ts";
import { fieldNameOf, SIGNALS_SCHEMA_NAME } from "./signals.ts";
import { loadZstd } from "./zstd.ts";

/** Poses are written at 60 Hz, and the signals at every frame. */
const FRAMES_PER_POSE = 2;

const schemaOf = (signals: readonly TraceColumn[]) => ({
  type: "object",
  properties: Object.fromEntries(
    signals.map(({ name, about, unit }) => [
      fieldNameOf(name),
      { type: "number", description: unit ? `${about}, ${unit}` : about },
    ]),
  ),
});
const LANDING_SCHEMA = {
  type: "object",
  properties: {
    support: { type: "string" },
    ...Object.fromEntries(["time", "x", "y", "Lx", "Ly", "stepX", "stepY"].map((name) => [name, { type: "number" }])),
  },
};

const encode = (value: unknown) => new TextEncoder().encode(JSON.stringify(value));

export async function writeMcap({ scenario, logged, moments }: Trace, sink: Sink): Promise<void> {
  const columns = traceColumnsOf({ scenario: { ...scenario, model: "full" }, logged }).map((column) => ({
    ...column,
    field: fieldNameOf(column.name),
  }));
  const scene = new FoxgloveScene(robotOf(scenario));
  let written = 0n;
  const writable = {
    position: () => written,
    async write(bytes: Uint8Array) {
      written += BigInt(bytes.length);
      // The writer reuses its buffer.
      sink(bytes.slice());
    },
  };
  const zstd = await loadZstd();
  const writer = new McapWriter({
    writable,
    compressChunk: (records) => ({ compression: "zstd", compressedData: zstd.compress(records) }),
  });
  await writer.start({ profile: "", library: "sealegs" });
  if (!logged)
    await writer.addMetadata({ name: "sealegs", metadata: new Map([["scenario", JSON.stringify(scenario)]]) });

  const channel = async (topic: string, name: string, schema: object) => {
    const schemaId = await writer.registerSchema({ name, encoding: "jsonschema", data: encode(schema) });
    const channelId = await writer.registerChannel({ topic, schemaId, messageEncoding: "json", metadata: new Map() });
    let sequence = 0;
    return (time: bigint, message: object) =>
      writer.addMessage({ channelId, sequence: sequence++, logTime: time, publishTime: time, data: encode(message) });
  };
  const transforms = await channel("/tf", "foxglove.FrameTransforms", schemas.FrameTransforms);
  const bodies = await channel("/scene", "foxglove.SceneUpdate", schemas.SceneUpdate);
  const rods = await channel("/scene/rods", "foxglove.SceneUpdate", schemas.SceneUpdate);
  const footprints = await channel("/scene/footprints", "foxglove.SceneUpdate", schemas.SceneUpdate);
  const signals = await channel("/signals", SIGNALS_SCHEMA_NAME, schemaOf(columns));
  const steps = await channel("/landings", "sealegs.Landing", LANDING_SCHEMA);

  let count = 0;
  for (const moment of moments) {
    const { frame, landings } = moment;
    const nanoseconds = Math.round(frame[AT.time] * 1e9);
    const time = BigInt(nanoseconds);
    const stamp = { sec: Math.floor(nanoseconds / 1e9), nsec: nanoseconds % 1e9 };
    if (count % FRAMES_PER_POSE === 0) {
      await transforms(time, { transforms: scene.transforms(stamp, frame) });
      await rods(time, { deletions: [], entities: [scene.rods(stamp, frame)] });
    }
    if (count++ % FRAME_RATE === 0) await bodies(time, { deletions: [], entities: scene.bodies(stamp, frame) });
    const known = columns.map(({ field, valueIn }) => [field, rounded(valueIn(moment))]);
    await signals(time, Object.fromEntries(known.filter(([, value]) => Number.isFinite(value))));
    for (const landing of landings) {
      await steps(time, landingOf(landing));
      await footprints(time, { deletions: [], entities: [scene.footprint(stamp, landing)] });
    }
  }
  await writer.end();
}
