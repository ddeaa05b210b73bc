// The simulated time that is on show, and how it moves with the wall clock.
import { INSTANT } from "../../timeline/Timeline.ts";
import { Pace } from "./Pace.ts";
import type { Run } from "./Run.ts";

export class Playhead {
  time = 0;
  readonly pace = new Pace();
  /** It ran at the last display frame too, so the time since then counts. */
  wasRunning = false;
  private holds = 0;

  /** Keeps it where it is, until the returned function is called. */
  hold(): () => void {
    let held = true;
    this.holds++;
    return () => {
      if (held) this.holds--;
      held = false;
    };
  }

  jumpTo(time: number): void {
    this.time = time;
    this.wasRunning = false;
  }

  /** `elapsed` is on the wall clock, s, and `speed` is 0 while it must wait. It passes neither `stop` nor the runs' end. */
  advance(elapsed: number, speed: number, runs: Run[], stop: number): void {
    const { time, pace } = this;
    const [ready, last] = [readyUntil(runs), lastTimeOf(runs)];
    const runsOn = speed > 0 && this.holds === 0 && ready > 0 && ready >= time - INSTANT;
    let possible = Math.min(time, last);
    if (runsOn && this.wasRunning) {
      const isLate = runs.some((each) => each.isLate);
      possible = time + pace.advance(elapsed, speed, Math.min(last, stop) - time, Math.max(0, ready - time), isLate);
    } else pace.reset();
    this.wasRunning = runsOn;
    // Rounding could leave it a hair short of a stop, from where the next one would be chosen.
    this.time = stop - possible < 1e-4 ? stop : possible;
  }
}

export const readyUntil = (runs: Run[]): number =>
  Math.min(...runs.map(({ history }) => (history.isEmpty ? 0 : history.endTime)));

/** Where playing stops: at the first run's end, unless that is a fall and the other walks on. */
export const lastTimeOf = ([main, other]: Run[]): number =>
  main.fall && !main.replay && other ? Math.max(main.lastTime, other.lastTime) : main.lastTime;
