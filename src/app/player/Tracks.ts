// Keeps the main run and the compared one in step with the workspace, simulating again only what has changed.

import type { Scenario } from "../../scenario/schema.ts";
import { FRAME_RATE } from "../../simulation/signals.ts";
import { secondRun } from "../workspace/comparison.ts";
import { partingTime } from "../workspace/edits.ts";
import type { Workspace } from "../workspace/Workspace.ts";
import type { RunListener, Spawn } from "./Run.ts";
import { Run } from "./Run.ts";

/** The same object for as long as the main track shows one run, or one log. */
export const subjectOf = ({ walk, log }: Workspace): object => log?.source ?? walk.begun;

export class Tracks {
  readonly main: Run;
  other: Run | null = null;

  constructor(
    first: Scenario,
    private readonly spawn: Spawn,
    private readonly listener: RunListener,
  ) {
    this.main = new Run(first, spawn, listener);
  }

  get all(): Run[] {
    return this.other ? [this.main, this.other] : [this.main];
  }

  /** Returns those that had to begin again. */
  follow(workspace: Workspace, before: Workspace): Run[] {
    const { main } = this;
    const { log, walk } = workspace;
    const isNew = subjectOf(workspace) !== subjectOf(before);
    const begun = [];
    if (log ? isNew || log.assumed !== main.scenario : isNew || !revised(main, walk.scenario)) {
      main.reset(log?.assumed ?? walk.scenario);
      main.replay = log?.replay(main.timeline) ?? null;
      begun.push(main);
    }
    const second = secondRun(workspace)?.scenario;
    if (!second) {
      this.other?.dispose();
      this.other?.history.release();
      this.other = null;
    } else if (!this.other || isNew || !revised(this.other, second)) {
      this.other?.reset(second);
      this.other ??= new Run(second, this.spawn, this.listener);
      begun.push(this.other);
    }
    return begun;
  }
}

/** False if the run cannot become `scenario` without beginning again. */
function revised(run: Run, scenario: Scenario): boolean {
  const time = run.isBroken && scenario !== run.scenario ? null : partingTime(run.scenario, scenario);
  if (time !== null && time < Infinity) run.revise(scenario, Math.floor(time * FRAME_RATE + 1e-6));
  return time !== null;
}
