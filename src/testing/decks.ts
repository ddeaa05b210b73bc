// Reading a file as a deck, as the command line does, and measuring what came out.

import { DECK_AXES } from "../deck/deck.ts";
import { sourceOf } from "../files/contents.ts";
import { chooseParts } from "../files/opening/choosing.ts";
import { openContents } from "../files/opening/open.ts";
import { readClockOf } from "../files/tables/clock.ts";
import { joined } from "../files/tables/join.ts";
import { mean, TAU } from "../math/scalars.ts";
import { excerptOf } from "../recordings/excerpt.ts";
import { deckMappingFor } from "../recordings/mapping.ts";
import { AS_DECK } from "../recordings/use.ts";

export const wave = (amplitude, period, phase = 0) =>
  Object.assign((t) => amplitude * Math.sin((TAU * t) / period + phase), {
    acceleration: (t) => -((TAU / period) ** 2) * amplitude * Math.sin((TAU * t) / period + phase),
    amplitude,
  });

export async function readDeck(name, content, said = {}, window = { start: 0, duration: 10 }) {
  const contents = await openContents(content.read ? content : sourceOf(name, Buffer.from(content)));
  const table = joined(
    name,
    await contents.read(chooseParts(contents, AS_DECK, said), undefined, Object.values(said.columns ?? {})),
  );
  const mapping = deckMappingFor(table, said);
  const { recording, notes } = excerptOf(table, readClockOf(table, mapping.time), mapping, window);
  return { recording, notes: notes.join(" "), mapping, duration: window.duration };
}

/** The axes that stray from `truth` by more than `share` of its size, or by 2 mm or mrad. One that it lacks is still. */
export function wrongAxes({ recording, duration = 10 }, truth, share = 0.03) {
  return DECK_AXES.flatMap((axis) => {
    const errors = recording.time.flatMap((time, i) =>
      time >= 0 && time <= duration ? (recording[axis][i] ?? 0) - (truth[axis]?.(recording.start + time) ?? 0) : [],
    );
    // A length may be from any origin.
    const origin = /roll|pitch/.test(axis) ? 0 : mean(errors);
    const worst = Math.max(...errors.map((error) => Math.abs(error - origin)));
    return worst <= Math.max(0.002, share * (truth[axis]?.amplitude ?? 0))
      ? []
      : `${axis} is out by ${worst.toPrecision(2)}`;
  });
}

/** What a sensor on that deck reports, with z up: its place in the world, its quaternion as x y z w, and what its accelerometer feels. */
export function sensed(truth, t, yaw = 0) {
  const [x, y, z, roll, pitch] = DECK_AXES.map((axis) => truth[axis]?.(t) ?? 0);
  const [ax, ay, az] = ["x", "y", "z"].map((axis) => truth[axis]?.acceleration(t) ?? 0);
  const half = (angle) => [Math.cos(angle / 2), Math.sin(angle / 2)];
  const [[cr, sr], [cp, sp], [cy, sy]] = [roll, pitch, yaw].map(half);
  const inBody = (a, b, c) => {
    const [forward, up] = [a * Math.cos(pitch) - c * Math.sin(pitch), a * Math.sin(pitch) + c * Math.cos(pitch)];
    return [forward, b * Math.cos(roll) + up * Math.sin(roll), up * Math.cos(roll) - b * Math.sin(roll)];
  };
  return {
    position: [x * Math.cos(yaw) - y * Math.sin(yaw), x * Math.sin(yaw) + y * Math.cos(yaw), z],
    angles: [roll, pitch],
    quaternion: [
      sr * cp * cy - cr * sp * sy,
      cr * sp * cy + sr * cp * sy,
      cr * cp * sy - sr * sp * cy,
      cr * cp * cy + sr * sp * sy,
    ],
    felt: inBody(ax, ay, az + 9.81),
    linear: inBody(ax, ay, az),
  };
}

export const csvOf = (header, seconds, rate, row) =>
  `${[header, ...Array.from({ length: Math.round(seconds * rate) + 1 }, (_, i) => row(i / rate, i))].join("\n")}\n`;
