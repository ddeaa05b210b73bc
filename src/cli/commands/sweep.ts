import { availableParallelism } from "node:os";
import { lateEventWarnings, warningsFor } from "../../scenario/warnings.ts";
import { cellCount, extremesOf } from "../../studies/sweep/grid.ts";
import { cellsOfShard, parseShard } from "../../studies/sweep/order.ts";
import type { Command } from "../command.ts";
import { titleOf } from "../loadScenario.ts";
import { SCENARIO_FLAGS } from "../prepare.ts";
import { Journal } from "../sweep/Journal.ts";
import { Progress } from "../sweep/Progress.ts";
import { prepareSweep } from "../sweep/prepare.ts";
import { Summary } from "../sweep/Summary.ts";
import { parseJobs, runOnThreads } from "../threads.ts";

export const sweepCommand: Command = {
  help: "Run a scenario over a grid of settings, and print a map",
  operand: "preset or file",
  flags: {
    vary: { value: "path=from:to:count", help: "An axis of the grid, or a list as in planner=drs,static; repeatable" },
    push: { help: "Also find each cell's largest survivable push" },
    json: { help: "Print one line of JSON for each cell, and nothing else" },
    out: { value: "file", help: "Keep finished cells there, and resume from it" },
    shard: { value: "i/n", help: "Run only that share of the grid, counting from 1" },
    jobs: { value: "number", help: "How many to run at once; otherwise one for each core" },
    ...SCENARIO_FLAGS,
  },
  async run(given, terminal) {
    const { flags } = given;
    const { print, warn } = terminal;
    const jobs = parseJobs(flags.get("jobs")?.at(-1), availableParallelism());
    const shard = parseShard(flags.get("shard")?.at(-1) ?? "1/1");
    const sweep = await prepareSweep(given, terminal);
    const warnings = extremesOf(sweep).flatMap((one) => [...warningsFor(one), ...lateEventWarnings(one)]);
    for (const warning of new Set(warnings)) warn(`sealegs: ${warning}`);

    const out = flags.get("out")?.at(-1);
    const journal = out === undefined ? null : new Journal(out, sweep, shard);
    const cells = cellsOfShard(cellCount(sweep.axes), shard);
    const finished = journal?.kept ?? new Map<number, string>();
    const indices = cells.filter((cell) => !finished.has(cell));
    const kept = cells.length - indices.length;
    if (kept > 0) warn(`${out} has ${kept} of the ${cells.length} cells already.`);

    const summary = flags.has("json") ? null : new Summary(sweep);
    const progress = new Progress(cells.length, kept);
    let next = 0;
    /** A cell waits for all those before it. */
    const handOver = () => {
      const lines: string[] = [];
      for (; finished.has(cells[next]); finished.delete(cells[next++])) lines.push(finished.get(cells[next]) as string);
      if (summary) for (const line of lines) summary.add(JSON.parse(line));
      else if (lines.length > 0) {
        if (process.stdout.isTTY) progress.clear();
        print(lines.join("\n"));
      }
    };
    try {
      handOver();
      progress.add(0);
      await runOnThreads(
        {
          job: { sweep },
          indices,
          onResults(results) {
            const lines = results.map(([, cell]) => JSON.stringify(cell));
            journal?.add(lines);
            for (const [i, [index]] of results.entries()) finished.set(index, lines[i]);
            handOver();
            progress.add(results.length);
          },
        },
        jobs,
      );
    } finally {
      progress.clear();
      journal?.close();
    }
    if (summary) print(summary.text(titleOf(given.operand)));
    if (kept > 0 && flags.has("controller"))
      warn(
        `sealegs: ${kept} of these cells are from ${out}, and were not run again. If your program has changed, remove that file.`,
      );
  },
};
