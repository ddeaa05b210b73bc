import { proxy, wrap } from "comlink";
import { CSV_LIMITS } from "../../../files/csv/limits.ts";
import type { Table } from "../../../files/csv/table.ts";
import { checkFileSize } from "../../../files/json.ts";
import { scenarioAssumedOf } from "../../../logs/facts.ts";
import { GaitLog } from "../../../logs/GaitLog.ts";
import { guessMapping, isOurOwn } from "../../../logs/mapping.ts";
import { Replay } from "../../../logs/Replay.ts";
import { InputError } from "../../../scenario/errors.ts";
import type { Read } from "../../../worker/reader.ts";
import type { Playground } from "../../playground/Playground.ts";
import type { View } from "../../playground/View.ts";
import type { LogSource, OpenLog } from "../../workspace/Workspace.ts";

async function readInWorker(file: File, view: View): Promise<Table> {
  checkFileSize(file.name, file.size, CSV_LIMITS.bytes);
  const worker = new Worker(new URL("../../../worker/reader.ts", import.meta.url), { type: "module", name: "reader" });
  let reading = true;
  const show = (share: number) => reading && view.showProgress({ text: `Reading ${file.name}`, share });
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new InputError(`${file.name} could not be read: the reader stopped`));
  });
  show(0);
  try {
    return await Promise.race([wrap<Read>(worker)(file, proxy(show)), failure]);
  } finally {
    reading = false;
    worker.terminate();
    view.showProgress(null);
  }
}

export const openLogOf = (source: LogSource, log: GaitLog): OpenLog => ({
  source,
  assumed: scenarioAssumedOf(log),
  replay: (timeline) => new Replay(log, timeline),
  isCompared: false,
});

export const readLog = async (source: LogSource, view: View): Promise<OpenLog> =>
  openLogOf(source, new GaitLog(await readInWorker(source.file, view), source.mapping));

export async function openCsv({ view, commands }: Playground, file: File): Promise<void> {
  const table = await readInWorker(file, view);
  if (!isOurOwn(table)) return view.matchColumns(file, table);
  const mapping = guessMapping(table);
  commands.openLog(openLogOf({ file, mapping }, new GaitLog(table, mapping)));
}
