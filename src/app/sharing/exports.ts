// Loaded on demand: the history, written out.
import { writeCsv } from "../../files/csvExport.ts";
import type { Sink } from "../../files/writing.ts";
import { INSTANT } from "../../gait/timeline.ts";
import { FRAME_RATE, FRAME_SIZE } from "../../simulation/signals.ts";
import type { Trace } from "../../simulation/trace.ts";
import { run } from "../run/playback.ts";
import { useStore } from "../store.ts";
import { download } from "./download.ts";

function* moments(): Trace["moments"] {
  const { history, steps } = run;
  const frame = new Float64Array(FRAME_SIZE);
  for (let index = history.first, landed = 0; index < history.end; index++) {
    history.sample(frame, index / FRAME_RATE);
    const first = landed;
    while (steps[landed]?.time <= index / FRAME_RATE + INSTANT) landed++;
    yield { frame, landings: steps.slice(first, landed) };
  }
}

export async function exportHistory(format: "csv" | "mcap", name: string): Promise<void> {
  const write = format === "csv" ? writeCsv : (await import("../../files/mcapExport.ts")).writeMcap;
  useStore.setState({ progress: { text: `Writing ${format.toUpperCase()}`, share: 0.5 } });
  await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
  const pieces: Parameters<Sink>[0][] = [];
  await write({ scenario: run.scenario, moments: moments() }, (piece) => pieces.push(piece));
  useStore.setState({ progress: null });
  download(name, format, new Blob(pieces as BlobPart[]));
}
