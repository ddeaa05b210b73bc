// Loaded on demand: the history, written out.
import { wrap } from "comlink";
import type { OnShare } from "../../../files/contents.ts";
import { writeCsv, writePlotJugglerCsv } from "../../../files/csvExport.ts";
import { descriptionsAtHand } from "../../../robots/roster.ts";
import { FRAME_RATE } from "../../../simulation/signals.ts";
import type { Trace } from "../../../simulation/trace.ts";
import { INSTANT } from "../../../timeline/Timeline.ts";
import type { Write } from "../../../worker/writer.ts";
import { download } from "../../browser/download.ts";
import { runTask } from "../../browser/task.ts";
import { runName } from "../../kit/naming.ts";
import type { Track } from "../../player/Track.ts";
import type { Playground } from "../../playground/Playground.ts";

function* moments({ history, steps, signals }: Track): Trace["moments"] {
  const frame = new Float64Array(signals.all.length);
  for (let index = history.first, landed = 0; index < history.end; index++) {
    history.sample(frame, index / FRAME_RATE);
    const first = landed;
    while (steps[landed]?.time <= index / FRAME_RATE + INSTANT) landed++;
    yield { frame, landings: steps.slice(first, landed) };
  }
}

const traceOfRun = (run: Track) => ({ scenario: run.scenario, logged: run.replay?.log.held, moments: moments(run) });

export async function exportCsv(playground: Playground, forPlotJuggler: boolean): Promise<void> {
  const { player, view } = playground;
  view.showProgress({ text: "Writing CSV", share: 0.5 });
  await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
  const pieces: BlobPart[] = [];
  (forPlotJuggler ? writePlotJugglerCsv : writeCsv)(traceOfRun(player.run), (piece) => pieces.push(piece as string));
  view.showProgress(null);
  download(`${runName(playground)}${forPlotJuggler ? " plotjuggler" : ""}`, "csv", new Blob(pieces));
}

export async function exportMcap(playground: Playground): Promise<void> {
  const [name, trace] = [runName(playground), traceOfRun(playground.player.run)];
  const copied = Array.from(trace.moments, ({ frame, landings }) => ({ frame: frame.slice(), landings }));
  const worker = new Worker(new URL("../../../worker/writer.ts", import.meta.url), { type: "module", name: "writer" });
  const write = (onShare: OnShare) => wrap<Write>(worker)({ ...trace, moments: copied }, onShare, descriptionsAtHand());
  const file = await runTask(worker, "Writing MCAP", playground.view.showProgress, write);
  if (file) download(name, "mcap", file);
}
