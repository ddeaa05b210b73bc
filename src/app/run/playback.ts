// The page's clock. Once per display frame it moves the playhead, reads the frames there, and lets the
// scene and the plots draw. React is not involved.
import { clamp } from "../../math/scalars.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { FRAME_RATE, HISTORY_FRAMES } from "../../simulation/signals.ts";
import { notify, useStore } from "../store.ts";
import { PaceGauge } from "./PaceGauge.ts";
import { Run, type RunListener } from "./Run.ts";

/** A longer gap between two display frames, ms, is a stall or a hidden tab, and is not caught up. */
const LONGEST_GAP = 100;
/** How far the worker runs ahead of the playhead, s. */
const LEAD = 0.25;
/** While paused, a whole step of the longest kind, so that the next landing is there to step to. */
const PAUSED_LEAD = 1.25;
/** A wait for more than this much simulated time, s, gets a progress bar. */
const LONG_WAIT = 2;

const listeners = new Set<() => void>();
const pace = new PaceGauge();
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

let loading: number | null = null;

const LISTENER: RunListener = {
  onFrames: redraw,
  onLoading(share) {
    loading = share;
  },
  onFault(fault) {
    useStore.setState({ fault, playing: false });
    notify("error", fault);
  },
  onCrash(cause, givesUp) {
    if (givesUp)
      notify("error", `The simulation keeps failing: ${cause}\nYour settings are kept; restart to try again.`);
    else notify("info", "The simulation stopped and was started again, with your settings kept.");
  },
};

export const run = new Run(useStore.getState().scenario, LISTENER);
/** The run that is compared with it, on the same clock. */
export let other: Run | null = null;

export function setOther(scenario: Scenario | null): void {
  if (other && scenario) other.reset(scenario);
  else {
    other?.dispose();
    other?.history.release();
    other = scenario && new Run(scenario, LISTENER);
  }
  other?.history.skipTo(run.history.first);
  redraw();
}

export const runs = (): Run[] => (other ? [run, other] : [run]);

/** The compared run, once it has caught up with the playhead. */
export const comparedRun = (): Run | null => (other?.covers(playhead) ? other : null);

/** The main run, and the compared one if it has caught up. */
export const shownRuns = (): Run[] => runs().filter((each) => each === run || each.covers(playhead));

export const now = (): number => playhead;

/** Within the history. */
export function seek(time: number): void {
  playhead = clamp(time, run.history.startTime, run.history.endTime);
  redraw();
}

/** In a run that has just begun. It waits there for the simulation to catch up. */
export function startAt(time: number): void {
  playhead = time;
  for (const { history } of runs())
    history.skipTo(Math.max(0, Math.ceil(time * FRAME_RATE) - HISTORY_FRAMES + 3 * FRAME_RATE));
  redraw();
}

let stopAfter: ((time: number) => number) | undefined;

/** In a lesson, playing pauses by itself at the time that `next` gives for the playhead. */
export function setStops(next: typeof stopAfter): void {
  stopAfter = next;
}

function move(elapsed: number): void {
  const { playing, speed, fault, lesson } = useStore.getState();
  const ready = Math.min(...runs().map(({ history }) => (history.isEmpty ? 0 : history.endTime)));
  const stop = lesson && stopAfter ? stopAfter(playhead) : Infinity;
  const wanted = Math.min(run.lastTime, stop, playing ? playhead + (speed * elapsed) / 1000 : playhead);
  const possible = Math.min(wanted, Math.max(playhead, ready));
  // Rounding could leave it a hair short of a stop, from where the next one would be chosen.
  const reached = stop - possible < 1e-4 ? stop : possible;
  const waits = !fault && (loading !== null || playhead - ready > LONG_WAIT);
  if (playing && !waits && ready > 0) pace.add(elapsed, wanted - playhead, reached - playhead);
  else pace.reset();
  stale ||= reached !== playhead;
  playhead = reached;
  if (playing && reached === stop) useStore.setState({ playing: false });
  showWaiting(waits ? ready : null);
}

let showsWaiting = false;

function showWaiting(ready: number | null): void {
  const { progress, slowedTo } = useStore.getState();
  if (slowedTo !== pace.slowedTo) useStore.setState({ slowedTo: pace.slowedTo });
  if (ready === null) {
    if (showsWaiting) useStore.setState({ progress: null });
  } else {
    const text = loading === null ? `Simulating up to ${playhead.toFixed(0)} s` : "Loading the physics engine";
    const share = Math.round(50 * (loading ?? ready / playhead)) / 50;
    if (progress?.text !== text || progress.share !== share) useStore.setState({ progress: { text, share } });
  }
  showsWaiting = ready !== null;
}

function tick(elapsed: number): void {
  move(elapsed);
  const { playing, speed, settings, fall } = useStore.getState();
  for (const each of runs()) each.fillTo(playhead + (playing ? LEAD * Math.max(1, speed) : PAUSED_LEAD), elapsed);
  if (!stale || run.history.isEmpty) return;
  stale = false;
  for (const { history, frame } of runs()) if (!history.isEmpty) history.sample(frame, playhead);
  const shown = { settings: run.epochAt(playhead).settings, fall: run.hasFallen ? run.fall : null };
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
