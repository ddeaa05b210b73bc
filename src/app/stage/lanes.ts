// In a comparison each robot has a lane of the first one's deck.
import { Matrix4 } from "three";
import { AT } from "../../simulation/signals.ts";
import type { Track } from "../run/Track.ts";
import { deckMatrix } from "./deckFrame.ts";
import { smoothed } from "./focus.ts";

/** Two robots walk this far apart, m. */
export const LANE_WIDTH = 1.2;
/** The second is moved back by whole multiples of these, m, when it would otherwise leave the picture. */
const WRAP = { x: 3, y: 1 };

const step = new Matrix4();

/** From the world of `track` to the one on show, which is that of `main`. */
export function laneMatrix(out: Matrix4, track: Track, main: Track, compares: boolean): Matrix4 {
  const wrap = (axis: "x" | "y") => {
    const lead = smoothed(track, AT[`place.${axis}`]) - smoothed(main, AT[`place.${axis}`]);
    return WRAP[axis] * Math.round(lead / WRAP[axis]);
  };
  if (track === main) step.makeTranslation(0, compares ? -LANE_WIDTH / 2 : 0, 0);
  else step.makeTranslation(-wrap("x"), LANE_WIDTH / 2 - wrap("y"), 0);
  return deckMatrix(out, track.frame).invert().premultiply(step).premultiply(deckMatrix(step, main.frame));
}
