// Keeps simulated time on the wall clock, however seldom the page is drawn. Times are simulated seconds.

/** A simulation that is late by no more than this makes it up afterwards. */
const GRACE = 0.25;
/** The pace is judged over this long on the wall clock, s. */
const WINDOW = 1.5;
const KEEPING_UP = 0.97;

export class Pace {
  /** The share of the chosen speed that is reached, to a twentieth; null while the simulation keeps up. */
  slowedTo: number | null = null;
  /** How far the playhead is behind the wall clock. It makes this up as soon as there are frames. */
  owed = 0;
  private elapsed = 0;
  private due = 0;
  private lost = 0;

  /**
   * How far the playhead moves after `elapsed` on the wall clock, with `room` before it must stop and frames made for
   * `ready` ahead of it. Time is given up only if the simulation `isLate` with frames that it was asked for.
   */
  advance(elapsed: number, speed: number, room: number, ready: number, isLate: boolean): number {
    const wanted = Math.min(room, this.owed + speed * elapsed);
    const moved = Math.min(wanted, ready);
    const short = wanted - moved;
    this.owed = isLate ? Math.min(short, Math.max(this.owed, GRACE * speed)) : short;
    this.judge(elapsed, speed * elapsed, short - this.owed);
    return moved;
  }

  reset(): void {
    this.owed = this.elapsed = this.due = this.lost = 0;
    this.slowedTo = null;
  }

  private judge(elapsed: number, due: number, lost: number): void {
    this.elapsed += elapsed;
    this.due += due;
    this.lost += lost;
    if (this.elapsed < WINDOW) return;
    const share = 1 - this.lost / this.due;
    this.slowedTo = share < KEEPING_UP ? Math.max(0.05, Math.round(20 * share) / 20) : null;
    this.elapsed = this.due = this.lost = 0;
  }
}
