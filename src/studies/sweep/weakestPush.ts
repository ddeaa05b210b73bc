// The largest 0.1 s push that is survived from either side, at every moment of a stride.
import type { Push, Scenario } from "../../scenario/schema.ts";
import { walk } from "../../simulation/simulate.ts";

/** The stride begins here, s, once the start from standing has settled. */
const FROM = 1.6;
/** A push has been survived if the robot walks for this long after it, s. */
const AFTERMATH = 4;
/** N. */
const RESOLUTION = 5;
const STRONGEST = 2560;

/** It tries that many `moments`, evenly spread, and every one of them at the force that it gives. */
export async function weakestPush(scenario: Scenario, axis: "x" | "y", moments: number): Promise<number> {
  const survives = async (trial: number, size: number) => {
    const time = FROM + (2 * scenario.gait.stepTime * (trial >> 1)) / moments;
    const signed = trial % 2 ? size : -size;
    const force: Push["force"] = axis === "x" ? [signed, 0] : [0, signed];
    const pushes = [{ time, duration: 0.1, force, height: scenario.robot.comHeight }];
    return (await walk({ ...scenario, duration: time + AFTERMATH, pushes })).outcome.status === "walked";
  };
  let force = STRONGEST;
  for (let trial = 0, passed = 0; passed < 2 * moments && force > 0; trial = (trial + 1) % (2 * moments), passed++) {
    if (await survives(trial, force)) continue;
    let fell = force;
    for (force = passed = 0; fell - force > RESOLUTION; ) {
      const middle = RESOLUTION * Math.floor((force + fell) / 2 / RESOLUTION);
      if (await survives(trial, middle)) force = middle;
      else fell = middle;
    }
  }
  return force;
}
