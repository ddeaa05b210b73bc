// A running simulation, as the page sees it. The page asks for frames by number and this makes them,
// going back to a checkpoint when it must. It keeps no clock, so nothing depends on frame rate or speed.

import { InputError } from "../scenario/errors.ts";
import type { Scenario } from "../scenario/schema.ts";
import type { Batch } from "../simulation/batch.ts";
import { createModel, type OnProgress } from "../simulation/createModel.ts";
import { Derived } from "../simulation/derived.ts";
import { measureStepMap } from "../simulation/full/stepMap.ts";
import type { Model } from "../simulation/model.ts";
import { FRAME_RATE, signalsOf, writeFrame } from "../simulation/signals.ts";
import { Timeline } from "../timeline/Timeline.ts";
import { Checkpoints } from "./checkpoints.ts";

export class FrameMaker {
  private readonly checkpoints: Checkpoints;
  private readonly derived: Derived;
  /** The model has been advanced to the frame before this one. */
  private next = 0;

  private constructor(
    private readonly timeline: Timeline,
    private readonly model: Model,
  ) {
    this.derived = new Derived(timeline);
    this.checkpoints = new Checkpoints(model.save());
  }

  static async start(scenario: Scenario, onProgress?: OnProgress): Promise<FrameMaker> {
    const timeline = new Timeline(scenario);
    return new FrameMaker(timeline, await createModel(timeline, { isWatched: true, onProgress }));
  }

  /** Takes a scenario that differs from the present one only after `frame`. */
  revise(scenario: Scenario, frame: number): void {
    this.timeline.revise(scenario, frame / FRAME_RATE);
    this.goBack(frame);
  }

  /** Frames `from` to `until`, which is left out, or as many as can be made in `budget` ms. */
  async frames(from: number, until: number, budget = Infinity): Promise<Batch> {
    const { model, checkpoints } = this;
    const size = signalsOf(this.timeline.robot).all.length;
    if (from < this.next) this.goBack(from - 1);
    const frames = new Float64Array((until - from) * size);
    const deadline = performance.now() + budget;
    const { printed, observed } = model;
    let fault: string | undefined;
    try {
      for (; this.next < until && performance.now() < deadline; this.next++) {
        const waiting = model.advance(this.next / FRAME_RATE);
        if (waiting) await waiting;
        if (this.next >= from) writeFrame(frames, (this.next - from) * size, this.derived.from(model.snapshot()));
        else for (const told of [model.steps, printed, observed]) told?.splice(0);
        if (checkpoints.isDue(this.next)) checkpoints.add(this.next, model.save());
      }
    } catch (error) {
      // What it printed on the way to its fault is the most telling.
      if (!(error instanceof InputError)) throw error;
      fault = error.message;
    }
    return {
      frames: frames.subarray(0, Math.max(0, this.next - from) * size),
      steps: model.steps.splice(0),
      fall: model.fall,
      footing: model.footing,
      printed: printed?.splice(0),
      observed: observed?.splice(0),
      fault,
    };
  }

  /** The full model's own step-to-step matrix, measured just after that frame. Null if it falls there. */
  async stepMap(frame: number): Promise<number[][] | null> {
    this.goBack(frame);
    await this.model.advance(frame / FRAME_RATE);
    const matrix = measureStepMap(this.model);
    this.goBack(frame);
    return matrix;
  }

  dispose(): void {
    this.model.dispose?.();
  }

  private goBack(frame: number): void {
    const checkpoint = this.checkpoints.backTo(frame);
    this.model.restore(checkpoint.saved);
    this.model.steps.length = 0;
    this.next = checkpoint.frame;
  }
}
