// In a comparison each robot has a lane of the first one's deck.
import { Matrix4 } from "three";
import { AT } from "../../../simulation/signals.ts";
import type { Track } from "../../player/Track.ts";
import { deckMatrix } from "./deckFrame.ts";
import { smoothed } from "./focus.ts";

/** Two robots walk this far apart, m. */
export const LANE_WIDTH = 1.2;
/** The second is moved back by whole multiples of these, m, when it would otherwise leave the picture. */
export const WRAPS = { scene: { x: 3, y: 1 }, diagram: { x: 1, y: 0.5 } };
type Wrap = (typeof WRAPS)["scene"];

const step = new Matrix4();

/** How far `track` is moved back along that axis of the deck, m. */
export function wrapped(track: Track, main: Track, wrap: Wrap, axis: "x" | "y"): number {
  const lead = smoothed(track, AT[`place.${axis}`]) - smoothed(main, AT[`place.${axis}`]);
  return wrap[axis] * Math.round(lead / wrap[axis]);
}

/** From the world of `track` to the one on show, which is that of `main`. */
export function laneMatrix(out: Matrix4, track: Track, main: Track, compares: boolean, wrap = WRAPS.scene): Matrix4 {
  if (track === main) step.makeTranslation(0, compares ? -LANE_WIDTH / 2 : 0, 0);
  else step.makeTranslation(-wrapped(track, main, wrap, "x"), LANE_WIDTH / 2 - wrapped(track, main, wrap, "y"), 0);
  return deckMatrix(out, track.frame).invert().premultiply(step).premultiply(deckMatrix(step, main.frame));
}
