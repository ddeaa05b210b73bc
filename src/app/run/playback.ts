// The page's clock. Once per display frame it moves the playhead, reads the frames there, and lets the
// scene and the plots draw. React is not involved.

import { INSTANT } from "../../gait/timeline.ts";
import { clamp } from "../../math/scalars.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { FRAME_RATE, HISTORY_FRAMES } from "../../simulation/signals.ts";
import { notify, useStore } from "../store.ts";
import { Pace } from "./Pace.ts";
import { Run, type RunListener } from "./Run.ts";

/** After a longer gap between two display frames, ms, nobody was watching: the machine slept, or the frame was out of sight. */
const LONGEST_GAP = 10_000;
/** How far the worker runs ahead of the playhead, s, or two display frames if that is more. */
const LEAD = 0.25;
/** While paused, a whole step of the longest kind, so that the next landing is there to step to. */
const PAUSED_LEAD = 1.25;
/** A wait for more than this much simulated time, s, gets a progress bar. */
const LONG_WAIT = 2;

const listeners = new Set<() => void>();
const pace = new Pace();
let playhead = 0;
let stale = true;
/** The clock ran at the last display frame too, so the time since then counts. */
let wasRunning = false;
let holds = 0;

/** Keeps the playhead where it is, until the returned function is called. */
export function holdClock(): () => void {
  let held = true;
  holds++;
  return () => {
    if (held) holds--;
    held = false;
  };
}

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
/** How many frames the run had when it was last drawn. */
let drawnFrames = 0;
const isFarBehind = () => playhead - run.history.endTime > LONG_WAIT;

const LISTENER: RunListener = {
  // Pictures of the way there would only take the processor from the worker.
  onFrames: () => (isFarBehind() && run.history.end > drawnFrames && drawnFrames > 0) || redraw(),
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
  wasRunning = false;
  redraw();
}

/** In a run that has just begun. It waits there for the simulation to catch up. */
export function startAt(time: number): void {
  playhead = time;
  wasRunning = false;
  drawnFrames = 0;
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
  const waits = !fault && (loading !== null || playhead - ready > LONG_WAIT);
  const runsOn = playing && !waits && holds === 0 && ready > 0 && ready >= playhead - INSTANT;
  let possible = Math.min(playhead, run.lastTime);
  if (runsOn && wasRunning) {
    const [room, isLate] = [Math.min(run.lastTime, stop) - playhead, runs().some((each) => each.isLate)];
    possible = playhead + pace.advance(elapsed / 1000, speed, room, Math.max(0, ready - playhead), isLate);
  } else pace.reset();
  wasRunning = runsOn;
  // Rounding could leave it a hair short of a stop, from where the next one would be chosen.
  const reached = stop - possible < 1e-4 ? stop : possible;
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
  const { playing, speed } = useStore.getState();
  const lead = Math.max(LEAD, (2 * elapsed) / 1000) * Math.max(1, speed);
  for (const each of runs()) each.fillTo(playhead + pace.owed + (playing ? lead : PAUSED_LEAD), elapsed);
  if (stale && !run.history.isEmpty) draw();
}

/** Reads the frames at the playhead, and has everything that shows them drawn. */
export function draw(): void {
  const { settings, fall } = useStore.getState();
  stale = false;
  drawnFrames = run.history.end;
  for (const { history, frame } of runs()) if (!history.isEmpty) history.sample(frame, playhead);
  const shown = { settings: run.epochAt(playhead).settings, fall: run.hasFallen ? run.fall : null };
  if (shown.settings !== settings || shown.fall?.time !== fall?.time) useStore.setState(shown);
  for (const listener of listeners) listener();
}

let last: number | undefined;

/** When the present display frame began, ms. */
export const frameTime = (): number => last ?? 0;

export function startClock(): void {
  let wasHidden = false;
  const loop = (time: number) => {
    requestAnimationFrame(loop);
    const gap = Math.max(0, time - (last ?? time));
    const wasAway = wasHidden || gap > LONGEST_GAP;
    if (wasAway && wasRunning && gap > 1000 && playhead < run.lastTime && !useStore.getState().notice)
      notify("info", "Time stood still while this tab was hidden.");
    last = time;
    wasHidden = false;
    tick(wasAway ? 0 : gap);
  };
  requestAnimationFrame(loop);
  document.addEventListener("visibilitychange", () => {
    wasHidden = true;
  });
  useStore.subscribe(redraw);
}
