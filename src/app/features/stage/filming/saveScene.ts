import { downloadCanvas } from "../../../browser/download.ts";
import { runName } from "../../../kit/naming.ts";
import type { Playground } from "../../../playground/Playground.ts";
import { stageCamera } from "../capture.ts";

/** A saved scene has at least this many lines. */
const SLIDE_HEIGHT = 1080;

export function saveScene(playground: Playground): void {
  const camera = stageCamera();
  const { width, height } = camera.size();
  downloadCanvas(runName(playground), camera.picture(width, height, Math.max(devicePixelRatio, SLIDE_HEIGHT / height)));
}
