// An exercise and a hand-in, as files. Keys that this release does not know are ignored. See docs/teaching.md.
import * as z from "zod/mini";
import { withRobotDefaults } from "../../robots/settings.ts";
import { InputError, nearest, quote } from "../../scenario/errors.ts";
import { LIMITS } from "../../scenario/limits.ts";
import { parseScenario, withSettings } from "../../scenario/parse.ts";
import { fieldAt, lookUp, valueAt } from "../../scenario/paths.ts";
import type { Change, Scenario } from "../../scenario/schema.ts";
import type { Goal } from "./goals.ts";
import { MEASURES } from "./measures.ts";

export const EXERCISE_LIMITS = { text: 20_000, controls: 20, goals: 20, handInBytes: 1_000_000, handIns: 2000 };

export interface Exercise {
  version: 1;
  title: string;
  /** Markdown, with TeX between dollar signs. */
  text: string;
  scenario: Scenario;
  /** The paths of all that a student may change. `code` is the planner's. */
  controls: string[];
  goals: Goal[];
}

export interface HandIn {
  version: 1;
  name: string;
  set: Change["set"];
}

const text = (most: number) =>
  z.string({ error: "must be text" }).check(z.maxLength(most, { error: `may have at most ${most} characters` }));
const named = text(LIMITS.nameLength).check(z.trim(), z.minLength(1, { error: "must not be empty" }));
const listOf = <Entry extends z.ZodMiniType>(entry: Entry, most: number) =>
  z
    .array(entry, { error: "must be a list" })
    .check(z.minLength(1, { error: "must not be empty" }), z.maxLength(most, { error: `may have at most ${most}` }));
const bound = z.optional(z.number({ error: "must be a number" }));
const version = z._default(z.literal(1, { error: "must be 1. If a newer Sea Legs wrote this, update yours" }), 1);
const AN_OBJECT = { error: "must be an object" };

const exerciseSchema = z.object(
  {
    version,
    title: named,
    text: z._default(text(EXERCISE_LIMITS.text), ""),
    controls: listOf(text(LIMITS.nameLength), EXERCISE_LIMITS.controls),
    goals: listOf(
      z.strictObject(
        { metric: text(LIMITS.nameLength), atLeast: bound, atMost: bound },
        { error: "may have only metric, atLeast and atMost" },
      ),
      EXERCISE_LIMITS.goals,
    ),
  },
  AN_OBJECT,
);

const handInSchema = z.object({ version, name: named, set: z.record(z.string(), z.unknown(), AN_OBJECT) }, AN_OBJECT);

function checked<Schema extends z.ZodMiniType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const value = lookUp(input, path);
  throw new InputError(`${path.join(".") || "It"} is ${value === undefined ? "missing" : quote(value)}; it ${message}`);
}

/** Says where in the exercise an error lies. */
function within<Value>(where: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${where}: ${error.message}`) : error;
  }
}

function checkGoal({ metric, atLeast, atMost }: Omit<Goal, "metric"> & { metric: string }): void {
  if (!Object.hasOwn(MEASURES, metric))
    throw new InputError(
      `${quote(metric)} is no metric; the nearest is ${nearest(metric, Object.keys(MEASURES)).word}`,
    );
  if (atLeast === undefined && atMost === undefined) throw new InputError("it needs atLeast or atMost");
  if ((atLeast ?? -Infinity) > (atMost ?? Infinity))
    throw new InputError("atLeast is more than atMost, so nothing can pass");
}

function checkControl(path: string, scenario: Scenario): void {
  if (path === "code") return;
  if (/^(changes|recording|biped)\./.test(path)) throw new InputError(`${path} has no control`);
  fieldAt(path);
  withSettings(scenario, { [path]: valueAt(scenario, path) });
}

/** Its robot must be at hand. */
export function parseExercise(input: unknown): Exercise {
  const { controls, goals, ...rest } = checked(exerciseSchema, input);
  const scenario = within("scenario", () => parseScenario(withRobotDefaults(lookUp(input, ["scenario"]) ?? {})));
  for (const [i, goal] of goals.entries()) within(`goals.${i}`, () => checkGoal(goal));
  for (const [i, path] of controls.entries()) within(`controls.${i}`, () => checkControl(path, scenario));
  return { ...rest, scenario, controls: [...new Set(controls)], goals: goals as Goal[] };
}

export function parseHandIn(input: unknown): HandIn {
  // The parsed copy would have lost a key such as __proto__, which is outside the controls like any other.
  return { ...checked(handInSchema, input), set: lookUp(input, ["set"]) as HandIn["set"] };
}

/** Those of its settings that a run has at other values than the exercise began with. */
export function answerIn({ controls, scenario }: Exercise, run: Scenario): HandIn["set"] {
  const differs = (path: string) => valueAt(run, path) !== valueAt(scenario, path);
  // Beside code, the choice of planner is always said.
  const changed = controls.filter((path) => differs(path) || (path === "planner" && differs("code")));
  return Object.fromEntries(changed.map((path) => [path, valueAt(run, path)]));
}

/** The run that is graded. Code that is handed in is the planner, unless the answer itself chooses another. */
export function answered({ controls, scenario }: Exercise, set: HandIn["set"]): Scenario {
  const outside = Object.keys(set).find((path) => !controls.includes(path));
  if (outside !== undefined)
    throw new InputError(`${quote(outside)} may not be changed; only ${controls.join(", ")} may`);
  const missing = Object.keys(set).find((path) => set[path] === null);
  if (missing !== undefined) throw new InputError(`${missing} has no value`);
  return withSettings(scenario, { ...(set.code ? { planner: "custom" } : {}), ...set });
}
