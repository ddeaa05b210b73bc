// Input-output linearisation: the torques under which each output's error h obeys
//
//     h'' = −STIFFNESS · h − DAMPING · h'
//
// That is exact if the controller's dynamics are, and no motor is at its limit.

import { OUTPUTS } from "./equations.ts";
import { InverseDynamics } from "./inverseDynamics.ts";
import { DAMPING, STIFFNESS } from "./ioGains.ts";
import type { TrackingLaw } from "./law.ts";
import type { DigitTask } from "./task.ts";

const wanted = new Float64Array(OUTPUTS);

export class IoTracker implements TrackingLaw {
  private readonly dynamics: InverseDynamics;

  constructor(private readonly task: DigitTask) {
    this.dynamics = new InverseDynamics(task);
  }

  track(torques: Float64Array): void {
    const { accelerations, errors, errorRates } = this.task;
    for (let i = 0; i < OUTPUTS; i++) wanted[i] = accelerations[i] - STIFFNESS * errors[i] - DAMPING * errorRates[i];
    this.dynamics.solve(torques, wanted);
  }
}
