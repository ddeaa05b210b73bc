// What a person has made, as one value that is never changed in place.

import type { Exercise } from "../../exercises/exercise.ts";
import type { Table } from "../../files/tables/table.ts";
import type { Timeline } from "../../gait/timeline.ts";
import type { Replay } from "../../logs/Replay.ts";
import type { Mapping } from "../../logs/targets.ts";
import type { Biped } from "../../scenario/bipedSchema.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { DEFAULT_PRESET, PRESETS } from "../../scenario/presets/index.ts";
import type { Change, Scenario } from "../../scenario/schema.ts";

export interface Walk {
  /** With its changes and shoves. */
  readonly scenario: Scenario;
  /** As it was opened or restarted. Two walks that share this object are one run, edited differently. */
  readonly begun: Scenario;
  /** The preset that it came from. */
  readonly preset: string | null;
}

/** The second run: with the other planner, model, recovery or robot, without the changes from `time` on, or one that was kept. */
export type Comparison =
  | { kind: "baseline" | "model" | "recovery" }
  | { kind: "robot"; biped: Biped | null }
  | { kind: "before"; time: number }
  | { kind: "kept"; name: string; scenario: Scenario };

/** All that it takes to read a log again. */
export interface LogSource {
  /** Only what was read of the file, which may be a thousand times as large. */
  table: Table;
  mapping: Mapping;
  /** Whose log it is. Without one, Digit's. */
  biped?: Biped | null;
}

/** A walk from elsewhere, shown in front of the simulation. */
export interface OpenLog {
  readonly source: LogSource;
  /** What the file tells of its settings, and a guess at the rest. They give its ideal orbit, unless it has its own. */
  readonly assumed: Scenario;
  readonly replay: (timeline: Timeline) => Replay;
  /** The simulation walks beside it. */
  readonly isCompared: boolean;
}

export interface LessonPlan {
  name: string;
  scene: Scenario;
  /** Of playback. */
  speed?: number;
  /** The plot that it puts beside the portraits. */
  figure?: string;
  /** The next time after this one at which playing pauses by itself. */
  stops?(time: number): number;
  /** For an exercise: itself, how a link names it, and the run that the present one becomes with those changes. */
  task?: { exercise: Exercise; link: string; answer(present: Scenario, set: Change["set"]): Scenario };
}

export interface Workspace {
  readonly walk: Walk;
  /** It waits while a log is open. */
  readonly comparison: Comparison | null;
  readonly log: OpenLog | null;
  /** With the walk that the lessons took the place of. */
  readonly lesson: (LessonPlan & { setAside: Pick<Workspace, "walk" | "comparison"> }) | null;
  /** Another number whenever something is opened, as against edited. */
  readonly visit: number;
}

export const walkOf = (scenario: Scenario, preset: string | null): Walk => ({ scenario, begun: scenario, preset });

export const presetScenario = (name: string): Scenario => parseScenario(PRESETS[name].scenario);

/** The comparison that a preset opens with. */
export function comparisonOf(preset: string | null): Comparison | null {
  const kind = preset && PRESETS[preset].compare;
  return kind ? { kind } : null;
}

export const firstWorkspace = (): Workspace => ({
  walk: walkOf(presetScenario(DEFAULT_PRESET), DEFAULT_PRESET),
  comparison: null,
  log: null,
  lesson: null,
  visit: 0,
});
