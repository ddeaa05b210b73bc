// Assembles a network's input from the readings, term by term.
import { quat, vec3 } from "gl-matrix";
import { clamp, TAU } from "../../math/scalars.ts";
import { newQuat, newVec3 } from "../../math/vectors.ts";
import type { Imu, Readings } from "../../robots/wiring.ts";
import type { Settings } from "../../scenario/schema.ts";
import { velocityCommands, velocityTold } from "../commands.ts";
import type { Binding, BoundTerm } from "./binding.ts";
import type { PolicyDescription, TermName } from "./description.ts";

interface Moment {
  readings: Readings;
  imu: Imu;
  settings: Settings;
  binding: Binding;
  action: ArrayLike<number>;
}

const DOWN = newVec3(0, 0, -1);
const anglesOf = ({ readings }: Moment, { frequency = 0, offsets = [0] }: BoundTerm) =>
  offsets.map((offset) => TAU * (frequency * readings.time + offset));
const pick = (values: Float64Array, { joints }: Binding) => joints.map((joint) => values[joint]);

const READ: Record<TermName, (moment: Moment, term: BoundTerm) => ArrayLike<number>> = {
  base_lin_vel: ({ imu, settings }) => velocityTold(imu, settings),
  base_ang_vel: ({ imu }) => imu.spin,
  projected_gravity: ({ imu }) => vec3.transformQuat(newVec3(), DOWN, quat.conjugate(newQuat(), imu.orientation)),
  velocity_commands: ({ settings }) => velocityCommands(settings),
  joint_pos_rel: ({ readings, binding }) =>
    pick(readings.angles, binding).map((angle, i) => angle - binding.rest[binding.joints[i]]),
  joint_pos: ({ readings, binding }) => pick(readings.angles, binding),
  joint_vel_rel: ({ readings, binding }) => pick(readings.speeds, binding),
  last_action: ({ action }) => action,
  phase_cos: (moment, term) => anglesOf(moment, term).map(Math.cos),
  phase_sin: (moment, term) => anglesOf(moment, term).map(Math.sin),
  gait_phase: (moment, term) => anglesOf(moment, term).flatMap((angle) => [Math.sin(angle), Math.cos(angle)]),
};

/** A stretch of an input: one of a term's values. `from` is its place in a sample. */
interface Stretch {
  age: number;
  from: number;
  width: number;
}

export class Observer {
  /** The newest first. Each has every term's value, in order, and is never changed. */
  samples: readonly Float32Array[] = [];
  /** For each of the network's inputs that is observed, in order. */
  private readonly layouts: Stretch[][];
  private readonly depth: number;
  private readonly width: number;

  constructor(
    private readonly description: PolicyDescription,
    private readonly binding: Binding,
  ) {
    let width = 0;
    const stretches = binding.terms.flatMap((term) => {
      width += term.width;
      return term.ages.map((age) => ({ age, from: width - term.width, width: term.width, input: term.input ?? 0 }));
    });
    if (description.historyBy === "time") stretches.sort((a, b) => b.age - a.age);
    const inputs = [...new Set(stretches.map(({ input }) => input))].sort((a, b) => a - b);
    this.layouts = inputs.map((input) => stretches.filter((one) => one.input === input));
    this.depth = 1 + Math.max(...stretches.map(({ age }) => age));
    this.width = width;
  }

  /** A history starts full of its first value. */
  observe(readings: Readings, settings: Settings, action: ArrayLike<number>): Float32Array[] {
    const { binding } = this;
    const moment = { readings, settings, binding, action, imu: readings.imu(this.description.imu) };
    const sample = new Float32Array(this.width);
    let at = 0;
    for (const term of binding.terms) {
      const values = READ[term.term](moment, term);
      for (let i = 0; i < term.width; i++)
        sample[at++] = term.scale[i] * clamp(values[i], term.clip[0][i], term.clip[1][i]);
    }
    const samples = [sample, ...this.samples.slice(0, this.depth - 1)];
    this.samples = samples;
    return this.layouts.map((layout) => {
      const input = new Float32Array(layout.reduce((sum, { width }) => sum + width, 0));
      let to = 0;
      for (const { age, from, width } of layout) {
        const old = samples[Math.min(age, samples.length - 1)];
        for (let i = 0; i < width; i++) input[to++] = old[from + i];
      }
      return input;
    });
  }
}
