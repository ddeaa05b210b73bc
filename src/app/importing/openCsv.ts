import { proxy, wrap } from "comlink";
import { CSV_LIMITS } from "../../files/csv/limits.ts";
import type { Table } from "../../files/csv/table.ts";
import { checkFileSize } from "../../files/json.ts";
import { GaitLog } from "../../logs/GaitLog.ts";
import { guessMapping, isOurOwn } from "../../logs/mapping.ts";
import { Replay } from "../../logs/Replay.ts";
import { InputError } from "../../scenario/errors.ts";
import type { Read } from "../../worker/reader.ts";
import { openLog } from "../run/actions.ts";
import { useStore } from "../store.ts";

async function readInWorker(file: File): Promise<Table> {
  checkFileSize(file.name, file.size, CSV_LIMITS.bytes);
  const worker = new Worker(new URL("../../worker/reader.ts", import.meta.url), { type: "module", name: "reader" });
  let reading = true;
  const show = (share: number) => reading && useStore.setState({ progress: { text: `Reading ${file.name}`, share } });
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = () => reject(new InputError(`${file.name} could not be read: the reader stopped`));
  });
  show(0);
  try {
    return await Promise.race([wrap<Read>(worker)(file, proxy(show)), failure]);
  } finally {
    reading = false;
    worker.terminate();
    useStore.setState({ progress: null });
  }
}

export const showLog = (log: GaitLog): void => openLog(log, Replay);

export async function openCsv(file: File): Promise<void> {
  const table = await readInWorker(file);
  if (isOurOwn(table)) showLog(new GaitLog(table, guessMapping(table)));
  else useStore.setState({ table });
}
