// The deck that a planner expects, laid out so that any steps on it can be tried at almost no cost. The pendulum is
//
//     offset = carried(t) + (η + γ) / 2        η' = rate · η        γ' = −rate · γ
//
// where `carried` depends on the deck alone, η is the corrected capture point, and a landing takes the stride from both.

import { capturePoint, deckLead } from "../../../alip/capture.ts";
import type { Planes } from "../../../alip/pendulum.ts";
import { newPlaneState } from "../../../alip/pendulum.ts";
import type { Deck } from "../../../deck/deck.ts";
import type { Motion } from "../../../deck/motion.ts";
import { clamp, lerp } from "../../../math/scalars.ts";
import type { XY } from "../../../math/vectors.ts";
import { toStepFrame } from "../../../measure/stance.ts";
import type { Step } from "./step.ts";

/** s. */
const SPACING = 0.02;

/** In a step's frame, m. */
export interface Parts {
  growing: XY;
  fading: XY;
}

const drift = newPlaneState();

/** D and `carried` of one axis, at each of `count` times from `start`. */
function tabulate(deck: Motion, rate: number, start: number, count: number) {
  const [lead, carried] = [new Float64Array(count), new Float64Array(count)];
  if (deck.reach === 0) return { lead, carried };
  const decay = Math.exp(-rate * SPACING);
  for (let i = 1; i < count; i++) {
    drift.offset = drift.velocity = 0;
    deck.addDrift(drift, rate, start + (i - 1) * SPACING, start + i * SPACING);
    // For now these hold what the deck adds to the part that grows, and the whole of the part that fades.
    lead[i - 1] = drift.offset + drift.velocity / rate;
    carried[i] = decay * carried[i - 1] + drift.offset - drift.velocity / rate;
  }
  lead[count - 1] = deckLead(deck, rate, start + (count - 1) * SPACING);
  for (let i = count - 2; i >= 0; i--) lead[i] = decay * (lead[i + 1] - lead[i]);
  for (let i = 0; i < count; i++) carried[i] = (carried[i] + lead[i]) / 2;
  return { lead, carried };
}

export class Outlook {
  private readonly x: ReturnType<typeof tabulate>;
  private readonly y: ReturnType<typeof tabulate>;

  /** For `span` seconds from the start of `step`. */
  constructor(
    readonly deck: Deck,
    readonly step: Step,
    readonly span: number,
  ) {
    const count = Math.ceil(span / SPACING) + 2;
    this.x = tabulate(deck.x, step.rate, step.start, count);
    this.y = tabulate(deck.y, step.rate, step.start, count);
  }

  partsOf({ x, y }: Planes, time: number): Parts {
    const { step } = this;
    const growing = toStepFrame(
      { x: 0, y: 0 },
      capturePoint(x, step.rate, this.read(this.x.lead, time)),
      capturePoint(y, step.rate, this.read(this.y.lead, time)),
      step,
    );
    const [carriedX, carriedY] = [this.read(this.x.carried, time), this.read(this.y.carried, time)];
    const free = toStepFrame({ x: 0, y: 0 }, x.offset - carriedX, y.offset - carriedY, step);
    return { growing, fading: { x: 2 * free.x - growing.x, y: 2 * free.y - growing.y } };
  }

  /** The CoM from the support foot at `time`, by when the parts have grown and faded by `growth`. */
  offsetAt(out: XY, { growing, fading }: Parts, growth: number, time: number): XY {
    toStepFrame(out, this.read(this.x.carried, time), this.read(this.y.carried, time), this.step);
    out.x += (growing.x * growth + fading.x / growth) / 2;
    out.y += (growing.y * growth + fading.y / growth) / 2;
    return out;
  }

  private read(values: Float64Array, time: number): number {
    const place = clamp((time - this.step.start) / SPACING, 0, values.length - 1.001);
    const index = Math.floor(place);
    return lerp(values[index], values[index + 1], place - index);
  }
}

/** Sets `out` to the parts just after a landing, from which they had grown and faded by `growth`. */
export function landOn(out: Parts, { growing, fading }: Parts, growth: number, offset: XY, foothold: XY): Parts {
  const [x, y] = [offset.x + foothold.x, offset.y + foothold.y];
  out.growing.x = growing.x * growth - x;
  out.growing.y = growing.y * growth - y;
  out.fading.x = fading.x / growth - x;
  out.fading.y = fading.y / growth - y;
  return out;
}

export const newParts = (): Parts => ({ growing: { x: 0, y: 0 }, fading: { x: 0, y: 0 } });
