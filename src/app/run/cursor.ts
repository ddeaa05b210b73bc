// Moving the one cursor that the scene, the plots and the table share.

import { INSTANT } from "../../gait/timeline.ts";
import { FRAME_RATE } from "../../simulation/signals.ts";
import { useStore } from "../store.ts";
import { now, run, seek } from "./playback.ts";

export const togglePlaying = (): void => useStore.setState(({ playing }) => ({ playing: !playing }));

export function pauseAt(time: number): void {
  if (useStore.getState().playing) useStore.setState({ playing: false });
  seek(time);
}

export const stepFrames = (count: number): void => pauseAt((Math.round(now() * FRAME_RATE) + count) / FRAME_RATE);

/** The last frame of a step, in which the foot is about to land. */
export const justBefore = (landingTime: number): number =>
  (Math.ceil(landingTime * FRAME_RATE - 1e-6) - 1) / FRAME_RATE;

export function selectStep(index: number): void {
  const landing = run.landing(index);
  if (!landing) return;
  pauseAt(justBefore(landing.time));
  useStore.setState({ selectedStep: index });
}

/** To the next landing or the one before. */
export function stepLandings(direction: 1 | -1): void {
  const lies = ({ time }: { time: number }) => direction * (justBefore(time) - now()) > INSTANT;
  const landing = direction > 0 ? run.steps.find(lies) : run.steps.findLast(lies);
  if (landing) selectStep(landing.index);
  else pauseAt(direction * Infinity);
}
