import { availableParallelism } from "node:os";
import { InputError, nearest, quote } from "../../scenario/errors.ts";
import { compareWithPaper, GROUPS, ROW_NAMES } from "../../studies/paper/compare.ts";
import { formatTable } from "../../studies/paper/table.ts";
import type { Command } from "../command.ts";
import { parseJobs, simulateAll } from "../threads.ts";

/** Each thread holds its own MuJoCo, so the default stops here. */
const USUAL_JOBS = 8;
/** Progress is reported about this many times. */
const REPORTS = 20;

const NOTE = `Each run lasts 20 s. The speed error is the mean of |Ly − desired Ly| / (mass × CoM height) from the fifth
landing on; the paper does not say how it averages its own. Trim is our addition to the paper's law.`;

export const paperCommand: Command = {
  help: "Run the paper's cases on both models, and print its figures beside ours",
  flags: {
    json: { help: "Print the rows as JSON, and nothing else" },
    only: { value: "name", help: `Only a preset or group: ${GROUPS.join(", ")}. Repeatable` },
    jobs: { value: "number", help: `How many to run at once; otherwise one for each core, up to ${USUAL_JOBS}` },
  },
  async run({ flags }, { print, warn }) {
    const names = flags.get("only")?.flatMap((list) => list.split(",").map(checkName)) ?? GROUPS;
    const jobs = parseJobs(flags.get("jobs")?.at(-1), Math.min(availableParallelism(), USUAL_JOBS));
    const comparison = await compareWithPaper(names, (scenarios) => {
      const total = scenarios.length;
      warn(`Running ${total} in full physics…`);
      return simulateAll(scenarios, jobs, (done) => {
        if (done % Math.ceil(total / REPORTS) === 0 || done === total) warn(`${done} of ${total} done`);
      });
    });
    print(flags.has("json") ? JSON.stringify(comparison, null, 2) : `${formatTable(comparison.rows)}\n\n${NOTE}`);
  },
};

function checkName(name: string): string {
  if (ROW_NAMES.includes(name)) return name;
  const guess = nearest(name, ROW_NAMES);
  const advice = guess.close ? `did you mean ${guess.word}?` : `the groups are ${GROUPS.join(", ")}`;
  throw new InputError(`--only is ${quote(name)}, which names no row; ${advice}`);
}
