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

interface Phasor {
  time: number;
  cos: number;
  sin: number;
}

const newPhasor = (): Phasor => ({ time: Number.NaN, cos: Number.NaN, sin: Number.NaN });

/** A sum of sinusoids. The pendulum's answer to each is known in closed form. */
export class Waves implements Motion {
  readonly reach: number;
  /** Each wave at the two ends of the last drift. */
  private readonly starts: Phasor[];
  private readonly ends: Phasor[];

  constructor(readonly waves: readonly Wave[]) {
    this.reach = waves.reduce((sum, wave) => sum + Math.abs(wave.amplitude), 0);
    this.starts = waves.map(newPhasor);
    this.ends = waves.map(newPhasor);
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
    for (let i = 0; i < this.waves.length; i++) {
      const wave = this.waves[i];
      const start = Math.max(from, wave.from);
      const end = Math.min(to, wave.until);
      if (start >= end) continue;
      // One drift often starts where the last one did, or where it ended.
      if (this.ends[i].time === start) [this.starts[i], this.ends[i]] = [this.ends[i], this.starts[i]];
      const first = turn(this.starts[i], wave, start);
      // The drift is the particular solution at the end, less the one at the start, both carried freely to `to`.
      const last = turn(this.ends[i], wave, end);
      addParticular(state, wave, rate, last, end === to ? 1 : Math.exp(rate * (to - end)), 1);
      addParticular(state, wave, rate, first, start === from ? wholeGrowth : Math.exp(rate * (to - start)), -1);
    }
  }
}

function turn(out: Phasor, { frequency, phase }: Wave, time: number): Phasor {
  if (out.time === time) return out;
  out.time = time;
  out.cos = Math.cos(frequency * time + phase);
  out.sin = Math.sin(frequency * time + phase);
  return out;
}

/** `growth` is e^(rate · t), for the time t over which the solution is then left to itself. */
function addParticular(state: PlaneState, wave: Wave, rate: number, at: Phasor, growth: number, sign: number): void {
  const { amplitude, frequency } = wave;
  const gain = (sign * amplitude) / (frequency * frequency + rate * rate);
  addCarried(state, -gain * frequency * frequency * at.cos, -gain * rate * rate * frequency * at.sin, rate, growth);
}
