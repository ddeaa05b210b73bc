import { Vector3 } from "three";
import { AT } from "../../../simulation/signals.ts";
import type { Track } from "../../player/Track.ts";
import { statureOf } from "./stature.ts";

/**
 * The place in the world that the camera follows. The world is drawn shifted so that this is at the origin,
 * which keeps single precision enough however far the robot walks.
 */
export const focus = new Vector3();

/** The CoM's path is averaged over this long, s, so that the camera does not rock with the steps. */
const WINDOW = 1.6;
const SAMPLES = 16;
/** The average lags by half its window. This share of the lag is made up from the mean velocity. */
const LEAD = 0.8;

/** However the deck moves, the robot stays within this far of the focus, m: sideways, and up or down. */
const LEASH = { level: 0.5, upright: 0.16 };

const held = (place: number, wanted: number, leash: number) => place + leash * Math.tanh((wanted - place) / leash);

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

/** It depends on the playhead alone, so it is the same after a pause or a rewind. */
export function moveFocus(track: Track): void {
  const { frame } = track;
  const stature = statureOf(track.robot);
  const [x, y] = [AT["com.x"], AT["com.y"]].map((signal) =>
    held(frame[signal], smoothed(track, signal), stature * LEASH.level),
  );
  const tilt =
    frame[AT["place.y"]] * Math.sin(frame[AT["deck.roll"]]) - frame[AT["place.x"]] * Math.sin(frame[AT["deck.pitch"]]);
  focus.set(x, y, held(frame[AT["deck.z"]] + tilt, 0, stature * LEASH.upright));
}
