import type { ScenarioInput } from "../../scenario/schema.ts";
import { simulate } from "../../simulation/simulate.ts";
import type { Command } from "../command.ts";
import { loadScenario } from "../loadScenario.ts";
import { applyOverride, SET_FLAG } from "../overrides.ts";
import { summarise } from "../summary.ts";

export const runCommand: Command = {
  help: "Run a scenario and print a summary",
  operand: "preset or file",
  flags: { json: { help: "Print the whole result as JSON, and nothing else" }, set: SET_FLAG },
  async run({ operand, flags }, { print }) {
    const input = (flags.get("set") ?? []).reduce(applyOverride, await loadScenario(operand));
    const result = await simulate(input as ScenarioInput);
    print(flags.has("json") ? JSON.stringify(result, null, 2) : summarise(operand, result));
  },
};
