// The page's clock. Once per display frame it moves the playhead, reads the frame there, and lets the
// scene and the plots draw. React is not involved.
import { clamp } from "../../math/scalars.ts";
import { notify, useStore } from "../store.ts";
import { Run } from "./Run.ts";

/** A longer gap between two display frames, ms, is a stall or a hidden tab, and is not caught up. */
const LONGEST_GAP = 100;
/** How far the worker runs ahead of the playhead, s. */
const LEAD = 0.25;
/** Playing stops this long after a fall, s, so that the walk before it stays in the history. */
const AFTER_FALL = 3;

const listeners = new Set<() => void>();
let playhead = 0;
let stale = true;

/** Asks for one more picture, though the playhead has not moved. */
export function redraw(): void {
  stale = true;
}

/** Calls `listener` whenever there is a new picture to draw. Returns how to stop. */
export function onPicture(listener: () => void): () => void {
  listeners.add(listener);
  redraw();
  return () => listeners.delete(listener);
}

export const run = new Run(useStore.getState().scenario, {
  onFrames: redraw,
  onCrash(cause, givesUp) {
    if (givesUp)
      notify("error", `The simulation keeps failing: ${cause}. Your settings are kept; restart to try again.`);
    else notify("info", "The simulation stopped and was started again, with your settings kept.");
  },
});

export const now = (): number => playhead;

export function seek(time: number): void {
  playhead = clamp(time, run.history.startTime, run.history.endTime);
  redraw();
}

function tick(elapsed: number): void {
  const { playing, speed, settings, fall } = useStore.getState();
  const stop = run.fall ? run.fall.time + AFTER_FALL : Infinity;
  if (playing && playhead < stop) seek(Math.min(stop, playhead + (speed * elapsed) / 1000));
  run.fillTo(playhead + LEAD * Math.max(1, speed), elapsed);
  if (!stale || run.history.isEmpty) return;
  stale = false;
  run.history.sample(run.frame, playhead);
  const shown = { settings: run.settings, fall: run.hasFallen ? run.fall : null };
  if (shown.settings !== settings || shown.fall?.time !== fall?.time) useStore.setState(shown);
  for (const listener of listeners) listener();
}

export function startClock(): void {
  let last = performance.now();
  const loop = (time: number) => {
    requestAnimationFrame(loop);
    tick(clamp(time - last, 0, LONGEST_GAP));
    last = time;
  };
  requestAnimationFrame(loop);
  useStore.subscribe(redraw);
}
