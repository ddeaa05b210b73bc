/** The pace is judged over this long, ms. */
const WINDOW = 1500;
const KEEPING_UP = 0.85;

/** Notices when the simulation cannot make frames as fast as they are played. */
export class PaceGauge {
  /** The share of the wanted pace that was reached, to a tenth; null while it keeps up. */
  slowedTo: number | null = null;
  private elapsed = 0;
  private wanted = 0;
  private reached = 0;

  /** In `elapsed` ms the playhead was to move by `wanted`, and moved by `reached`. */
  add(elapsed: number, wanted: number, reached: number): void {
    this.elapsed += elapsed;
    this.wanted += wanted;
    this.reached += reached;
    if (this.elapsed < WINDOW) return;
    const share = this.reached / this.wanted;
    this.reset();
    if (share > 0 && share < KEEPING_UP) this.slowedTo = Math.max(0.1, Math.round(10 * share) / 10);
  }

  reset(): void {
    this.elapsed = this.wanted = this.reached = 0;
    this.slowedTo = null;
  }
}
