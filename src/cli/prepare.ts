// From a command's operand and flags to the scenario that it runs.
import { onRecording } from "../recordings/excerpt.ts";
import { InputError } from "../scenario/errors.ts";
import { parseScenario } from "../scenario/parse.ts";
import type { Scenario } from "../scenario/schema.ts";
import type { Arguments, Flag, Terminal } from "./command.ts";
import { loadScenario } from "./loadScenario.ts";
import { applyOverride, SET_FLAG } from "./overrides.ts";
import { loadRecording } from "./recording.ts";

export const SCENARIO_FLAGS: Record<string, Flag> = {
  set: SET_FLAG,
  recording: { value: "file", help: "Take the deck's motion from a CSV file, in place of the scenario's" },
  start: { value: "seconds", help: "Begin that far into the recording" },
  column: { value: "axis=header", help: "Correct a guessed column, as in z=heave or x=none; repeatable" },
  unit: { value: "axis=unit", help: "Correct a guessed unit, as in roll=deg or time=ms; repeatable" },
};

const WITHOUT_MOTION = ["sway={}", "sea={}", "recording=null"];

export async function prepareScenario({ operand, flags }: Arguments, terminal: Terminal): Promise<Scenario> {
  const path = flags.get("recording")?.at(-1);
  const stray = ["start", "column", "unit"].find((flag) => flags.has(flag));
  if (path === undefined && stray) throw new InputError(`--${stray} goes with --recording <file>`);
  const overrides = [...(path === undefined ? [] : WITHOUT_MOTION), ...(flags.get("set") ?? [])];
  const scenario = parseScenario(overrides.reduce(applyOverride, await loadScenario(operand)));
  return path === undefined
    ? scenario
    : onRecording(scenario, await loadRecording(path, flags, scenario.duration, terminal));
}
