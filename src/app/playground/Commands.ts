// The workspace's actions, done at the playhead. Bad input becomes a message, and the work stays as it was.

import { Timeline } from "../../gait/timeline.ts";
import type { XY } from "../../math/vectors.ts";
import { turned } from "../../math/vectors.ts";
import { withRobot } from "../../robots/settings.ts";
import type { Biped } from "../../scenario/bipedSchema.ts";
import { fieldOf } from "../../scenario/fields.ts";
import { schemaAt } from "../../scenario/paths.ts";
import { PRESETS } from "../../scenario/presets/index.ts";
import type { Change, Scenario } from "../../scenario/schema.ts";
import { AT } from "../../simulation/signals.ts";
import type { Player } from "../player/Player.ts";
import * as actions from "../workspace/actions.ts";
import type { Robots } from "../workspace/Robots.ts";
import { shovesFor } from "../workspace/shoves.ts";
import type { Comparison, LessonPlan, OpenLog, Workspace } from "../workspace/Workspace.ts";
import { presetScenario } from "../workspace/Workspace.ts";
import type { WorkspaceStore } from "../workspace/WorkspaceStore.ts";
import type { View } from "./View.ts";

/** The code that the person wrote and ran, or agreed to, so that a reload does not ask again. */
export interface Trusted {
  has(code: string): boolean;
  add(code: string): void;
}

function nameOfChange(set: Change["set"]): string {
  const [path] = Object.keys(set);
  const field = fieldOf(schemaAt(path.split(".")));
  return `the change to ${field ? `“${field.label}”` : path}`;
}

export class Commands {
  constructor(
    private readonly workspace: WorkspaceStore,
    private readonly player: Player,
    private readonly view: View,
    readonly trusted: Trusted,
    private readonly robots: Robots,
  ) {}

  /** The simulation's settings that are in force, as a run of their own. */
  presentScenario(): Scenario {
    return actions.presentScenario(this.workspace.present.walk, this.moment());
  }

  /** `name` is what Undo calls it. A lesson that is open stays so, but not an exercise. */
  openScenario(name: string, scenario: Scenario): void {
    this.do(name, (workspace) =>
      (workspace.lesson?.task ? actions.openOutsideLessons : actions.open)(workspace, scenario, null),
    );
  }

  /** A run from elsewhere, which goes on from `time`. */
  openRun(name: string, scenario: Scenario, preset: string | null = null, time = 0): void {
    this.do(`opening ${name}`, (workspace) => actions.openOutsideLessons(workspace, scenario, preset));
    if (time > 0) this.player.startAt(time, true);
  }

  /** The robot stays. */
  readonly openPreset = (name: string): void => {
    const [{ biped }, scenario] = [this.workspace.present.walk.scenario, presetScenario(name)];
    this.openRun(PRESETS[name].title, biped ? withRobot(scenario, biped) : scenario, name);
  };

  /** The same walk from its start, by a robot that is at hand. Null is Digit. */
  chooseRobot(biped: Biped | null): void {
    this.do("the change of robot", (workspace) =>
      actions.openOutsideLessons(
        workspace.comparison?.kind === "robot" ? actions.compare(workspace, null) : workspace,
        withRobot(this.presentScenario(), biped),
        workspace.walk.preset,
      ),
    );
  }

  readonly restart = (): void => {
    if (this.workspace.present.log) this.player.replayLog();
    else this.do("the restart", (workspace) => actions.restart(workspace, this.moment()));
  };

  /** It is the simulation that changes, unless a log is shown by itself: then it is what is assumed of the log. */
  change(set: Change["set"]): void {
    if (set.planner === "custom" && !this.workspace.present.walk.scenario.code && !set.code)
      this.view.showDrawer("planner");
    else if (!this.player.simulated) this.do(nameOfChange(set), (workspace) => actions.assume(workspace, set));
    else this.do(nameOfChange(set), (workspace) => actions.change(workspace, set, this.moment()));
  }

  /** The force is in N along the world's axes, and the height in m above the deck. */
  shove(force: XY, height = this.player.run.settings.robot.comHeight): void {
    this.do("the shove", (workspace) => actions.shove(workspace, force, height, this.moment()));
  }

  /** By the usual shove, that many times ahead and to the left. */
  shoveAlongHeading(forward: number, left: number): void {
    const { frame, settings, robot } = this.player.run;
    const { along, across } = shovesFor(robot, settings);
    this.shove(turned(forward * along, left * across, frame[AT.heading]));
  }

  /** The same run with other settings, which goes on from `time`. */
  amend(set: Change["set"], time: number): void {
    this.do(nameOfChange(set), (workspace) => actions.amend(workspace, set));
    this.player.startAt(time, true);
  }

  compare(comparison: Comparison | null): void {
    this.do("the comparison", (workspace) => actions.compare(actions.closeLog(workspace), comparison));
  }

  compareLog(isCompared: boolean): void {
    this.do("the comparison", (workspace) => actions.compareLog(workspace, isCompared));
  }

  openLog(log: OpenLog): void {
    this.do(`opening ${log.source.table.name}`, (workspace) => actions.openLog(workspace, log));
  }

  readonly closeLog = (): void => this.do("closing the log", actions.closeLog);

  /** With `scenario`, it opens on that answer. */
  openLesson(plan: LessonPlan, scenario?: Scenario): void {
    this.view.present(false);
    this.do("opening the lesson", (workspace) => actions.openLesson(workspace, plan, scenario));
  }

  readonly leaveLessons = (): void => this.do("leaving the lessons", actions.leaveLessons);

  /** A robot that a link or a file names is looked for, and otherwise asked for. It is never swapped in silence. */
  async withRobotAtHand(biped: Biped | null, accept: (biped: Biped | null) => void): Promise<void> {
    if (!biped || (await this.robots.find(biped))) return accept(biped);
    this.player.pause();
    this.view.askForRobot({ biped, accept });
  }

  /** Code that arrives in a link or a file runs only after the person has seen it and agreed. */
  withConsent(scenario: Scenario, accept: (scenario: Scenario) => void): void {
    const needsNone = scenario.code === "" || this.trusted.has(scenario.code);
    this.view.askConsent(needsNone ? null : { scenario, accept });
    if (needsNone) accept(scenario);
  }

  private moment(): actions.Moment {
    const { simulated, now } = this.player;
    const { scenario } = this.workspace.present.walk;
    const { settings } = simulated?.epochAt(now) ?? new Timeline(scenario).epoch(scenario.changes.length);
    return { time: now, settings, isStopped: this.player.getState().fault !== null };
  }

  private do(name: string, action: (workspace: Workspace) => Workspace): void {
    try {
      this.workspace.apply(name, action);
    } catch (error) {
      this.view.report(error);
    }
  }
}
