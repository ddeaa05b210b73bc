// A log often has the motors' angles alone, or the joints' alone. The rods give the others.

import { solveInPlace } from "../math/linear.ts";
import { clamp } from "../math/scalars.ts";
import type { Pose } from "../robots/body.ts";
import { JOINTS } from "../robots/digit/body.ts";
import { LEGS } from "../robots/digit/leg.ts";
import { Loop } from "../robots/digit/loops.ts";
import type { Skeleton } from "../robots/Skeleton.ts";
import { SIDES } from "../robots/sides.ts";

const NUDGE = 1e-4;
const ITERATIONS = 4;

const LOOPS = SIDES.map((side) => {
  const leg = LEGS[side];
  const toes = [new Loop(leg.toeA, leg.toeARod, "from"), new Loop(leg.toeB, leg.toeBRod, "from")];
  return { leg, achilles: new Loop(leg.tarsus, leg.achillesRod, "to"), toes };
});

/** Sets the joints of each loop that the log lacks, and leaves `skeleton` on the pose. */
export function closeLoops(pose: Pose, skeleton: Skeleton, isLogged: (joint: number) => boolean): void {
  const { angles } = pose;
  const take = (joint: number, angle: number) => {
    if (!isLogged(joint) && Number.isFinite(angle)) angles[joint] = clamp(angle, JOINTS[joint].low, JOINTS[joint].high);
  };
  for (const { leg, achilles, toes } of LOOPS) {
    if (!isLogged(leg.tarsus)) take(leg.tarsus, achilles.close(skeleton.place(pose)));
    skeleton.place(pose);
    const motorsFor = (pitch: number, roll: number) => {
      skeleton.placeLink(leg.toePitch + 1, pitch);
      skeleton.placeLink(leg.toeRoll + 1, roll);
      return toes.map((loop) => loop.close(skeleton));
    };
    for (let i = 0; i < ITERATIONS && isLogged(leg.toeA) && !isLogged(leg.toePitch); i++) {
      const [pitch, roll] = [angles[leg.toePitch], angles[leg.toeRoll]];
      const [here, pitched, rolled] = [
        motorsFor(pitch, roll),
        motorsFor(pitch + NUDGE, roll),
        motorsFor(pitch, roll + NUDGE),
      ];
      const slopes = Float64Array.from([0, 1].flatMap((k) => [pitched[k] - here[k], rolled[k] - here[k]]));
      const step = Float64Array.from(toes, ({ joint }, k) => NUDGE * (angles[joint] - here[k]));
      solveInPlace(slopes, step, 2);
      take(leg.toePitch, pitch + step[0]);
      take(leg.toeRoll, roll + step[1]);
    }
    for (const [k, angle] of motorsFor(angles[leg.toePitch], angles[leg.toeRoll]).entries()) take(toes[k].joint, angle);
  }
  skeleton.place(pose);
}
