import { InputError } from "../../scenario/errors.ts";
import { drawnScene } from "../scene/capture.ts";
import { download } from "./download.ts";

/** MP4 comes first, since slides take it. */
const FORMATS = ["video/mp4;codecs=avc1", "video/webm;codecs=vp8", "video/mp4", "video/webm"];
const BITS_PER_SECOND = 12_000_000;
/** ms. A recording is held in memory. */
const LONGEST = 300_000;

/** Records the scene as it is shown, until the returned function is called. Then it saves the video. */
export function recordScene(name: string, onEnd: () => void): () => void {
  const mimeType = FORMATS.find((format) => window.MediaRecorder?.isTypeSupported(format));
  if (!mimeType) throw new InputError("This browser cannot record video.");
  const stream = drawnScene().captureStream();
  const recorder = new MediaRecorder(stream, { mimeType, videoBitsPerSecond: BITS_PER_SECOND });
  const pieces: Blob[] = [];
  const timer = setTimeout(() => recorder.stop(), LONGEST);
  recorder.ondataavailable = ({ data }) => pieces.push(data);
  recorder.onstop = () => {
    clearTimeout(timer);
    for (const track of stream.getTracks()) track.stop();
    download(name, mimeType.includes("mp4") ? "mp4" : "webm", new Blob(pieces, { type: mimeType }));
    onEnd();
  };
  recorder.start();
  return () => recorder.stop();
}
