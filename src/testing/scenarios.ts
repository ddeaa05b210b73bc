// Random scenarios for property tests. The seed is fixed, so a failure repeats; SEED and RUNS explore further.
import fc from "fast-check";
import { presets } from "../scenario/presets/index.ts";

export const REDUCED_PRESETS = Object.keys(presets).filter((name) => presets[name].model !== "full");

/** The options for `fc.assert`. */
export const seeded = (numRuns: number) => ({
  seed: Number(import.meta.env.SEED ?? 1),
  numRuns: Number(import.meta.env.RUNS ?? numRuns),
  endOnFailure: true,
});

/** Evenly spread, in thousandths. `fc.double` would give mostly numbers next to zero. */
export const between = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: Math.round(low * 1000), max: Math.round(high * 1000) })).map((count) => count / 1000);

const record = <Shape>(shape: { [Key in keyof Shape]: fc.Arbitrary<Shape[Key]> }) =>
  fc.record(shape, { noNullPrototype: true });

const sometimes = (value: fc.Arbitrary<number>) => fc.oneof(fc.constant(0), value);

/** Up to two sinusoids, each no faster than `speed` and no larger than `reach`. */
export const terms = (reach: number, speed: number, shortestPeriod = 0.3) =>
  fc.array(
    fc
      .tuple(between(0, 1), between(Math.log(shortestPeriod), Math.log(12)), between(-3.14, 3.14))
      .map(([share, logPeriod, phase]) => {
        const period = Math.exp(logPeriod);
        return { amplitude: share * Math.min(reach, (speed * period) / (2 * Math.PI)), period, phase };
      }),
    { maxLength: 2 },
  );

export const robots = record({ mass: between(30, 70), comHeight: between(0.7, 1.02) });

export const levelSways = record({ x: terms(0.2, 0.65), y: terms(0.2, 0.3) });

export const pushes = fc.array(
  record({
    time: between(0, 2),
    duration: between(0.01, 0.5),
    force: fc.tuple(between(-80, 80), between(-30, 30)),
    height: between(0.3, 1.4),
  }),
  { maxLength: 2 },
);

/** Straight ahead on a level deck: the paper's setting. */
export const straightWalks = record({
  robot: robots,
  gait: record({ stepTime: between(0.2, 0.55), stepWidth: between(0.15, 0.4), momentum: between(-15, 25) }),
  sway: levelSways,
});

export const changes = fc.array(
  record({
    time: between(0, 2.5),
    set: fc.oneof(
      record({ "sway.x.0.amplitude": between(0, 0.1) }),
      record({ "sway.y.0.period": between(1, 12) }),
      record({ "gait.stepTime": between(0.2, 0.55) }),
      record({ "gait.momentum": between(-15, 25) }),
      record({ "gait.turnRate": between(-0.6, 0.6) }),
      record({ "robot.comHeight": between(0.7, 1.02) }),
      record({ planner: fc.constantFrom("drs", "static") }),
    ),
  }),
  { maxLength: 3 },
);

/** Everything at once, over the ranges of the page's sliders. Many of these fall, sooner or later. */
export const anyWalks = record({
  planner: fc.constantFrom("drs", "static"),
  robot: robots,
  gait: record({
    stepTime: between(0.2, 0.7),
    stepWidth: between(0.1, 0.45),
    momentum: between(-20, 40),
    lateralSpeed: sometimes(between(-0.4, 0.4)),
    turnRate: sometimes(between(-0.6, 0.6)),
    frame: fc.constantFrom("world", "deck"),
  }),
  sway: record({
    x: terms(0.2, 0.65),
    y: terms(0.2, 0.3),
    z: terms(0.5, 0.4, 1.5),
    roll: terms(0.075, 0.1, 2),
    pitch: terms(0.075, 0.1, 2),
  }),
  pushes,
  changes,
});
