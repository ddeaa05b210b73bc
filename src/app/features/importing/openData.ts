// A file of measurements that a person has given the page.
import { wrap } from "comlink";
import { scenarioAssumedOf } from "../../../logs/facts.ts";
import { GaitLog } from "../../../logs/GaitLog.ts";
import { guessMapping, hasJointsOf, isOurOwn } from "../../../logs/mapping.ts";
import { Replay } from "../../../logs/Replay.ts";
import { descriptionsAtHand } from "../../../robots/roster.ts";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import { InputError } from "../../../scenario/errors.ts";
import type { Opened, Read } from "../../../worker/reader.ts";
import { runTask } from "../../browser/task.ts";
import type { Progress } from "../../player/Player.ts";
import type { Playground } from "../../playground/Playground.ts";
import type { LogSource, OpenLog } from "../../workspace/Workspace.ts";

/** The parts that are named, or else the likely ones. Null if the person stopped it. */
export function readInWorker(
  file: File,
  parts: string[] | null,
  biped: Biped | null,
  show: (progress: Progress | null) => void,
): Promise<Opened | null> {
  const worker = new Worker(new URL("../../../worker/reader.ts", import.meta.url), { type: "module", name: "reader" });
  return runTask(worker, `Reading ${file.name}`, show, (onShare) =>
    wrap<Read>(worker)(file, parts, onShare, { biped, robots: descriptionsAtHand() }),
  );
}

export const openLogOf = (
  source: LogSource,
  log = new GaitLog(source.table, source.mapping, source.biped),
): OpenLog => ({
  source,
  assumed: scenarioAssumedOf(log),
  replay: (timeline) => new Replay(log, timeline),
  isCompared: false,
});

/** A log is taken to be of the robot on show. */
export async function openData({ view, commands, player }: Playground, file: File): Promise<void> {
  const {
    robot,
    scenario: { biped },
  } = player.run;
  const opened = await readInWorker(file, null, biped, view.showProgress);
  if (!opened) return;
  const table = Object.values(opened.tables).find(isOurOwn);
  if (!table) return view.matchColumns(file, opened);
  if (!hasJointsOf(table, robot))
    throw new InputError(
      `${file.name} is a log of another robot than ${robot.name}. Choose that one first, under Robot.`,
    );
  commands.openLog(openLogOf({ table, mapping: guessMapping(table, robot), biped }));
}
