// From the command's operand and flags to a checked sweep.
import { existsSync, statSync } from "node:fs";
import { InputError } from "../../scenario/errors.ts";
import { presets } from "../../scenario/presets/index.ts";
import type { ScenarioInput } from "../../scenario/schema.ts";
import { parseAxis } from "../../studies/sweep/axis.ts";
import { checkAxes, checkSweep, type Sweep } from "../../studies/sweep/grid.ts";
import type { Arguments, Terminal } from "../command.ts";
import { loadScenario } from "../loadScenario.ts";
import { applyOverride } from "../overrides.ts";
import { prepareScenario } from "../prepare.ts";
import { STANDARD_INPUT } from "../readFile.ts";

export async function prepareSweep(given: Arguments, terminal: Terminal): Promise<Sweep> {
  const { operand, flags } = given;
  const axes = (flags.get("vary") ?? []).map(parseAxis);
  if (axes.length === 0) throw new InputError("sweep needs a setting to vary, as in --vary gait.stepTime=0.25:0.6:36");
  checkAxes(axes, flags.has("robot") || !Object.hasOwn(presets, operand));
  // A recording is read once, far enough for the longest run.
  const durations = axes.find(({ path }) => path === "duration")?.values as number[] | undefined;
  const longest = durations ? [`duration=${durations.reduce((a, b) => Math.max(a, b))}`] : [];
  const set = [...(flags.get("set") ?? []), ...longest];
  const scenario = await prepareScenario({ ...given, flags: new Map(flags).set("set", set) }, terminal);

  const varies = (pattern: RegExp) => axes.some(({ path }) => pattern.test(path));
  const movesEvents =
    (scenario.pushes.length > 0 && varies(/^robot\.comHeight$/)) ||
    (scenario.changes.length > 0 && varies(/^(changes|pushes)\./));
  const events = movesEvents ? await eventsAsWritten(given) : {};
  const sweep = { scenario: { ...scenario, ...events }, axes, push: flags.has("push") };
  checkSweep(sweep);
  return sweep;
}

/** Checking sorts the changes and gives each push the CoM's height. A cell that moves either must start from before that. */
async function eventsAsWritten({ operand, flags }: Arguments): Promise<Pick<ScenarioInput, "pushes" | "changes">> {
  if (operand === STANDARD_INPUT || (/[/\\]/.test(operand) && existsSync(operand) && !statSync(operand).isFile())) {
    throw new InputError("This sweep moves the scenario's pushes or changes, so it needs a file rather than a pipe");
  }
  const { pushes, changes } = (flags.get("set") ?? []).reduce(
    applyOverride,
    await loadScenario(operand),
  ) as ScenarioInput;
  return { pushes, changes };
}
