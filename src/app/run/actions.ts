// What a person can do to the run.

import type { GaitLog } from "../../logs/GaitLog.ts";
import type { Replay } from "../../logs/Replay.ts";
import { turned } from "../../math/vectors.ts";
import { usesCode } from "../../scenario/code.ts";
import { InputError } from "../../scenario/errors.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { withValue } from "../../scenario/paths.ts";
import { PRESETS } from "../../scenario/presets/index.ts";
import { type Change, type Push, type Scenario, settingsSchema } from "../../scenario/schema.ts";
import { AT, FRAME_RATE } from "../../simulation/signals.ts";
import { type Comparison, notify, useStore } from "../store.ts";
import { changeTimeAfter, comparedScenario, withChange, withPush } from "./edits.ts";
import { now, other, run, setOther, startAt } from "./playback.ts";

/** How long a shove lasts, s: as long as the paper's push. */
const SHOVE_TIME = 0.1;

/** The pushes that came with the scenario. A restart keeps these and forgets the shoves. */
let ownPushes: Push[] = run.scenario.pushes;

/** Bad input becomes a message, and the run stays as it was. */
export function report(error: unknown): void {
  if (!(error instanceof Error) || error.name !== "InputError") throw error;
  notify("error", error.message);
}

function attempt(action: () => void): void {
  try {
    action();
  } catch (error) {
    report(error);
  }
}

export function compare(comparison: Comparison | null): void {
  setOther(comparison && comparedScenario(run.scenario, comparison));
  useStore.setState({ comparison });
}

function begin(scenario: Scenario): void {
  const { comparison } = useStore.getState();
  run.reset(scenario);
  compare(comparison?.kind === "before" ? null : comparison);
  startAt(0);
  const { settings } = run.epochAt(0);
  useStore.setState({
    scenario,
    settings,
    fall: null,
    playing: true,
    notice: null,
    fault: null,
    selectedStep: null,
    log: null,
  });
}

export function open(scenario: Scenario, preset: string | null): void {
  ownPushes = scenario.pushes;
  begin(scenario);
  useStore.setState(({ opened }) => ({ preset, opened: opened + 1 }));
}

export const openPreset = (name: string): void => open(parseScenario(PRESETS[name].scenario), name);

/** The settings that are in force now, as a run of their own. */
export const presentScenario = (): Scenario => ({
  ...run.scenario,
  ...run.epochAt(now()).settings,
  pushes: ownPushes,
  changes: [],
});

export function restart(): void {
  if (run.replay) replayFrom(0, run.scenario);
  else begin(presentScenario());
  useStore.setState({ playing: true });
}

/** Shows a log in place of the simulation, which is kept as it is. The replay's code loads with the log's. */
export function openLog(log: GaitLog, Kind: typeof Replay): void {
  compare(null);
  replayFrom(0, run.scenario, (timeline) => new Kind(log, timeline));
  useStore.setState(({ opened }) => ({ log, table: null, playing: true, selectedStep: null, opened: opened + 1 }));
}

export const closeLog = (): void => begin(run.scenario);

function replayFrom(time: number, scenario: Scenario, create = run.replay?.on): void {
  run.reset(scenario);
  run.replay = create?.(run.timeline) ?? null;
  startAt(time);
  useStore.setState({ scenario });
}

function revise(edit: (time: number) => Scenario): void {
  const { comparison } = useStore.getState();
  const time = changeTimeAfter(now());
  const scenario = edit(time);
  const frame = Math.round(time * FRAME_RATE);
  run.revise(scenario, frame);
  if (comparison) other?.revise(comparedScenario(scenario, comparison), frame);
  useStore.setState({ scenario, settings: run.epochAt(now()).settings, selectedStep: null });
}

/** `set` goes from the dotted path of each setting to its new value. One that is fixed for a run starts it again. */
export function change(set: Change["set"]): void {
  if (set.planner === "custom" && !run.scenario.code && !set.code) {
    useStore.setState({ drawer: "planner" });
    return;
  }
  // Code is loaded as a run begins, and a run that its code has stopped cannot go on.
  const needsStart = (set.planner === "custom" && !usesCode(run.scenario)) || useStore.getState().fault !== null;
  const isLive =
    !needsStart && Object.keys(set).every((path) => Object.hasOwn(settingsSchema.shape, path.split(".")[0]));
  const afresh = () =>
    parseScenario(Object.entries(set).reduce((all, [path, value]) => withValue(all, path, value), presentScenario()));
  attempt(() => {
    if (run.replay) replayFrom(now(), afresh());
    else if (isLive) revise((time) => withChange(run.scenario, run.epochAt(now()).settings, time, set));
    else begin(afresh());
  });
}

/** The force is in N along the world's axes, and the height in m above the deck. */
export function shove(x: number, y: number, height = run.settings.robot.comHeight): void {
  const push = {
    duration: SHOVE_TIME,
    force: [Math.round(x) + 0, Math.round(y) + 0],
    height: Number(height.toFixed(2)),
  };
  attempt(() => {
    if (run.replay) throw new InputError("A log cannot be shoved. Close it to go back to the simulation.");
    revise((time) => withPush(run.scenario, { time, ...push } as Push));
  });
}

export function shoveAlongHeading(forward: number, left: number): void {
  const { x, y } = turned(forward, left, run.frame[AT.heading]);
  shove(x, y);
}
