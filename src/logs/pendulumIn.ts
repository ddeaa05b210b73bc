// The pendulum inside a logged body, as the full model senses it: from the support ankle, along and across its foot.
import { vec3 } from "gl-matrix";
import { fallRate } from "../alip/pendulum.ts";
import { limitsFor } from "../alip/stepLimits.ts";
import { median, wrapAngle } from "../math/scalars.ts";
import type { Vec3, XY } from "../math/vectors.ts";
import { newVec3, turned } from "../math/vectors.ts";
import { marginOf, pushMarginOf } from "../measure/margin.ts";
import type { Robot } from "../robots/robot.ts";
import { otherSide } from "../robots/sides.ts";
import type { SignalName } from "../simulation/signals.ts";
import type { Stance } from "./landings.ts";
import type { BodyMotion } from "./motion.ts";

/** D of the capture point at each row, with the support foot's velocity standing for the deck's. */
function leadsOf(times: Float64Array, velocities: Vec3[], rate: number): XY[] {
  const leads: XY[] = [];
  let lead = { x: 0, y: 0 };
  for (let row = times.length - 1; row >= 0; row--) {
    const later = Math.min(row + 1, times.length - 1);
    const kept = Math.exp(-rate * (times[later] - times[row]));
    const carried = (sofar: number, i: number) =>
      kept * sofar + ((1 - kept) * (velocities[row][i] + velocities[later][i])) / 2 / rate;
    lead = { x: carried(lead.x, 0), y: carried(lead.y, 1) };
    leads[row] = lead;
  }
  return leads;
}

/** `deck` is the deck's own place in the world, where the log has it. */
export function pendulumIn(
  robot: Robot,
  times: Float64Array,
  motion: BodyMotion[],
  stances: Stance[],
  deck: (row: number) => XY,
): Map<SignalName, Float64Array> {
  const series = new Map<SignalName, Float64Array>();
  const stanceOf = stances.flatMap((stance) => Array<Stance>(stance.lastRow - stance.firstRow + 1).fill(stance));
  const supports = motion.map(({ feet }, row) => feet[stanceOf[row].support]);
  const height = median(motion.map(({ com }, row) => com[2] - supports[row].ankle[2]));
  const [rate, { mass }] = [fallRate(Math.max(0.05, height)), robot.suits];
  const leads = leadsOf(
    times,
    supports.map(({ velocity }) => velocity),
    rate,
  );
  const usual = median(stances.slice(1).map(({ start }, i) => start - stances[i].start)) ?? robot.suits.stepTime;
  let heading = 0;
  for (const [i, { support, start, firstRow, lastRow }] of stances.entries()) {
    heading += wrapAngle(supports[(firstRow + lastRow) >> 1].yaw - heading);
    const next = stances[i + 1];
    const landed = motion[next?.firstRow ?? lastRow].feet;
    const [x, y] = vec3.subtract(newVec3(), landed[otherSide(support)].ankle, landed[support].ankle);
    const present = { start, end: next?.start ?? Math.max(start + usual, times[lastRow]), rate, heading, support };
    const stepping = {
      state: { present, next: { duration: usual }, recovery: "none" as const },
      limits: limitsFor(robot, "full", height + robot.ankleHeight, usual),
    };
    for (let row = firstRow; row <= lastRow; row++) {
      const [{ com, velocity, spin }, foot] = [motion[row], supports[row]];
      const offset = vec3.subtract(newVec3(), com, foot.ankle);
      const about = vec3.add(
        newVec3(),
        spin,
        vec3.cross(newVec3(), offset, [velocity[0], velocity[1], velocity[2] - foot.velocity[2]]),
      );
      const [along, momentum] = [turned(offset[0], offset[1], -heading), turned(about[0], about[1], -heading)];
      const capture = {
        x: offset[0] + about[1] / height / rate - leads[row].x,
        y: offset[1] - about[0] / height / rate - leads[row].y,
      };
      const place = { x: foot.ankle[0] - deck(row).x, y: foot.ankle[1] - deck(row).y };
      // Where the last step would have landed is not known.
      const margin = next ? marginOf(stepping, times[row], capture, { x, y }) : Number.NaN;
      const planned = next
        ? { x: place.x + x, y: place.y + y, yaw: heading + wrapAngle(landed[otherSide(support)].yaw - heading) }
        : undefined;
      const values: Partial<Record<SignalName, number>> = {
        ...{ x: along.x, y: along.y, Lx: mass * momentum.x, Ly: mass * momentum.y, heading, margin },
        pushMargin: pushMarginOf(margin, { mass, rate }),
        "output.comHeight": offset[2] + robot.ankleHeight,
        ...{ "capture.x": place.x + capture.x, "capture.y": place.y + capture.y },
        ...{ "planned.x": planned?.x, "planned.y": planned?.y, "planned.yaw": planned?.yaw },
      };
      for (const [name, value] of Object.entries(values) as [SignalName, number | undefined][]) {
        if (!series.has(name)) series.set(name, new Float64Array(times.length));
        (series.get(name) as Float64Array)[row] = value ?? Number.NaN;
      }
    }
  }
  return series;
}
