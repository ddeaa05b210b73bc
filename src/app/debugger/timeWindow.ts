// The stretch of time that every time plot shows.

import { clamp } from "../../math/scalars.ts";
import type { StepRecord } from "../../simulation/landing.ts";
import { FRAME_RATE, HISTORY_FRAMES } from "../../simulation/signals.ts";
import type { Range } from "../plots/axes.ts";
import { now, redraw, run } from "../run/playback.ts";
import type { Track } from "../run/Track.ts";
import { useStore } from "../store.ts";

const SHORTEST = 0.25;
const LONGEST = HISTORY_FRAMES / FRAME_RATE;
/** While it plays, the cursor stays this far across. */
const PLAYING_AT = 0.9;

let span = 6;
let start = 0;

/** It moves only when the cursor would leave it. */
export function timeWindow(): Range {
  const limit = useStore.getState().playing ? PLAYING_AT : 1;
  if (now() < start - span / 10 || now() > start + 1.1 * span) start = now() - PLAYING_AT * span;
  start = Math.max(run.history.startTime, clamp(start, now() - limit * span, now()));
  return { min: start, max: start + span };
}

/** About the cursor. A factor under 1 zooms in. */
export function zoom(factor: number): void {
  const wanted = clamp(span * factor, SHORTEST, LONGEST);
  start = now() - ((now() - start) * wanted) / span;
  span = wanted;
  redraw();
}

/** The first and the last frame of a track's history that the window shows. */
export function framesInWindow({ history }: Track): [number, number] {
  const { min, max } = timeWindow();
  return [history.indexAt(min), history.indexAt(max + 1 / FRAME_RATE)];
}

export function stepsInWindow({ steps }: Track): StepRecord[] {
  const { min, max } = timeWindow();
  return steps.filter(({ time }) => time >= min && time <= max);
}
