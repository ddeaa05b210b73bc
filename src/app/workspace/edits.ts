// A run is a value: these give the scenario that results from what a person does while it plays.

import { usesCode } from "../../scenario/code.ts";
import { InputError } from "../../scenario/errors.ts";
import { LIMITS } from "../../scenario/limits.ts";
import { applyChange } from "../../scenario/parse.ts";
import type { Change, Push, Scenario, Settings } from "../../scenario/schema.ts";
import { FRAME_RATE } from "../../simulation/signals.ts";
import { CHANGE_GRID } from "../../worker/checkpoints.ts";

/** When something asked for at `time` starts. */
export const changeTimeAfter = (time: number): number =>
  (Math.ceil((time * FRAME_RATE) / CHANGE_GRID - 1e-6) * CHANGE_GRID) / FRAME_RATE + 0;

function refusePast(limit: number, count: number, what: string): void {
  if (count > limit)
    throw new InputError(`A run holds at most ${limit} ${what}. Restart to go on from these settings.`);
}

/** Later changes are dropped, since the run goes on from here. Later pushes stay, so that they can be met again. */
export function withChange(scenario: Scenario, inForce: Settings, time: number, set: Change["set"]): Scenario {
  applyChange(inForce, set);
  const changes = scenario.changes.filter((change) => change.time <= time);
  const last = changes.at(-1);
  if (last?.time === time && canMerge(last.set, set))
    changes[changes.length - 1] = { time, set: { ...last.set, ...set } };
  else changes.push({ time, set });
  refusePast(LIMITS.changes, changes.length, "changes");
  return { ...scenario, changes };
}

/** Where one path lies inside another, the order of the two matters. */
const canMerge = (first: Change["set"], second: Change["set"]) =>
  Object.keys(first).every((a) => Object.keys(second).every((b) => !a.startsWith(`${b}.`) && !b.startsWith(`${a}.`)));

export function withPush(scenario: Scenario, push: Push): Scenario {
  refusePast(LIMITS.pushes, scenario.pushes.length + 1, "pushes");
  return { ...scenario, pushes: [...scenario.pushes, push] };
}

/** Changes closer together than this, s, are one drag of a slider. */
const ONE_GESTURE = 1;

/** When the last change before `time` began, or null if there is none. */
export function lastChangeBefore({ changes }: Scenario, time: number): number | null {
  let index = changes.findLastIndex((change) => change.time <= changeTimeAfter(time));
  const keys = (at: number) => Object.keys(changes[at].set).join();
  while (index > 0 && changes[index].time - changes[index - 1].time < ONE_GESTURE && keys(index) === keys(index - 1))
    index--;
  return index < 0 ? null : changes[index].time;
}

const isSame = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);

/** True if the page would show the one as it shows the other. */
export const isSameRun = (one: Scenario, other: Scenario): boolean =>
  partingTime(one, { ...other, duration: one.duration }) === Infinity;

/** The time from which two scenarios differ, if only their changes and pushes do. Otherwise null. */
export function partingTime(one: Scenario, other: Scenario): number | null {
  const keys = Object.keys(one).filter((key) => key !== "changes" && key !== "pushes") as (keyof Scenario)[];
  if (!keys.every((key) => isSame(one[key], other[key])) || (usesCode(other) && !usesCode(one))) return null;
  const parting = (a: { time: number }[], b: { time: number }[]) => {
    let same = 0;
    while (same < a.length && isSame(a[same], b[same])) same++;
    return Math.min(...[...a.slice(same), ...b.slice(same)].map(({ time }) => time));
  };
  return Math.min(parting(one.changes, other.changes), parting(one.pushes, other.pushes));
}
