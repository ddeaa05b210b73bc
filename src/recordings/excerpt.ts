// The part of a recorded file that one run uses, as a scenario carries it.

import { DECK_AXES, perAxis } from "../deck/deck.ts";
import { positionOf } from "../deck/motion.ts";
import { Spline } from "../deck/Spline.ts";
import type { Clock } from "../files/tables/clock.ts";
import { baseName } from "../files/tables/recognise.ts";
import type { Table } from "../files/tables/table.ts";
import { clamp } from "../math/scalars.ts";
import { lastAtMost } from "../math/search.ts";
import { quote } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import type { Scenario } from "../scenario/schema.ts";
import { curvesOf, evenTimes, limitOf, MARGIN } from "./curves.ts";
import { checkMapping } from "./doubts.ts";
import type { DeckMapping } from "./mapping.ts";
import { type Reading, runAround, type Window } from "./series.ts";

export interface Excerpt {
  recording: NonNullable<Scenario["recording"]>;
  /** What was skipped, mended or assumed. */
  notes: string[];
}

const toNanos = (value: number) => Math.round(value * 1e9) / 1e9 + 0;

function assumedUnits({ table, mapping }: Reading): string[] {
  return DECK_AXES.flatMap((axis) => {
    const column = table.columns[mapping[axis]?.column ?? -1];
    return column && !column.unit && !column.impliedUnit
      ? `Read ${quote(column.header)} in ${mapping[axis]?.unit}.`
      : [];
  });
}

export function excerptOf(table: Table, clock: Clock, mapping: DeckMapping, window: Window): Excerpt {
  const notes = [...table.notes, ...clock.notes, ...mapping.notes];
  const reading = { table, clock, mapping, window, notes };
  checkMapping(reading);
  runAround(reading);
  notes.push(...assumedUnits(reading));
  const curves = curvesOf(reading);

  // Every time that any axis has: a spline is not changed by adding points that lie on it.
  const all = Float64Array.from(DECK_AXES.flatMap((axis) => Array.from(curves[axis]?.times ?? [], toNanos))).sort();
  const first = Math.max(0, lastAtMost(all, -MARGIN));
  let time = Array.from(all.subarray(first, lastAtMost(all, window.duration + MARGIN) + 2)).filter(
    (value, i, list) => i === 0 || value - list[i - 1] > 1e-6,
  );
  if (time.length > LIMITS.recordingSamples) {
    const rate = (LIMITS.recordingSamples - 2) / (time[time.length - 1] - time[0]);
    notes.push(
      `Thinned ${time.length} samples to ${Number(rate.toPrecision(3))} a second, since a scenario holds at most ${LIMITS.recordingSamples}.`,
    );
    time = Array.from(evenTimes(time[0], time[time.length - 1], rate), toNanos);
  }
  if (time[0] > 0) time.unshift(0);
  if (time[time.length - 1] < window.duration) time.push(window.duration);

  const axes = perAxis((axis) => {
    const curve = curves[axis];
    if (!curve) return [];
    const spline = Spline.through(curve.times, curve.values);
    return time.map((when) => toNanos(clamp(positionOf(spline, when), -limitOf(axis), limitOf(axis))));
  });
  if (DECK_AXES.every((axis) => axes[axis].every((value, _, all) => value === all[0]))) {
    notes.push("Nothing moves in this window.");
  }
  const name = baseName(table.name).slice(0, LIMITS.nameLength);
  return { recording: { name, start: window.start, time, ...axes }, notes: [...new Set(notes)] };
}

/** With the recording as the deck's whole motion. */
export function onRecording(scenario: Scenario, recording: Excerpt["recording"]): Scenario {
  const kind = scenario.deck.kind === "pontoon" ? "ship" : scenario.deck.kind;
  return { ...scenario, recording, deck: { ...scenario.deck, kind } };
}
