import { FRAME_RATE, HISTORY_FRAMES } from "../simulation/signals.ts";

/** A live change starts on a multiple of this many frames, where there is a checkpoint to go back to. */
export const CHANGE_GRID = 6;

export interface Checkpoint {
  /** The model had been advanced to this frame. */
  frame: number;
  saved: unknown;
}

/** Saved states of a run: the start, one a second through the history, and a close row of the latest. */
export class Checkpoints {
  private list: Checkpoint[];

  constructor(start: unknown) {
    this.list = [{ frame: 0, saved: start }];
  }

  isDue(frame: number): boolean {
    return frame % CHANGE_GRID === 0 && frame > this.list[this.list.length - 1].frame;
  }

  add(frame: number, saved: unknown): void {
    this.list.push({ frame, saved });
    if (frame % FRAME_RATE !== 0) return;
    const keeps = (age: number, onSecond: boolean) => age <= (onSecond ? HISTORY_FRAMES : 0) + 2 * FRAME_RATE;
    this.list = this.list.filter((old) => old.frame === 0 || keeps(frame - old.frame, old.frame % FRAME_RATE === 0));
  }

  /** Forgets those after `frame`, and returns the last that is left. */
  backTo(frame: number): Checkpoint {
    this.list.length = Math.max(1, this.list.findLastIndex((checkpoint) => checkpoint.frame <= frame) + 1);
    return this.list[this.list.length - 1];
  }
}
