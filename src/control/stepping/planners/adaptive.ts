// A planner that is told nothing. It forecasts the deck from the velocity that the support foot has felt, and gives
// that forecast to the paper's law. It is causal because those samples are all that it is ever handed.
//
// Each sample is fitted as a weighted sum of those before it (linear prediction), and the sum is run on into the
// future. That is exact for a few sinusoids. For an irregular sea it fades out as far ahead as the sea is unpredictable.
import { STILL_DECK } from "../../../deck/deck.ts";
import { type Motion, STILL } from "../../../deck/motion.ts";
import { Spline } from "../../../deck/Spline.ts";
import { solveInPlace } from "../../../math/linear.ts";
import { clamp } from "../../../math/scalars.ts";
import { LIMITS } from "../../../scenario/limits.ts";
import { planDeadbeat } from "./deadbeat.ts";
import { eachAxis, FELT_RATE, type Felt, type Planner } from "./planner.ts";

/** How many earlier samples a prediction uses, once there are enough to fit that many weights. */
const ORDER = 20;
const SAMPLES_PER_WEIGHT = 4;
/** Beside the samples' own power. It settles the fit when a few weights would be exact, and keeps rounding from showing. */
const RIDGE = 1e-5;
/** Two and a half of the longest steps. */
const HORIZON = Math.round(2.5 * LIMITS.longestStep * FELT_RATE);

/** A forecast is half trusted when its error this many samples ahead is this share of the velocity. */
const STEP_AHEAD = 0.4 * FELT_RATE;
const TOLERATED = 0.25;

/** Least squares, forwards and backwards in time at once, which keeps the forecast from growing. */
function fitWeights(samples: readonly number[], order: number): Float64Array {
  const size = order + 1;
  const last = samples.length - 1;
  // products[i][j] is the sum of sample(t − i) × sample(t − j). Each follows from its diagonal neighbour.
  const products = new Float64Array(size * size);
  for (let j = 0; j < size; j++) {
    for (let t = order; t <= last; t++) products[j] += samples[t] * samples[t - j];
    products[j * size] = products[j];
  }
  for (let i = 1; i < size; i++) {
    for (let j = 1; j < size; j++) {
      const ends = samples[order - i] * samples[order - j] - samples[last + 1 - i] * samples[last + 1 - j];
      products[i * size + j] = products[(i - 1) * size + j - 1] + ends;
    }
  }
  const bothWays = (i: number, j: number) => products[i * size + j] + products[(order - i) * size + order - j];
  const matrix = new Float64Array(order * order);
  const weights = new Float64Array(order);
  for (let i = 0; i < order; i++) {
    weights[i] = bothWays(0, i + 1);
    for (let j = 0; j < order; j++) matrix[i * order + j] = bothWays(i + 1, j + 1);
    matrix[i * order + i] += RIDGE * bothWays(0, 0) + 1e-30;
  }
  solveInPlace(matrix, weights, order);
  return weights;
}

/**
 * Near 1 while the error to be expected a step ahead is small beside the deck's own velocity, and soon 0 once it is not.
 * A goal that follows a noisy forecast makes the step width jump about, which is worse than not following at all.
 */
function trustIn(samples: readonly number[], weights: Float64Array): number {
  let missed = 0;
  let power = 0;
  for (let t = weights.length; t < samples.length; t++) {
    missed += (samples[t] - predictAt(samples, t, weights)) ** 2;
    power += samples[t] ** 2;
  }
  // Each miss echoes through the predictions after it.
  const echoes = [...weights.map(() => 0), 1];
  for (let i = 1; i < STEP_AHEAD; i++) echoes.push(predictAt(echoes, echoes.length, weights));
  const doubt = (missed / power) * echoes.reduce((sum, echo) => sum + echo * echo, 0);
  return 1 / (1 + (doubt / TOLERATED ** 2) ** 2) || 0;
}

function predictAt(series: readonly number[], t: number, weights: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < weights.length; k++) sum += weights[k] * series[t - 1 - k];
  return sum;
}

function forecastAxis(samples: readonly number[], lastTime: number): { motion: Motion; trust: number } {
  const fastest = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  if (fastest === 0 || samples.length < SAMPLES_PER_WEIGHT) return { motion: STILL, trust: 0 };
  const weights = fitWeights(samples, Math.min(ORDER, Math.floor(samples.length / SAMPLES_PER_WEIGHT)));
  const series = [...samples];
  const limit = 2 * fastest + 0.1;
  for (let i = 0; i <= HORIZON; i++) series.push(clamp(predictAt(series, series.length, weights), -limit, limit));
  // Positions from the velocities, by the integral of a cubic through four of them.
  const rates = series.slice(samples.length - 2);
  const positions = [0];
  for (let i = 1; i <= HORIZON; i++) {
    positions.push(
      positions[i - 1] + (13 * (rates[i] + rates[i + 1]) - rates[i - 1] - rates[i + 2]) / (24 * FELT_RATE),
    );
  }
  const times = positions.map((_, i) => lastTime + i / FELT_RATE);
  return { motion: new Spline(times, positions, rates.slice(1)), trust: trustIn(samples, weights) };
}

export const adaptivePlanner: Planner = {
  expectedDeck: () => STILL_DECK,
  forecast(felt: Felt) {
    const [x, y] = [felt.x, felt.y].map((samples) => forecastAxis(samples, felt.last / FELT_RATE));
    return { deck: { ...STILL_DECK, x: x.motion, y: y.motion }, trust: { x: x.trust, y: y.trust } };
  },
  plan: eachAxis(planDeadbeat),
};
