import { useFrame } from "@react-three/fiber";
import { Vector3 } from "three";
import { newSample } from "../../../deck/motion.ts";
import { otherSide } from "../../../digit/body.ts";
import { ANKLE_HEIGHT } from "../../../digit/leg.ts";
import { bezier, SOFT, SWING_HEIGHT } from "../../../gait/bezier.ts";
import { ankleAt, supportIn } from "../../../simulation/frames.ts";
import { AT } from "../../../simulation/signals.ts";
import type { Track } from "../../run/Track.ts";
import { palette } from "../../theme.ts";
import { toDeck } from "../deckFrame.ts";
import { useOwned } from "../useOwned.ts";
import { Polyline } from "./Polyline.ts";
import { soleShape } from "./soleShape.ts";

const PIECES = 24;
const OUTLINE = soleShape(-0.006).getPoints(3);
const UP = new Vector3(0, 0, 1);

const point = new Vector3();
const start = new Vector3();
const goal = new Vector3();
const sample = newSample();

/** In the deck's frame: the planned foothold, and the way that the swing foot still has to go. */
export function PlannedStep({ track }: { track: Track }) {
  const outline = useOwned(() => new Polyline(OUTLINE.length, 2.5));
  const curve = useOwned(() => new Polyline(PIECES, 2.5, true));
  useFrame(() => {
    const { frame } = track;
    const { predicted } = palette();
    outline.visible = curve.visible = !track.hasFallen && Number.isFinite(frame[AT["planned.x"]]);
    goal.set(frame[AT["planned.x"]], frame[AT["planned.y"]], 0.006);
    for (let i = 0; i <= OUTLINE.length; i++) {
      const { x, y } = OUTLINE[i % OUTLINE.length];
      point.set(x, y, 0).applyAxisAngle(UP, frame[AT["planned.yaw"]]).add(goal);
      if (i === 0) outline.begin(point);
      else outline.to(point, predicted);
    }

    const phase = Math.min(frame[AT.phase], 0.99);
    const done = bezier(sample, SOFT, phase).value;
    toDeck(start.fromArray(frame, ankleAt(otherSide(supportIn(frame)))), frame).z -= ANKLE_HEIGHT;
    curve.begin(start);
    for (let i = 1; i <= PIECES; i++) {
      const later = phase + ((1 - phase) * i) / PIECES;
      point.lerpVectors(start, goal, (bezier(sample, SOFT, later).value - done) / (1 - done));
      curve.to(point.setZ(bezier(sample, SWING_HEIGHT, later).value), predicted);
    }
  });
  return (
    <>
      <primitive object={outline} />
      <primitive object={curve} />
    </>
  );
}
