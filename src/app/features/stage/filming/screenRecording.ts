import { InputError } from "../../../../scenario/errors.ts";
import { download } from "../../../browser/download.ts";
import { stageCamera } from "../capture.ts";

/** MP4 comes first, since slides take it. */
const FORMATS = ["video/mp4;codecs=avc1", "video/webm;codecs=vp8", "video/mp4", "video/webm"];
const BITS_PER_SECOND = 12_000_000;
const WIDEST = 1920;
/** ms. A recording is held in memory. */
const LONGEST = 300_000;

/** For a browser with no encoder of its own. Records the scene as it is shown, until the returned function is called. Then it saves the video. */
export function recordScene(name: string, onEnd: () => void): () => void {
  const mimeType = FORMATS.find((format) => window.MediaRecorder?.isTypeSupported(format));
  if (!mimeType) throw new InputError("This browser cannot record video.");
  // A video keeps one size, though the window or the scene's resolution may change.
  const camera = stageCamera();
  const { width: clientWidth, height: clientHeight } = camera.size();
  const even = (pixels: number) => 2 * Math.round((pixels * Math.min(devicePixelRatio, WIDEST / clientWidth)) / 2);
  const film = Object.assign(document.createElement("canvas"), {
    width: even(clientWidth),
    height: even(clientHeight),
  });
  const context = film.getContext("2d") as CanvasRenderingContext2D;
  const stopFilming = camera.watch((scene) => {
    const width = (film.height * scene.width) / scene.height;
    context.fillRect(0, 0, film.width, film.height);
    context.drawImage(scene, (film.width - width) / 2, 0, width, film.height);
  });
  const stream = film.captureStream();
  const recorder = new MediaRecorder(stream, { mimeType, videoBitsPerSecond: BITS_PER_SECOND });
  const pieces: Blob[] = [];
  const timer = setTimeout(() => recorder.stop(), LONGEST);
  recorder.ondataavailable = ({ data }) => pieces.push(data);
  recorder.onstop = () => {
    clearTimeout(timer);
    stopFilming();
    for (const track of stream.getTracks()) track.stop();
    download(name, mimeType.includes("mp4") ? "mp4" : "webm", new Blob(pieces, { type: mimeType }));
    onEnd();
  };
  recorder.start();
  return () => recorder.stop();
}
