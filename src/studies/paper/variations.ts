// Seeded random scenarios around the paper's, to show that one set of gains is not fitted to its few cases.
import { lerp, TAU } from "../../math/scalars.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { presets } from "../../scenario/presets/index.ts";
import type { ScenarioInput, Term } from "../../scenario/schema.ts";
import { simulate } from "../../simulation/simulate.ts";

const SEED = 1;
const BASES = ["full-a", "full-b", "full-c", "full-d", "full-walkway", "treadmill-b", "treadmill-d", "treadmill-pitch"];
/** m. The pendulum has no legs to collide, so narrower steps than this say little about the real body. */
const LEAST_WIDTH = 0.12;

/** Evenly spread from 0 to 1: the Park–Miller generator, which is exact in doubles. */
function generator(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}

function vary(random: () => number): ScenarioInput {
  const between = (low: number, high: number) => lerp(low, high, random());
  const sometimes = (low: number, high: number) => (random() < 0.25 ? between(low, high) : 0);
  const varied = (terms: Term[]) =>
    terms.map(({ amplitude, period }) => ({
      amplitude: amplitude * between(0.5, 1.25),
      period: period * between(0.8, 1.25),
      phase: between(0, TAU),
    }));
  const { sway, gait, path } = parseScenario(presets[BASES[Math.floor(random() * BASES.length)]]);
  const steers = path.follow === "none";
  return {
    model: "full",
    tracker: random() < 0.5 ? "io" : "ik",
    robot: { mass: between(40, 55), comHeight: between(0.85, 0.95) },
    gait: {
      stepTime: between(0.3, 0.45),
      stepWidth: between(0.18, 0.3),
      momentum: path.follow === "spot" ? 0 : gait.momentum + between(-5, 5),
      turnRate: steers ? sometimes(-0.3, 0.3) : 0,
      trim: sometimes(0, 0.6),
    },
    path,
    sway: { x: varied(sway.x), y: varied(sway.y), pitch: varied(sway.pitch) },
    belief: { amplitudeError: sometimes(-0.01, 0.01), timeError: sometimes(-0.05, 0.05) },
    payload: { mass: sometimes(0, 10) },
    pushes: random() < 0.5 ? [{ time: between(2, 15), force: [between(-200, 200), between(-60, 60)] }] : [],
  };
}

/** The first `count` variations that the reduced model walks with wide enough steps, and how many were drawn. */
export async function drawVariations(count: number): Promise<{ scenarios: ScenarioInput[]; drawn: number }> {
  const random = generator(SEED);
  const scenarios: ScenarioInput[] = [];
  let drawn = 0;
  for (; scenarios.length < count; drawn++) {
    const scenario = vary(random);
    const { outcome, metrics } = await simulate({ ...scenario, model: "reduced" });
    if (outcome.status === "walked" && (metrics.narrowestStep ?? 0) > LEAST_WIDTH) scenarios.push(scenario);
  }
  return { scenarios, drawn };
}
