// One axis of sway through a run's live changes. A change fades the old motion out and the new one in
// along a raised cosine, so position and velocity stay continuous. A sinusoid under a raised cosine is
// three sinusoids, so the pendulum keeps its closed form even during the fade.
import { TAU, wrapAngle } from "../math/scalars.ts";
import type { Term } from "../scenario/schema.ts";
import { type Motion, STILL } from "./motion.ts";
import { type Wave, Waves } from "./waves.ts";

/** How long a change to the deck takes, s. */
export const FADE_TIME = 1.5;
const FADE_FREQUENCY = Math.PI / FADE_TIME;
/**
 * Every fade that is under way costs time, so no more than `most` begin as they are asked for. The next waits for a
 * multiple of `grid`, s, and takes the changes until then with it. The page makes no more than 30 at once.
 */
const FADES = { most: 100, grid: 0.05 };

/** How the motion that the planner is told differs from the true one. */
export interface Distortion {
  /** Added to the first term's amplitude. */
  amplitudeError: number;
  timeError: number;
}

export const UNDISTORTED: Distortion = { amplitudeError: 0, timeError: 0 };

export class Sway {
  readonly motion: Motion;

  private constructor(
    private readonly terms: readonly Term[],
    /** Added to each term's phase, so that a new period carries on from where the old one had got to. */
    private readonly shifts: readonly number[],
    private readonly distortion: Distortion,
    /** The motion once every fade is over. */
    private readonly settled: readonly Wave[],
    private readonly waves: readonly Wave[],
    /** When each fade that may still be under way begins, in order. */
    private readonly fades: readonly number[] = [],
    /** The sway without the last of those, if that one had to wait. */
    private readonly undelayed?: Sway,
  ) {
    this.motion = motionOf(waves);
  }

  static of(terms: readonly Term[], distortion: Distortion): Sway {
    const waves = wavesOf(terms, [], distortion);
    return new Sway(terms, [], distortion, waves, waves);
  }

  /** The motion that this one is fading to, as if it had always been so. */
  get steady(): Motion {
    return this.waves === this.settled ? this.motion : motionOf(this.settled);
  }

  /** The sway after a change at `time`. It is good from that time on. */
  changed(now: number, terms: readonly Term[], distortion: Distortion): Sway {
    const { amplitudeError, timeError } = this.distortion;
    const sameBelief = amplitudeError === distortion.amplitudeError && timeError === distortion.timeError;
    if (terms === this.terms && sameBelief) return this;
    const waiting = this.fades.at(-1) ?? -Infinity;
    if (this.undelayed && waiting > now) return this.undelayed.fadingTo(now, waiting, terms, distortion);
    const isCrowded = (this.fades.at(-FADES.most) ?? -Infinity) > now - FADE_TIME;
    return this.fadingTo(
      now,
      isCrowded ? FADES.grid * (Math.floor(now / FADES.grid + 1e-6) + 1) : now,
      terms,
      distortion,
    );
  }

  /** With a fade that begins at `time`. It is good from `now` on. */
  private fadingTo(now: number, time: number, terms: readonly Term[], distortion: Distortion): Sway {
    const shifts = terms.map(({ period }, i) =>
      wrapAngle((this.shifts[i] ?? 0) + TAU * time * (1 / (this.terms[i]?.period ?? period) - 1 / period)),
    );
    const settled = wavesOf(terms, shifts, distortion);
    const leaving = this.settled.filter((wave) => !settled.some((other) => alike(wave, other)));
    const arriving = settled.filter((wave) => !this.settled.some((other) => alike(wave, other)));
    const end = time + FADE_TIME;
    const waves = [
      ...this.waves
        .filter((wave) => wave.until > now)
        .map((wave) => (wave.until > end ? { ...wave, until: end } : wave)),
      ...leaving.flatMap((wave) => fadingIn({ ...wave, amplitude: -wave.amplitude }, time)),
      ...arriving.flatMap((wave) => fadingIn(wave, time)),
      ...settled.map((wave) => ({ ...wave, from: end })),
    ];
    const fades = [...this.fades.slice(1 - FADES.most), time];
    // Without its own predecessor, so that no chain of them is kept alive.
    const undelayed =
      time > now ? new Sway(this.terms, this.shifts, this.distortion, this.settled, this.waves, this.fades) : undefined;
    return new Sway(terms, shifts, distortion, settled, waves, fades, undelayed);
  }
}

const motionOf = (waves: readonly Wave[]): Motion => (waves.length ? new Waves(waves) : STILL);

const alike = (a: Wave, b: Wave) => a.amplitude === b.amplitude && a.frequency === b.frequency && a.phase === b.phase;

function wavesOf(terms: readonly Term[], shifts: readonly number[], distortion: Distortion): Wave[] {
  return terms
    .map(({ amplitude, period, phase }, i) => ({
      amplitude: amplitude + (i === 0 ? distortion.amplitudeError : 0),
      frequency: TAU / period,
      phase: phase + (shifts[i] ?? 0) + (TAU / period) * distortion.timeError,
      from: -Infinity,
      until: Infinity,
    }))
    .filter((wave) => wave.amplitude !== 0);
}

/** The wave multiplied by (1 − cos(π (t − from) / FADE_TIME)) / 2, for the length of the fade. */
function fadingIn({ amplitude, frequency, phase }: Wave, from: number): Wave[] {
  return [0, 1, -1].map((side) => ({
    amplitude: side === 0 ? amplitude / 2 : -amplitude / 4,
    frequency: frequency + side * FADE_FREQUENCY,
    phase: phase - side * FADE_FREQUENCY * from,
    from,
    until: from + FADE_TIME,
  }));
}
