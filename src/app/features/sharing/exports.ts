// Loaded on demand: the history, written out.
import { writeCsv } from "../../../files/csvExport.ts";
import type { Sink } from "../../../files/writing.ts";
import { INSTANT } from "../../../gait/timeline.ts";
import { FRAME_RATE, FRAME_SIZE } from "../../../simulation/signals.ts";
import type { Trace } from "../../../simulation/trace.ts";
import { download } from "../../browser/download.ts";
import { runName } from "../../kit/naming.ts";
import type { Track } from "../../player/Track.ts";
import type { Playground } from "../../playground/Playground.ts";

function* moments({ history, steps }: Track): Trace["moments"] {
  const frame = new Float64Array(FRAME_SIZE);
  for (let index = history.first, landed = 0; index < history.end; index++) {
    history.sample(frame, index / FRAME_RATE);
    const first = landed;
    while (steps[landed]?.time <= index / FRAME_RATE + INSTANT) landed++;
    yield { frame, landings: steps.slice(first, landed) };
  }
}

export async function exportHistory(playground: Playground, format: "csv" | "mcap"): Promise<void> {
  const [{ run }, { view }] = [playground.player, playground];
  const write = format === "csv" ? writeCsv : (await import("../../../files/mcapExport.ts")).writeMcap;
  view.showProgress({ text: `Writing ${format.toUpperCase()}`, share: 0.5 });
  await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
  const pieces: Parameters<Sink>[0][] = [];
  await write({ scenario: run.scenario, isLogged: run.replay !== null, moments: moments(run) }, (piece) =>
    pieces.push(piece),
  );
  view.showProgress(null);
  download(runName(playground), format, new Blob(pieces as BlobPart[]));
}
