// In a comparison each robot has a lane of the first one's deck. Places are on that deck, m.
import { Matrix4 } from "three";
import { clamp, lerp } from "../../../math/scalars.ts";
import type { XY } from "../../../math/vectors.ts";
import { AT } from "../../../simulation/signals.ts";
import type { Player } from "../../player/Player.ts";
import type { Track } from "../../player/Track.ts";
import { deckMatrix } from "./deckFrame.ts";
import { smoothed } from "./smoothed.ts";
import { statureOf } from "./stature.ts";

/** Two robots walk this far apart. */
const LANE_WIDTH = 1.2;
/** The second is moved back by whole multiples of these when it would otherwise leave the picture. */
export const WRAPS = { scene: { x: 3, y: 1 }, diagram: { x: 1, y: 0.5 } };

/** For Digit: to either side of its CoM as it walks, and how much farther than the CoM its head is from its feet. */
const BODY = { halfWidth: 0.45, head: 1.75 };
/** Between a fallen robot and the other. */
const CLEARANCE = 0.2;
/** A falling robot's lane has made all its room this long after the fall, s. */
const YIELD_TIME = 0.5;

export interface Lanes {
  /** How far each robot is drawn from where it is. */
  main: XY;
  other: XY;
  /** The part of `other` that only keeps it in the picture. */
  wrapped: XY;
  /** From 0 while both walk to 1 once either is down. */
  fallen: number;
  /** Across the deck: the middle of all that is drawn, and its breadth. */
  middle: number;
  breadth: number;
}

const NOWHERE = { x: 0, y: 0 };

const downness = ({ fall, time }: Track) => (fall ? clamp((time - fall.time) / YIELD_TIME, 0, 1) : 0);

/** From its right to its left. A walking robot's does not rock with its steps. */
function spanOf(track: Track): [number, number] {
  const { frame, robot } = track;
  const [half, place] = [BODY.halfWidth * statureOf(robot), smoothed(track, AT["place.y"])];
  const [com, left, right] = (["com.y", "leftAnkle.y", "rightAnkle.y"] as const).map(
    (name) => frame[AT[name]] - frame[AT["deck.y"]],
  );
  const parts = [com - half, com + half, left, right, lerp((left + right) / 2, com, BODY.head)].filter(Number.isFinite);
  const down = parts.length ? downness(track) : 0;
  if (down === 0) return [place - half, place + half];
  return [lerp(place - half, Math.min(...parts), down), lerp(place + half, Math.max(...parts), down)];
}

/** A robot that falls toward the other slides away as it goes down, so that it lies clear. */
export function lanesOf({ run, other, compared }: Player, wrap = WRAPS.scene): Lanes {
  const middle = smoothed(run, AT["place.y"]);
  const alone = { main: NOWHERE, other: NOWHERE, wrapped: NOWHERE, fallen: 0, middle, breadth: 0 };
  if (!other) return alone;
  if (!compared) return { ...alone, main: { x: 0, y: -LANE_WIDTH / 2 }, breadth: LANE_WIDTH + 2 * BODY.halfWidth };
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const lead = smoothed(other, AT[`place.${axis}`]) - smoothed(run, AT[`place.${axis}`]);
    return wrap[axis] * Math.round(lead / wrap[axis]);
  });
  const [[right, inner], [otherInner, left]] = [spanOf(run), spanOf(other)];
  const [mainDown, otherDown] = [downness(run), downness(other)];
  const fallen = Math.max(mainDown, otherDown);
  const overlap = Math.max(0, inner + CLEARANCE - (otherInner + LANE_WIDTH - y));
  const room = fallen && (fallen * overlap) / (mainDown + otherDown);
  const [mainY, otherY] = [-LANE_WIDTH / 2 - room * mainDown, LANE_WIDTH / 2 - y + room * otherDown];
  return {
    main: { x: 0, y: mainY },
    other: { x: -x, y: otherY },
    wrapped: { x, y },
    fallen,
    middle: lerp(middle, (right + mainY + left + otherY) / 2, fallen),
    breadth: lerp(LANE_WIDTH + 2 * BODY.halfWidth, left + otherY - right - mainY, fallen),
  };
}

const step = new Matrix4();

/** From the world of `track` to the one on show, which is that of `main`. */
export function laneMatrix(out: Matrix4, track: Track, main: Track, lanes: Lanes): Matrix4 {
  const { x, y } = track === main ? lanes.main : lanes.other;
  step.makeTranslation(x, y, 0);
  return deckMatrix(out, track.frame).invert().premultiply(step).premultiply(deckMatrix(step, main.frame));
}

/** A lane's name, which says so once its robot is down. */
export const withFate = (name: string, hasFallen: boolean): string =>
  hasFallen && !/\bfell\b/.test(name) ? `${name}: fell` : name;
