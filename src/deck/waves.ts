import type { PlaneState } from "./drift.ts";
import { addCarried } from "./drift.ts";
import type { Motion, Sample } from "./motion.ts";

/** `amplitude · cos(frequency · t + phase)`, for `from` ≤ t < `until`. The frequency is in rad/s. */
export interface Wave {
  amplitude: number;
  frequency: number;
  phase: number;
  from: number;
  until: number;
}

/** A sum of sinusoids. The pendulum's answer to each is known in closed form. */
export class Waves implements Motion {
  readonly reach: number;

  constructor(readonly waves: readonly Wave[]) {
    this.reach = waves.reduce((sum, wave) => sum + Math.abs(wave.amplitude), 0);
  }

  sample(out: Sample, time: number): Sample {
    let value = 0;
    let rate = 0;
    let acceleration = 0;
    for (const { amplitude, frequency, phase, from, until } of this.waves) {
      if (time < from || time >= until) continue;
      const angle = frequency * time + phase;
      const position = amplitude * Math.cos(angle);
      value += position;
      rate -= amplitude * frequency * Math.sin(angle);
      acceleration -= position * frequency * frequency;
    }
    out.value = value;
    out.rate = rate;
    out.acceleration = acceleration;
    return out;
  }

  addDrift(state: PlaneState, rate: number, from: number, to: number): void {
    const wholeGrowth = Math.exp(rate * (to - from));
    for (const wave of this.waves) {
      const start = Math.max(from, wave.from);
      const end = Math.min(to, wave.until);
      if (start >= end) continue;
      // The drift is the particular solution at the end, less the one at the start, both carried freely to `to`.
      addParticular(state, wave, rate, end, end === to ? 1 : Math.exp(rate * (to - end)), 1);
      addParticular(state, wave, rate, start, start === from ? wholeGrowth : Math.exp(rate * (to - start)), -1);
    }
  }
}

/** `growth` is e^(rate · t), for the time t over which the solution is then left to itself. */
function addParticular(state: PlaneState, wave: Wave, rate: number, time: number, growth: number, sign: number): void {
  const { amplitude, frequency, phase } = wave;
  const gain = (sign * amplitude) / (frequency * frequency + rate * rate);
  const offset = -gain * frequency * frequency * Math.cos(frequency * time + phase);
  const velocity = -gain * rate * rate * frequency * Math.sin(frequency * time + phase);
  addCarried(state, offset, velocity, rate, growth);
}
