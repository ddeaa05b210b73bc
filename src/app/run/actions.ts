// What a person can do to the run.
import { turned } from "../../math/vectors.ts";
import { InputError } from "../../scenario/errors.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { PRESETS } from "../../scenario/presets.ts";
import type { Change, Push, Scenario } from "../../scenario/schema.ts";
import { AT, FRAME_RATE } from "../../simulation/signals.ts";
import { notify, useStore } from "../store.ts";
import { changeTimeAfter, withChange, withPush } from "./edits.ts";
import { now, run, seek } from "./playback.ts";

/** How long a shove lasts, s: as long as the paper's push. */
const SHOVE_TIME = 0.1;

/** The pushes that came with the scenario. A restart keeps these and forgets the shoves. */
let ownPushes: Push[] = run.scenario.pushes;

/** Bad input becomes a message, and the run stays as it was. */
export function attempt(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify("error", error.message);
  }
}

function begin(scenario: Scenario): void {
  run.reset(scenario);
  seek(0);
  useStore.setState({ scenario, settings: run.epochAt(0).settings, fall: null, playing: true, notice: null });
}

export function open(scenario: Scenario, preset: string | null): void {
  ownPushes = scenario.pushes;
  begin(scenario);
  useStore.setState(({ opened }) => ({ preset, opened: opened + 1 }));
}

export const openPreset = (name: string): void => open(parseScenario(PRESETS[name].scenario), name);

/** From the start, with the settings that are in force now. */
export function restart(): void {
  begin({ ...run.scenario, ...run.epochAt(now()).settings, pushes: ownPushes, changes: [] });
}

function revise(edit: (time: number) => Scenario): void {
  attempt(() => {
    const time = changeTimeAfter(now());
    const scenario = edit(time);
    run.revise(scenario, Math.round(time * FRAME_RATE));
    useStore.setState({ scenario, settings: run.epochAt(now()).settings });
  });
}

/** `set` goes from the dotted path of each setting to its new value. */
export function change(set: Change["set"]): void {
  revise((time) => withChange(run.scenario, run.epochAt(now()).settings, time, set));
}

/** The force is in N along the world's axes, and the height in m above the deck. */
export function shove(x: number, y: number, height = run.settings.robot.comHeight): void {
  const force: Push["force"] = [Math.round(x) + 0, Math.round(y) + 0];
  revise((time) => withPush(run.scenario, { time, duration: SHOVE_TIME, force, height: Number(height.toFixed(2)) }));
}

export function shoveAlongHeading(forward: number, left: number): void {
  const { x, y } = turned(forward, left, run.frame[AT.heading]);
  shove(x, y);
}

export const togglePlaying = (): void => useStore.setState(({ playing }) => ({ playing: !playing }));
