import { useEffect, useRef, useState } from "react";
import { download } from "../../../browser/download.ts";
import { usePlayground } from "../../../kit/context.ts";
import { Dialog } from "../../../kit/controls/Dialog.tsx";
import { NumberBox } from "../../../kit/controls/NumberBox.tsx";
import { Segments } from "../../../kit/controls/Segments.tsx";
import { runName } from "../../../kit/naming.ts";
import { type Film, FRAMES_PER_SECOND, frameCount, makeVideo } from "./video.ts";

/** s. A video is held in memory until it is saved. */
const USUAL_LENGTH = 10;
const LONGEST = 300;

const SIZES = [360, 720, 1080].map((height) => [height, `${height}p`] as const);
const SPEEDS = [0.1, 0.25, 0.5, 1].map((speed) => [speed, `${speed}×`] as const);

const hundredths = (time: number) => Math.floor(100 * time + 1e-6) / 100;

function problemWith(film: Film): string | null {
  if (film.to <= film.from) return "The end must come after the start.";
  const length = frameCount(film) / FRAMES_PER_SECOND;
  return length > LONGEST ? `That makes ${length.toFixed(0)} s of video; the limit is ${LONGEST} s.` : null;
}

export default function VideoDialog() {
  const playground = usePlayground();
  const [{ run, now }, close] = [playground.player, playground.view.closeDialog];
  const [[first, last]] = useState(() =>
    [run.history.startTime, Math.min(run.history.endTime, playground.player.lastTime)].map(hundredths),
  );
  const [film, setFilm] = useState<Film>(() => {
    const to = now < first + 1 ? last : Math.min(last, hundredths(now));
    return { from: Math.max(first, hundredths(to - USUAL_LENGTH)), to, speed: 1, height: 720 };
  });
  const [share, setShare] = useState<number | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const [isStartRefused, setStartRefused] = useState(false);
  const [isEndRefused, setEndRefused] = useState(false);
  const work = useRef<AbortController>(null);
  useEffect(() => () => work.current?.abort(), []);
  const make = async () => {
    work.current = new AbortController();
    const { signal } = work.current;
    setFailure(null);
    setShare(0);
    try {
      const video = await makeVideo(playground.player, film, signal, setShare);
      download(runName(playground), video.type.includes("mp4") ? "mp4" : "webm", video);
      close();
    } catch (error) {
      if (!signal.aborted) setFailure(`The video could not be made. ${(error as Error).message}`);
      setShare(null);
    }
  };
  const set = (key: keyof Film) => (value: number) => setFilm({ ...film, [key]: value });
  const problem = problemWith(film);
  return (
    <Dialog title="Make a video" onClose={close}>
      <p className="hint">
        It is made frame by frame from the walk so far, at full quality, as the stage shows it now.
      </p>
      <fieldset className="film" disabled={share !== null}>
        <div className="buttons">
          From{" "}
          <NumberBox
            label="Start"
            unit="s"
            min={first}
            max={last}
            value={film.from}
            onChange={set("from")}
            onRefusal={setStartRefused}
          />{" "}
          to
          <NumberBox
            label="End"
            unit="s"
            min={first}
            max={last}
            value={film.to}
            onChange={set("to")}
            onRefusal={setEndRefused}
          />
        </div>
        <Segments label="Speed" options={SPEEDS} value={film.speed} onChange={set("speed")} />
        <Segments label="Size" options={SIZES} value={film.height} onChange={set("height")} />
      </fieldset>
      {(problem ?? failure) && (
        <p role="alert" className="problem">
          {problem ?? failure}
        </p>
      )}
      <div className="buttons">
        <button
          type="button"
          className="primary"
          disabled={problem !== null || isStartRefused || isEndRefused || share !== null}
          onClick={make}
        >
          Make the video
        </button>
        <button type="button" onClick={close}>
          Cancel
        </button>
        {share !== null && (
          <>
            <progress aria-label="Frames made" value={share} />
            <span className="muted">
              {Math.round(share * frameCount(film))} of {frameCount(film)} frames
            </span>
          </>
        )}
      </div>
    </Dialog>
  );
}
