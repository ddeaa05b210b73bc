import { simulate } from "../../simulation/simulate.ts";
import type { Command } from "../command.ts";
import { checkOutput, OUT_FLAG, writeOutput } from "../output.ts";
import { prepareScenario, SCENARIO_FLAGS } from "../prepare.ts";
import { nameOf } from "../readFile.ts";
import { summarise } from "../summary.ts";

export const runCommand: Command = {
  help: "Run a scenario and print a summary",
  operand: "preset or file",
  flags: { json: { help: "Print the whole result as JSON, and nothing else" }, ...SCENARIO_FLAGS, out: OUT_FLAG },
  async run(given, terminal) {
    const { operand, flags } = given;
    const { print, warn } = terminal;
    const outputs = flags.get("out") ?? [];
    for (const path of outputs) checkOutput(path, [operand, ...(flags.get("recording") ?? [])]);
    const result = await simulate(await prepareScenario(given, terminal));
    for (const path of outputs) await writeOutput(path, result);
    if (flags.has("json")) for (const warning of result.warnings) warn(`sealegs: ${warning}`);
    print(
      flags.has("json")
        ? JSON.stringify(result, null, 2)
        : summarise(nameOf(operand).replace(/^https?:.*/s, "The link"), result),
    );
  },
};
