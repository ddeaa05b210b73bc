import type { Track } from "../../player/Track.ts";

/** The CoM's path is averaged over this long, s, so that the camera does not rock with the steps. */
const WINDOW = 1.6;
const SAMPLES = 16;
/** The average lags by half its window. This share of the lag is made up from the mean velocity. */
const LEAD = 0.8;

export function smoothed({ history, time }: Track, signal: number): number {
  const average = (end: number) => {
    let sum = 0;
    for (let i = 0.5; i < SAMPLES; i++) {
      sum += Math.sin((Math.PI * i) / SAMPLES) ** 2 * history.valueAt(end - (WINDOW * i) / SAMPLES, signal);
    }
    return sum / (SAMPLES / 2);
  };
  const latest = average(time);
  return latest + LEAD * (latest - average(time - WINDOW / 2));
}
