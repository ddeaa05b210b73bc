import type { ScenarioInput } from "../../scenario/schema.ts";
import { simulate } from "../../simulation/simulate.ts";
import type { Command } from "../command.ts";
import { loadScenario } from "../loadScenario.ts";
import { checkOutput, OUT_FLAG, writeOutput } from "../output.ts";
import { applyOverride, SET_FLAG } from "../overrides.ts";
import { summarise } from "../summary.ts";

export const runCommand: Command = {
  help: "Run a scenario and print a summary",
  operand: "preset or file",
  flags: { json: { help: "Print the whole result as JSON, and nothing else" }, set: SET_FLAG, out: OUT_FLAG },
  async run({ operand, flags }, { print, warn }) {
    const outputs = flags.get("out") ?? [];
    for (const path of outputs) checkOutput(path, [operand]);
    const input = (flags.get("set") ?? []).reduce(applyOverride, await loadScenario(operand));
    const result = await simulate(input as ScenarioInput);
    for (const path of outputs) await writeOutput(path, result);
    if (flags.has("json")) for (const warning of result.warnings) warn(`sealegs: ${warning}`);
    print(flags.has("json") ? JSON.stringify(result, null, 2) : summarise(operand, result));
  },
};
