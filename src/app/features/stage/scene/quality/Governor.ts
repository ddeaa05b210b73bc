import { median } from "../../../../../math/scalars.ts";
import { QUALITIES, type Quality } from "./levels.ts";

/** Display frames that take longer than this, ms, are worth trading looks for. */
const SLOW_FRAME = 48;
/** A verdict needs this many frames and this long, ms: more to go up, since a wrong step up is seen twice. */
const LEAST_FRAMES = 5;
const WINDOW = 1000;
const QUICK_WINDOWS = 3;
/** The first frames at a level compile its shaders. */
const WARM_UP = 3;
/** A level that was too slow is not tried again for this much drawing, ms, and each time for four times as long. */
const FIRST_WAIT = 20_000;

/** About how many times longer a frame takes at a level than at the next one down. */
const stepCost = (quality: Quality, software: boolean) => (software && quality === "medium" ? 10 : 2);

/** Chooses the quality of the moving picture from how long its frames take. */
export class Governor {
  quality: Quality;
  private gaps: number[] = [];
  private warmUp = WARM_UP;
  private quickWindows = 0;
  private drawnFor = 0;
  private readonly failures = new Map<Quality, { wait: number; until: number }>();

  constructor(readonly software: boolean) {
    this.quality = software ? "lightest" : "full";
  }

  /** `gap` is from one display frame to the next, ms, where the scene was drawn in the first. */
  measure(gap: number): void {
    if (this.warmUp-- > 0) return;
    this.drawnFor += gap;
    this.gaps.push(gap);
    if (this.gaps.length < LEAST_FRAMES || this.gaps.reduce((sum, each) => sum + each) < WINDOW) return;
    const usual = median(this.gaps);
    this.gaps = [];
    const place = QUALITIES.indexOf(this.quality);
    const [better, lighter]: (Quality | undefined)[] = [QUALITIES[place - 1], QUALITIES[place + 1]];
    const hasRoom = better && usual * stepCost(better, this.software) < 0.9 * SLOW_FRAME;
    this.quickWindows = hasRoom ? this.quickWindows + 1 : 0;
    if (lighter && usual > SLOW_FRAME) {
      const wait = 4 * (this.failures.get(this.quality)?.wait ?? FIRST_WAIT / 4);
      this.failures.set(this.quality, { wait, until: this.drawnFor + wait });
      this.moveTo(lighter);
    } else if (better && this.quickWindows >= QUICK_WINDOWS && this.drawnFor >= (this.failures.get(better)?.until ?? 0))
      this.moveTo(better);
  }

  private moveTo(quality: Quality): void {
    this.quality = quality;
    this.warmUp = WARM_UP;
    this.quickWindows = 0;
  }
}
