import { parseScenario } from "../src/scenario/parse.ts";
import { withValue } from "../src/scenario/paths.ts";
import { presets } from "../src/scenario/presets/index.ts";
import type { Settings } from "../src/scenario/schema.ts";
import { FRAME_RATE, SIGNALS } from "../src/simulation/signals.ts";
import { FrameMaker } from "../src/worker/FrameMaker.ts";
import { type Figure, timed } from "./report.ts";

const DURATION = 60;

/** All that the worker does: the pendulum, the whole-body poses, the frames and the checkpoints. */
async function speed(recovery: Settings["gait"]["recovery"]): Promise<number> {
  const wall = await timed(async () => {
    const player = await FrameMaker.start(parseScenario(withValue(presets["case-d"], "gait.recovery", recovery)));
    for (let frame = 0; frame < DURATION * FRAME_RATE; ) {
      frame += (await player.frames(frame, frame + FRAME_RATE)).frames.length / SIGNALS.length;
    }
  });
  return DURATION / wall;
}

export const reduced = async (): Promise<Figure[]> => [
  { name: "Reduced model with poses at 120 Hz", value: await speed("none"), unit: "× real time", atLeast: 50 },
  { name: "  with recovery by timing", value: await speed("timing"), unit: "× real time", atLeast: 100 },
];
