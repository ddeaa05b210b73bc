// A file of measurements that a person has given the page.

import { wrap } from "comlink";
import { scenarioAssumedOf } from "../../../logs/facts.ts";
import { GaitLog } from "../../../logs/GaitLog.ts";
import { guessMapping, isOurOwn } from "../../../logs/mapping.ts";
import { Replay } from "../../../logs/Replay.ts";
import { bestFit, fitOf, jointColumnsIn, misfitOf } from "../../../logs/whose.ts";
import { descriptionsAtHand, robotOf } from "../../../robots/roster.ts";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import { InputError } from "../../../scenario/errors.ts";
import type { GivenData, Opened, Read } from "../../../worker/reader.ts";
import { runTask } from "../../browser/task.ts";
import type { Progress } from "../../player/Player.ts";
import type { Playground } from "../../playground/Playground.ts";
import { identified } from "../../workspace/Robots.ts";
import type { LogSource, OpenLog } from "../../workspace/Workspace.ts";

/** The parts that are named, or else the likely ones. Null if the person stopped it. */
export function readInWorker(
  given: GivenData,
  parts: string[] | null,
  biped: Biped | null,
  show: (progress: Progress | null) => void,
): Promise<Opened | null> {
  const worker = new Worker(new URL("../../../worker/reader.ts", import.meta.url), { type: "module", name: "reader" });
  return runTask(worker, `Reading ${given.name}`, show, (onShare) =>
    wrap<Read>(worker)(given, parts, onShare, { biped, robots: descriptionsAtHand() }),
  );
}

export const openLogOf = (
  source: LogSource,
  log = new GaitLog(source.table, source.mapping, source.biped, source.smoothing),
): OpenLog => ({
  source,
  assumed: scenarioAssumedOf(log),
  replay: (timeline) => new Replay(log, timeline),
  isCompared: false,
});

/** The one whose joints it has, or else the one on show. Others are fetched only if that one is no perfect fit. */
async function ownerOf(playground: Playground, { parts }: Opened): Promise<Biped | null> {
  const { robot, scenario } = playground.player.run;
  const [table] = parts
    .flatMap(({ sample }) => (sample && jointColumnsIn(sample).length > 0 ? sample : []))
    .sort((a, b) => jointColumnsIn(b).length - jointColumnsIn(a).length);
  if (!table || fitOf(table, robot) === 1) return scenario.biped;
  const shown = [scenario, playground.player.compared?.scenario ?? scenario].map(({ biped }) => biped);
  const atHand: (Biped | null)[] = [];
  for (const biped of await playground.robots.offered(shown))
    if (await playground.robots.find(biped)) atHand.push(biped);
  const best = bestFit(table, atHand, (biped) => robotOf({ biped }));
  return best === undefined ? scenario.biped : identified(best);
}

export async function openData(playground: Playground, given: GivenData): Promise<void> {
  const { view, commands, player } = playground;
  const opened = await readInWorker(given, null, player.run.scenario.biped, view.showProgress);
  if (!opened) return;
  const biped = await ownerOf(playground, opened);
  const table = given.files.length === 1 && Object.values(opened.tables).find(isOurOwn);
  if (!table) return view.matchColumns({ given, opened, owner: biped });
  const misfit = misfitOf(table, robotOf({ biped }));
  if (misfit)
    throw new InputError(`${given.name} is a log of another robot: ${misfit}. Load its model first, under Robot.`);
  commands.openLog(openLogOf({ table, mapping: guessMapping(table, robotOf({ biped })), biped }));
}
