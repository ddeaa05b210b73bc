// Figures that the lessons quote, worked out from the default robot so that none is typed in.
import { fallRate, halfStride } from "../../../alip/pendulum.ts";
import { GRAVITY } from "../../../math/scalars.ts";
import { formatFixed } from "../../../scenario/numbers.ts";
import { parseScenario } from "../../../scenario/parse.ts";

const { robot, gait } = parseScenario({});

export const { mass: MASS, comHeight: HEIGHT } = robot;
export const { stepTime: STEP_TIME, stepWidth: STEP_WIDTH } = gait;
export const RATE = fallRate(HEIGHT);

export const fixed = (value: number, decimals = 2): string => formatFixed(value, decimals).replace("-", "−");

/** For a line of working, in which a negative number needs its brackets. */
export const term = (value: number, decimals = 3): string =>
  value < 0 ? `(${fixed(value, decimals)})` : fixed(value, decimals);

/** What a task says of a pendulum of that height. */
export const given = (height: number): string => `The CoM is ${height} m high, and gravity is ${GRAVITY} m/s².`;

/** The sideways start that swings out and back in one step, so that only the forward fall is of interest, m/s. */
export const rocking = (rate: number, stepTime: number): number =>
  (STEP_WIDTH / 2) * rate ** 2 * halfStride(rate, stepTime);

/** The start of a step that ends at that speed on a still deck. */
export const endingAt = (speed: number, rate: number, stepTime: number) => ({
  lean: -speed * halfStride(rate, stepTime),
  forwardSpeed: speed,
  lateralSpeed: rocking(rate, stepTime),
});

/** V for each metre of a shake that comes once a step, 1/s. */
export function perShake(rate: number, stepTime: number): number {
  const omega = (2 * Math.PI) / stepTime;
  return (rate * Math.sinh(rate * stepTime) * omega ** 2) / (rate ** 2 + omega ** 2);
}
