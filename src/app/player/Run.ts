import { clamp } from "../../math/scalars.ts";
import { usesCode, withoutCode } from "../../scenario/code.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { FRAME_RATE } from "../../simulation/signals.ts";
import type { Door } from "../../worker/door.ts";
import { Track } from "./Track.ts";

/** A worker that has not answered for this long, ms, is taken for dead. It answers in tens of milliseconds. */
const PATIENCE = 5000;
/** Crashes in a row, with no frame between them, after which trying again is pointless. */
const MOST_CRASHES = 3;
/** Frames. A message for each display frame would cost a tenth of its script. */
const SMALLEST_BATCH = 18;
const LARGEST_BATCH = 30 * FRAME_RATE;
/** A log's frames are made on the page's own thread, so fewer at a time. */
const LARGEST_LOG_BATCH = 4 * FRAME_RATE;
/** How long the worker may take over a batch, ms: so little that a live change never waits, or enough to catch up. */
const BUDGET = { least: 30, most: 250 };
/** The page's own stalls count for no more than this against the worker, ms. */
const LONGEST_STALL = 500;

/** The first batch aims to hold this much, s, so that the portraits have room for its first steps from the start. */
export const OPENING = 1.5;

/** A simulation in a worker of its own. */
export interface Simulator {
  door: Door;
  stop(): void;
}

export type Spawn = (onCrash: (cause: string) => void) => Simulator;

export interface RunListener {
  onFrames(): void;
  /** The share of the physics engine that has loaded, or null once there is nothing to wait for. */
  onLoading(share: number | null): void;
  /** The user's own planner failed. Trying again would only fail again. */
  onFault(message: string): void;
  onCrash(cause: string, givesUp: boolean): void;
}

/** A track that a worker fills. A run is a value, so a new worker can always take over from a dead one. */
export class Run extends Track {
  private worker!: Simulator;
  private state: "starting" | "idle" | "working" | "stopping" | "broken" = "starting";
  /** Counts what makes an answer that is on its way out of date. */
  private ticket = 0;
  /** The earliest frame after which the worker's scenario is out of date. */
  private revisedAfter = Infinity;
  /** The frame after the last that is wanted, and how long the worker may take over a batch. */
  private wanted = 0;
  private budget = BUDGET.least;
  private waited = 0;
  private crashes = 0;
  /** Questions that the worker is busy with. They may rightly take a long time. */
  private asking = 0;

  constructor(
    scenario: Scenario,
    private readonly newWorker: Spawn,
    private readonly listener: RunListener,
  ) {
    super(scenario);
    this.spawn();
    this.start();
  }

  override reset(scenario: Scenario): void {
    super.reset(scenario);
    this.crashes = this.wanted = 0;
    if (this.state === "broken") this.spawn();
    this.start();
  }

  override revise(scenario: Scenario, frame: number): void {
    super.revise(scenario, frame);
    this.revisedAfter = Math.min(this.revisedAfter, frame);
    this.fetch();
  }

  get isBroken(): boolean {
    return this.state === "broken";
  }

  override get lastTime(): number {
    return this.isBroken ? this.history.endTime : super.lastTime;
  }

  /** It has not yet made all that it was last asked for. */
  get isLate(): boolean {
    return this.history.end < this.wanted;
  }

  /** Asks for what is missing up to `time`. `elapsed` is the page's own time since the last call, ms. */
  fillTo(time: number, elapsed: number): void {
    if (this.state === "working" && this.asking <= 0) {
      this.waited += Math.min(elapsed, LONGEST_STALL);
      if (this.waited > PATIENCE)
        this.recover(usesCode(this.scenario) ? "your planner takes too long to answer" : "it stopped answering");
    }
    const needed = Math.max(time, this.history.isEmpty ? OPENING : 0) * FRAME_RATE;
    this.wanted = SMALLEST_BATCH * Math.ceil(needed / SMALLEST_BATCH) + 1;
    const from = this.history.end;
    // A page that is drawn seldom hears from the worker as seldom, so each batch must hold more.
    const isFar = this.wanted - from > 2 * FRAME_RATE || this.history.isEmpty;
    this.budget = isFar ? BUDGET.most : clamp(elapsed, BUDGET.least, BUDGET.most);
    if (this.replay && this.isLate) {
      const batch = this.replay.frames(from, Math.min(this.wanted, from + LARGEST_LOG_BATCH));
      this.add(batch);
      if (batch.frames.length) this.listener.onFrames();
    }
    this.fetch();
  }

  /** Asks the worker a question about the run as it now stands. */
  async ask<Answer>(question: (door: Door) => Promise<Answer>): Promise<Answer> {
    if (this.revisedAfter < Infinity) await this.worker.door.revise(this.scenario, this.revisedAfter);
    this.asking++;
    return question(this.worker.door).finally(() => this.asking--);
  }

  dispose(): void {
    this.ticket++;
    this.state = "broken";
    this.worker.stop();
    this.listener.onLoading(null);
  }

  /** Each answer leads to the next question, so the worker never waits for the page to be drawn. */
  private fetch(): void {
    if (this.replay || this.state !== "idle" || !this.isLate) return;
    const from = this.history.end;
    const until = Math.min(this.wanted, from + LARGEST_BATCH);
    this.state = "working";
    this.waited = 0;
    if (this.revisedAfter < Infinity) this.await(this.worker.door.revise(this.scenario, this.revisedAfter), () => {});
    this.revisedAfter = Infinity;
    this.await(this.worker.door.frames(from, until, this.budget), (batch) => {
      this.state = "idle";
      if (this.revisedAfter >= until && from === this.history.end) {
        if (batch.frames.length) this.crashes = 0;
        this.add(batch);
        this.listener.onFrames();
      }
      if (batch.fault) this.fail(batch.fault);
      else this.fetch();
    });
  }

  private spawn(): void {
    this.worker = this.newWorker((cause) => this.recover(cause));
    this.asking = 0;
  }

  private start(): void {
    this.ticket++;
    this.state = "starting";
    this.revisedAfter = Infinity;
    const { ticket } = this;
    const report = (share: number) =>
      ticket === this.ticket && this.state === "starting" && this.listener.onLoading(share);
    this.listener.onLoading(null);
    this.await(this.worker.door.start(this.scenario, report), () => {
      this.state = "idle";
      this.listener.onLoading(null);
      this.fetch();
    });
  }

  private await<Answer>(answer: Promise<Answer>, use: (answer: Answer) => void): void {
    const { ticket } = this;
    answer.then(
      (value) => ticket === this.ticket && use(value),
      (error: Error) => {
        if (ticket !== this.ticket) return;
        if (error.name !== "InputError") return this.recover(error.message);
        this.fail(error.message);
      },
    );
  }

  private fail(fault: string): void {
    const stop = () => {
      this.dispose();
      this.listener.onFault(fault);
    };
    if (!this.history.isEmpty || this.state === "stopping" || !usesCode(this.scenario)) return void stop();
    // With no frame at all, the run before would stay on the stage under this one's name. So it gets its first.
    const { door } = this.worker;
    this.state = "stopping";
    const start = door.start(withoutCode(this.scenario), () => {});
    this.await(
      start.then(() => door.frames(0, 1, BUDGET.most)),
      ({ frames }) => {
        this.history.skipTo(0);
        this.history.append(frames);
        stop();
      },
    );
  }

  private recover(cause: string): void {
    this.dispose();
    const givesUp = ++this.crashes >= MOST_CRASHES;
    this.listener.onCrash(cause, givesUp);
    if (givesUp) return;
    this.spawn();
    this.start();
  }
}
