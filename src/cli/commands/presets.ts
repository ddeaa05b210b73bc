import { PRESETS } from "../../scenario/presets/index.ts";
import { columns } from "../columns.ts";
import type { Command } from "../command.ts";

export const presetsCommand: Command = {
  help: "List the presets",
  flags: { json: { help: "Print them as JSON, each with its scenario" } },
  run({ flags }, { print }) {
    const all = Object.entries(PRESETS).map(([name, preset]) => ({ name, ...preset }));
    print(flags.has("json") ? JSON.stringify(all, null, 2) : columns(all.map(({ name, watch }) => [name, watch])));
  },
};
