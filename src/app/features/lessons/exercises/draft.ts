// An exercise as it is being written. The browser keeps all of it but the run.
import { type Exercise, parseExercise } from "../../../../exercises/exercise.ts";
import { parseTypedNumber } from "../../../../scenario/numbers.ts";
import type { Scenario } from "../../../../scenario/schema.ts";
import { recall } from "../../../browser/storage.ts";
import { FIRST_GOAL, type GoalRow } from "./GoalRows.tsx";

export interface Draft {
  title: string;
  text: string;
  duration: string;
  controls: string[];
  goals: GoalRow[];
}

export const DRAFT_KEY = "exerciseDraft";

export function keptDraft(): Draft {
  const kept = recall(DRAFT_KEY) as Draft | null;
  const isWhole =
    Array.isArray(kept?.controls) &&
    Array.isArray(kept.goals) &&
    [kept.title, kept.text, kept.duration].every((part) => typeof part === "string");
  return kept && isWhole ? kept : { title: "", text: "", duration: "20", controls: [], goals: [FIRST_GOAL] };
}

export const draftOf = ({ title, text, scenario, controls, goals }: Exercise): Draft => ({
  title,
  text,
  duration: String(scenario.duration),
  controls,
  goals: goals.flatMap((goal) =>
    (["atLeast", "atMost"] as const).flatMap((bound) =>
      goal[bound] === undefined ? [] : { metric: goal.metric, bound, value: String(goal[bound]) },
    ),
  ),
});

const numberIn = (typed: string) => parseTypedNumber(typed) ?? typed;

export const exerciseOf = ({ duration, goals, ...rest }: Draft, scenario: Scenario): Exercise =>
  parseExercise({
    ...rest,
    scenario: { ...scenario, duration: numberIn(duration) },
    goals: goals.map(({ metric, bound, value }) => ({ metric, [bound]: numberIn(value) })),
  });
