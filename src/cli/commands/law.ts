import { probeLaw } from "../../studies/law/probe.ts";
import type { Command } from "../command.ts";
import { titleOf } from "../loadScenario.ts";
import { prepareScenario, SCENARIO_FLAGS } from "../prepare.ts";
import { READING_FLAGS } from "../recordingFlags.ts";
import { lawText } from "../summary.ts";

const { recording: _, ...FLAGS } = Object.fromEntries(
  Object.entries(SCENARIO_FLAGS).filter(([name]) => !(name in READING_FLAGS)),
);

export const lawCommand: Command = {
  help: "Shove a controller gently on a still deck, and fit the law by which it places its feet",
  operand: "preset or file",
  flags: { json: { help: "Print the fit and its landings as JSON, and nothing else" }, ...FLAGS },
  async run(given, terminal) {
    const law = await probeLaw(await prepareScenario(given, terminal));
    const title = `${titleOf(given.operand)}: ${law.landings} landings on a still deck, under shoves of up to ${Number(law.shoves[0].toPrecision(2))} N.`;
    terminal.print(given.flags.has("json") ? JSON.stringify(law) : `${title}\n\n${lawText(law)}`);
  },
};
