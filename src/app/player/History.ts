import type { Signal } from "../../measure/signal.ts";
import type { Frame } from "../../simulation/frames.ts";
import { AT, FRAME_RATE, HISTORY_FRAMES } from "../../simulation/signals.ts";

/** The latest frames of a run, in a ring of fixed size. Frame n is at time n / `FRAME_RATE`. */
export class History {
  /** The oldest frame that is kept, and the one after the newest. */
  first = 0;
  end = 0;
  /** One array for each signal, since a plot reads a long stretch of a few. */
  private columns: Float64Array[] = [];
  private jumps: boolean[] = [];

  constructor(signals: readonly Pick<Signal, "jumps">[]) {
    this.hold(signals);
  }

  /** From now on its frames are of those signals. It must be emptied too. */
  hold(signals: readonly Pick<Signal, "jumps">[]): void {
    this.columns = signals.map((_, i) => this.columns[i] ?? new Float64Array(HISTORY_FRAMES));
    this.jumps = signals.map(({ jumps }) => jumps === true);
  }

  get isEmpty(): boolean {
    return this.end === this.first;
  }

  get startTime(): number {
    return this.first / FRAME_RATE;
  }

  get endTime(): number {
    return Math.max(this.first, this.end - 1) / FRAME_RATE;
  }

  append(frames: Float64Array): void {
    for (let start = 0; start < frames.length; start += this.columns.length) {
      const slot = this.end++ % HISTORY_FRAMES;
      for (let signal = 0; signal < this.columns.length; signal++) this.columns[signal][slot] = frames[start + signal];
    }
    this.first = Math.max(this.first, this.end - HISTORY_FRAMES);
  }

  /** Forgets the frames from `end` on. */
  truncate(end: number): void {
    this.end = Math.min(this.end, end);
    this.first = Math.min(this.first, this.end);
  }

  /** Gives its memory back at once, since React holds on to a removed robot's track for a while. It is no use afterwards. */
  release(): void {
    this.columns.fill(new Float64Array(0));
    this.skipTo(0);
  }

  /** Empties it, to go on from that frame. */
  skipTo(frame: number): void {
    this.first = this.end = frame;
  }

  /** The last frame at or before `time`, or the nearest that is kept. */
  indexAt(time: number): number {
    return Math.max(this.first, Math.min(this.end - 1, Math.floor(time * FRAME_RATE + 1e-6)));
  }

  /** `signal` is a place in `AT`. */
  value(frame: number, signal: number): number {
    return this.columns[signal][frame % HISTORY_FRAMES];
  }

  /** A signal that never jumps, between frames. */
  valueAt(time: number, signal: number): number {
    const index = this.indexAt(time);
    const before = this.value(index, signal);
    const share = this.shareAt(time, index);
    return share > 0 ? before + share * (this.value(index + 1, signal) - before) : before;
  }

  /** Every signal at `time`. One that jumps at a landing, or is about to be unknown, keeps its earlier value. */
  sample(out: Frame, time: number): void {
    const index = this.indexAt(time);
    const share = this.shareAt(time, index);
    const lands = this.value(index, AT.step) !== this.value(index + 1, AT.step);
    for (let signal = 0; signal < this.columns.length; signal++) {
      const before = this.value(index, signal);
      const after = this.value(index + 1, signal);
      const holds = share === 0 || (lands && this.jumps[signal]) || Number.isNaN(after);
      out[signal] = holds ? before : before + share * (after - before);
    }
  }

  private shareAt(time: number, index: number): number {
    return index + 1 < this.end ? Math.max(0, time * FRAME_RATE - index) : 0;
  }
}
