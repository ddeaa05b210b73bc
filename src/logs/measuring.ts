// Plays a logged body to the meter that measures a run. Only the margin gains from hindsight: where the foot will land.

import { fallRate, newAlipState } from "../alip/pendulum.ts";
import { limitsFor } from "../alip/stepLimits.ts";
import { median } from "../math/scalars.ts";
import type { XY } from "../math/vectors.ts";
import { turned } from "../math/vectors.ts";
import { GaitMeter } from "../measure/GaitMeter.ts";
import type { StepRecord } from "../measure/landing.ts";
import { captureOf, marginOf, pushMarginOf } from "../measure/margin.ts";
import type { BodyMotion } from "../measure/motion.ts";
import { pendulumOf } from "../measure/pendulum.ts";
import type { Gait, Stance } from "../measure/stance.ts";
import type { Lifts } from "../measure/touchdowns.ts";
import { firstSupportIn } from "../measure/touchdowns.ts";
import type { Robot } from "../robots/robot.ts";
import type { SignalName } from "../simulation/signals.ts";
import type { StanceRows } from "./landings.ts";
import type { LoggedMotion } from "./motion.ts";
import { blended } from "./motion.ts";

export interface MeasuredLog {
  stances: StanceRows[];
  steps: StepRecord[];
  series: Map<SignalName, Float64Array>;
}

/** D of the capture point at each row, with the lower foot's velocity standing for the deck's. */
function leadsOf(times: Float64Array, motion: LoggedMotion[], lifts: Lifts[]): XY[] {
  const lower = (row: number) => (lifts[row].left <= lifts[row].right ? "left" : "right");
  const height = median(motion.map(({ com, feet }, row) => com[2] - feet[lower(row)].ankle[2]));
  const rate = fallRate(Math.max(0.05, height));
  const velocity = (row: number) => motion[row].soles[lower(row)].velocity;
  const leads: XY[] = [];
  let lead = { x: 0, y: 0 };
  for (let row = times.length - 1; row >= 0; row--) {
    const later = Math.min(row + 1, times.length - 1);
    const kept = Math.exp(-rate * (times[later] - times[row]));
    const carried = (sofar: number, i: number) =>
      kept * sofar + ((1 - kept) * (velocity(row)[i] + velocity(later)[i])) / 2 / rate;
    lead = { x: carried(lead.x, 0), y: carried(lead.y, 1) };
    leads[row] = lead;
  }
  return leads;
}

function stepsIn(robot: Robot, times: Float64Array, motion: BodyMotion[], lifts: Lifts[], leads: XY[]) {
  let row = 0;
  const motionAt = (time: number) =>
    time >= times[row]
      ? motion[row]
      : blended(motion[row - 1], motion[row], (time - times[row - 1]) / (times[row] - times[row - 1]));
  const meter = new GaitMeter(robot, { motionAt, leadAt: () => leads[row] }, times[0], firstSupportIn(lifts));
  const [stances, steps] = [[{ stance: meter.state.present, firstRow: 0 }], [] as StepRecord[]];
  for (; row < times.length; row++) {
    const step = meter.take(times[row], lifts[row]);
    if (!step) continue;
    steps.push(step);
    stances.push({ stance: meter.state.present, firstRow: row });
  }
  return { stances, steps };
}

export function measureLog(robot: Robot, times: Float64Array, motion: LoggedMotion[], lifts: Lifts[]): MeasuredLog {
  const leads = leadsOf(times, motion, lifts);
  const { stances, steps } = stepsIn(robot, times, motion, lifts, leads);
  const series = new Map<SignalName, Float64Array>();
  const usual = median(steps.map(({ duration }) => duration)) ?? robot.suits.stepTime;
  const pendulum = newAlipState();
  const rows = stances.map(({ stance: present, firstRow }, i): StanceRows => {
    const { support, start, heading, mass, height, rate } = present;
    const [step, lastRow] = [steps.at(i), (stances[i + 1]?.firstRow ?? times.length) - 1];
    const next: Stance = { ...present, duration: usual };
    const gait: Gait = {
      state: { present, next, startPlace: motion[firstRow].place, recovery: "none" },
      limits: limitsFor(robot, "full", present.comHeight, usual),
    };
    const stride = step && turned(step.stepX, step.stepY, heading);
    for (let row = firstRow; row <= lastRow; row++) {
      const { x, y } = pendulumOf(pendulum, times[row], motion[row], present);
      const { place, ankle } = motion[row].feet[support];
      const [along, speed] = [turned(x.offset, y.offset, -heading), turned(x.velocity, y.velocity, -heading)];
      const capture = captureOf(pendulum, rate, leads[row]);
      // The deck's motion after the last step is not known.
      const margin = stride ? marginOf(gait, times[row], capture, stride) : Number.NaN;
      const values: Partial<Record<SignalName, number>> = {
        ...{ x: along.x, y: along.y, Lx: -mass * height * speed.y, Ly: mass * height * speed.x, heading, margin },
        pushMargin: pushMarginOf(margin, present),
        "output.comHeight": motion[row].com[2] - ankle[2] + robot.ankleHeight,
        ...{ "capture.x": place.x + capture.x, "capture.y": place.y + capture.y },
        ...{ "planned.x": stride && place.x + stride.x, "planned.y": stride && place.y + stride.y },
        "planned.yaw": stances[i + 1]?.stance.heading,
      };
      for (const [name, value] of Object.entries(values) as [SignalName, number | undefined][]) {
        if (!series.has(name)) series.set(name, new Float64Array(times.length));
        (series.get(name) as Float64Array)[row] = value ?? Number.NaN;
      }
    }
    return { support, start, firstRow, lastRow };
  });
  return { stances: rows, steps, series };
}
