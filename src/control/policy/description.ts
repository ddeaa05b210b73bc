// A policy's description: what its network is told, and what its output means. Other tools' forms are turned into this one.
import * as z from "zod/mini";
import { InputError, quote } from "../../scenario/errors.ts";
import { lookUp } from "../../scenario/paths.ts";

/** Each term of an observation, and what it holds. Vectors are in the IMU's axes. */
export const TERMS = {
  base_lin_vel: "Velocity, m/s",
  base_ang_vel: "Angular velocity, rad/s",
  projected_gravity: "Which way is down, as a unit vector",
  velocity_commands: "The speeds that are asked for: forward and left, m/s, and turning, rad/s",
  joint_pos_rel: "Each joint's angle from its rest, rad",
  joint_pos: "Each joint's angle, rad",
  joint_vel_rel: "Each joint's speed, rad/s",
  last_action: "The network's last output",
  phase_cos: "The cosine of a clock, at each offset",
  phase_sin: "The sine of a clock, at each offset",
  gait_phase: "The sine and the cosine of a clock, at each offset",
};
export type TermName = keyof typeof TERMS;
export const hasClock = (term: TermName): boolean => term.includes("phase");

const MOST = { history: 200, terms: 100, entries: 500 };

const number = (min: number, max: number) => {
  const error = `must be a number between ${min} and ${max}`;
  return z.number({ error }).check(z.gte(min, { error }), z.lte(max, { error }));
};
const whole = (min: number, max: number) =>
  number(min, max).check(z.multipleOf(1, { error: "must be a whole number" }));
const listOf = <Entry extends z.ZodMiniType>(entry: Entry, most = MOST.entries) =>
  z
    .array(entry, { error: "must be a list" })
    .check(z.minLength(1, { error: "must not be empty" }), z.maxLength(most, { error: `may have at most ${most}` }));
const oneOrEach = (min = -1e9) =>
  z.union([number(min, 1e9), listOf(number(min, 1e9))], { error: "must be one number, or a list of them" });
const text = z.string({ error: "must be text" });
const clip = z.optional(z.tuple([oneOrEach(), oneOrEach()], { error: "must be [least, most]" }));
const object = <Shape extends z.core.$ZodShape>(shape: Shape) => z.strictObject(shape, { error: "must be an object" });

const term = object({
  term: z.enum(Object.keys(TERMS) as [TermName], { error: `must be one of ${Object.keys(TERMS).join(", ")}` }),
  scale: z._default(oneOrEach(), 1),
  /** Before it is scaled. */
  clip,
  /** How many of its values, oldest first; or how many periods old each one is. */
  history: z._default(
    z.union([whole(1, MOST.history), listOf(whole(0, MOST.history))], {
      error: `must be a count up to ${MOST.history}, or a list of ages`,
    }),
    1,
  ),
  frequency: z.optional(number(0.01, 100)),
  offsets: z.optional(listOf(number(-100, 100))),
  /** For a network with several inputs: the place of the one that this goes to. */
  input: z.optional(whole(0, 20)),
});

const schema = object({
  version: z._default(z.literal(1, { error: "must be 1" }), 1),
  name: z.optional(text),
  network: text,
  rate: number(1, 2000),
  timestep: z.optional(number(0.0001, 0.02)),
  /** A number is a place among the model's motors. */
  joints: z.optional(listOf(z.union([text, whole(0, MOST.entries)], { error: "must be a joint's name" }))),
  rest: z.optional(z.union([text, oneOrEach()], { error: "must be a keyframe's name, or an angle for each joint" })),
  imu: z.optional(text),
  observations: listOf(term, MOST.terms),
  /** By `time`, all the terms' oldest values come first. */
  historyBy: z.optional(z.enum(["term", "time"], { error: 'must be "term" or "time"' })),
  /** The place of the network's output that is the action. */
  output: z.optional(whole(0, 20)),
  actionScale: z._default(oneOrEach(), 1),
  /** In place of `rest`, in target = rest + actionScale × action. */
  actionOffset: z.optional(oneOrEach()),
  targetClip: clip,
  stiffness: z.optional(oneOrEach(0)),
  damping: z.optional(oneOrEach(0)),
});

export type PolicyDescription = z.output<typeof schema>;
export type Term = PolicyDescription["observations"][number];

export function parseDescription(name: string, input: unknown): PolicyDescription {
  const { data, error } = schema.safeParse(input);
  const [issue] = error?.issues ?? [];
  if (!data) {
    const where = issue.path.join(".") || "it";
    const value = lookUp(input, issue.path);
    throw new InputError(
      issue.code === "unrecognized_keys"
        ? `${name}: ${quote([...issue.path, issue.keys[0]].join("."))} is an unknown key`
        : `${name}: ${where} is ${value === undefined ? "missing" : quote(value)}; it ${issue.message}`,
    );
  }
  const untimed = data.observations.findIndex((one) => hasClock(one.term) && one.frequency === undefined);
  if (untimed >= 0) throw new InputError(`${name}: observations.${untimed} is a clock, and needs a frequency`);
  if ((data.stiffness === undefined) !== (data.damping === undefined))
    throw new InputError(
      `${name}: stiffness and damping go together; give both, or neither for the model's own servos`,
    );
  return data;
}

/** How many periods old each of a term's values is, in the order of the input. */
export const agesOf = ({ history }: Pick<Term, "history">): number[] =>
  typeof history === "number" ? Array.from({ length: history }, (_, i) => history - 1 - i) : history;

/** Of one of its values, for a policy of that many joints. */
export const widthOf = ({ term, offsets = [0] }: Pick<Term, "term" | "offsets">, joints: number): number =>
  hasClock(term) ? offsets.length * (term === "gait_phase" ? 2 : 1) : /^(joint|last)/.test(term) ? joints : 3;

export const sizeOf = (term: Term, joints: number): number => widthOf(term, joints) * agesOf(term).length;
