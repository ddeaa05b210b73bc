// A video made frame by frame from the history, so that it is smooth however slow the machine is.
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from "mediabunny";
import { InputError } from "../../../../scenario/errors.ts";
import type { Player } from "../../../player/Player.ts";
import { stageCamera } from "../capture.ts";

export interface Film {
  /** Simulated time, s. */
  from: number;
  to: number;
  /** Simulated seconds in each second of the video. */
  speed: number;
  height: number;
}

export const FRAMES_PER_SECOND = 30;
const BITS_PER_PIXEL = 0.2;
/** The stage is laid out as if it were this high, px, so that lines and text keep their weight at any size. */
const LAYOUT_HEIGHT = 720;

export const frameCount = ({ from, to, speed }: Film): number =>
  Math.max(1, Math.round(((to - from) / speed) * FRAMES_PER_SECOND));

/** It leaves the playhead where it found it. `onProgress` is given the share that is done. */
export async function makeVideo(
  player: Player,
  film: Film,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Blob> {
  const { height } = film;
  const width = (16 * height) / 9;
  const bitrate = Math.round(BITS_PER_PIXEL * width * height * FRAMES_PER_SECOND);
  // H.264 comes first, since slides take it.
  const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], { width, height, bitrate });
  if (!codec) throw new InputError(`This browser cannot encode a video ${height} lines high. Try a smaller one.`);
  const format = codec === "avc" ? new Mp4OutputFormat() : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const source = new CanvasSource(canvas, { codec, bitrate });
  output.addVideoTrack(source, { frameRate: FRAMES_PER_SECOND });

  const camera = stageCamera();
  const [playhead, releases] = [player.now, [player.hold(), camera.reserve?.()]];
  try {
    await output.start();
    for (let frame = 0, count = frameCount(film); frame < count; frame++) {
      player.seek(film.from + (frame * film.speed) / FRAMES_PER_SECOND);
      player.draw();
      context.drawImage(camera.picture((16 * LAYOUT_HEIGHT) / 9, LAYOUT_HEIGHT, height / LAYOUT_HEIGHT), 0, 0);
      await source.add(frame / FRAMES_PER_SECOND, 1 / FRAMES_PER_SECOND);
      onProgress((frame + 1) / count);
      // Lets the page show the progress, and hear a click on Cancel.
      await new Promise((resume) => setTimeout(resume));
      signal.throwIfAborted();
    }
    await output.finalize();
    return new Blob([output.target.buffer as ArrayBuffer], { type: format.mimeType });
  } finally {
    if (output.state !== "finalized") await output.cancel();
    player.seek(playhead);
    for (const release of releases) release?.();
  }
}
