// Moving the one cursor that the scene, the plots and the table share.

import { FRAME_RATE } from "../../simulation/signals.ts";
import { INSTANT } from "../../timeline/Timeline.ts";
import type { Player } from "./Player.ts";

export function pauseAt(player: Player, time: number): void {
  if (player.getState().playing) player.pause();
  player.seek(time);
}

export const stepFrames = (player: Player, count: number): void =>
  pauseAt(player, (Math.round(player.now * FRAME_RATE) + count) / FRAME_RATE);

/** The last frame of a step, in which the foot is about to land. */
export const justBefore = (landingTime: number): number =>
  (Math.ceil(landingTime * FRAME_RATE - 1e-6) - 1) / FRAME_RATE;

export function selectStep(player: Player, index: number): void {
  const landing = player.run.landing(index);
  if (!landing) return;
  pauseAt(player, justBefore(landing.time));
  player.explain(index);
}

/** To the next landing or the one before. */
export function stepLandings(player: Player, direction: 1 | -1): void {
  const { steps } = player.run;
  const lies = ({ time }: { time: number }) => direction * (justBefore(time) - player.now) > INSTANT;
  const landing = direction > 0 ? steps.find(lies) : steps.findLast(lies);
  if (landing) selectStep(player, landing.index);
  else pauseAt(player, direction * Infinity);
}
