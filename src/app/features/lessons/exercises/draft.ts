// An exercise as it is being written. The browser keeps it, and the one that it last took the place of.

import { parseTypedNumber } from "../../../../scenario/numbers.ts";
import type { Scenario } from "../../../../scenario/schema.ts";
import { type Exercise, parseExercise } from "../../../../studies/exercises/exercise.ts";
import { fingerprintOf } from "../../../../studies/exercises/fingerprint.ts";
import { recall, remember } from "../../../browser/storage.ts";
import { FIRST_GOAL, type GoalRow } from "./GoalRows.tsx";

export interface Draft {
  title: string;
  text: string;
  duration: string;
  controls: string[];
  goals: GoalRow[];
  /** The fingerprint of the exercise that it last was, whose run it can go on starting from. */
  from?: string;
}

export const BLANK: Draft = { title: "", text: "", duration: "20", controls: [], goals: [FIRST_GOAL] };

type Slot = "exerciseDraft" | "earlierExerciseDraft";

/** Also held here, for a browser that has no storage. */
const held: Partial<Record<Slot, Draft>> = {};

export function keptDraft(slot: Slot = "exerciseDraft"): Draft | undefined {
  const kept = (held[slot] ?? recall(slot)) as Draft | null;
  const isWhole =
    Array.isArray(kept?.controls) &&
    Array.isArray(kept.goals) &&
    [kept.title, kept.text, kept.duration].every((part) => typeof part === "string");
  return kept && isWhole ? kept : undefined;
}

/** False if it will be gone when the page closes. */
export function keepDraft(draft: Draft, slot: Slot = "exerciseDraft"): boolean {
  const isStored = remember(slot, draft);
  held[slot] = isStored ? undefined : draft;
  return isStored;
}

export const draftOf = (exercise: Exercise): Draft => ({
  title: exercise.title,
  text: exercise.text,
  duration: String(exercise.scenario.duration),
  controls: exercise.controls,
  from: fingerprintOf(exercise),
  goals: exercise.goals.flatMap((goal) =>
    (["atLeast", "atMost"] as const).flatMap((bound) =>
      goal[bound] === undefined ? [] : { metric: goal.metric, bound, value: String(goal[bound]) },
    ),
  ),
});

const numberIn = (typed: string) => parseTypedNumber(typed) ?? typed;

export const exerciseOf = ({ duration, goals, from: _, ...rest }: Draft, scenario: Scenario): Exercise =>
  parseExercise({
    ...rest,
    scenario: { ...scenario, duration: numberIn(duration) },
    goals: goals.map(({ metric, bound, value }) => ({ metric, [bound]: numberIn(value) })),
  });
