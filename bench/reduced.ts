import { parseScenario } from "../src/scenario/parse.ts";
import { presets } from "../src/scenario/presets/index.ts";
import { FRAME_RATE, FRAME_SIZE } from "../src/simulation/signals.ts";
import { FrameMaker } from "../src/worker/FrameMaker.ts";
import { type Figure, timed } from "./report.ts";

const DURATION = 60;

/** All that the worker does: the pendulum, the whole-body poses, the frames and the checkpoints. */
export async function reduced(): Promise<Figure[]> {
  const wall = await timed(async () => {
    const player = await FrameMaker.start(parseScenario(presets["case-d"]));
    for (let frame = 0; frame < DURATION * FRAME_RATE; ) {
      frame += player.frames(frame, frame + FRAME_RATE).frames.length / FRAME_SIZE;
    }
  });
  return [{ name: "Reduced model with poses at 120 Hz", value: DURATION / wall, unit: "× real time", atLeast: 50 }];
}
