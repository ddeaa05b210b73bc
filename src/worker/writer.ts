// A worker that writes one MCAP file, so that the page stays alive while it is compressed.
import { expose } from "comlink";
import type { OnShare } from "../files/contents.ts";
import { writeMcap } from "../files/mcap/export.ts";
import type { Description } from "../robots/biped/description.ts";
import { takeDescriptions } from "../robots/roster.ts";
import type { Trace } from "../simulation/trace.ts";

type Moment = Trace["moments"] extends Iterable<infer One> ? One : never;

async function write(
  trace: Omit<Trace, "moments"> & { moments: Moment[] },
  onShare: OnShare,
  robots: Description[],
): Promise<Blob> {
  await takeDescriptions(robots);
  const pieces: BlobPart[] = [];
  function* moments() {
    for (const [i, moment] of trace.moments.entries()) {
      if (i % 500 === 0) onShare(i / trace.moments.length);
      yield moment;
    }
  }
  await writeMcap({ ...trace, moments: moments() }, (piece) => pieces.push(piece as BlobPart));
  return new Blob(pieces);
}

export type Write = typeof write;

expose(write);
