// Figures that the lessons quote, worked out from the default robot so that none is typed in.
import { fallRate } from "../../../alip/pendulum.ts";
import { formatFixed } from "../../../scenario/numbers.ts";
import { parseScenario } from "../../../scenario/parse.ts";
import type { Result } from "../../../simulation/simulate.ts";

const { robot, gait } = parseScenario({});

export const { mass: MASS, comHeight: HEIGHT } = robot;
export const { stepTime: STEP_TIME, stepWidth: STEP_WIDTH } = gait;
export const RATE = fallRate(HEIGHT);

export const fixed = (value: number, decimals = 2): string => formatFixed(value, decimals).replace("-", "−");

/** The forward velocity that each step ended with, m/s. */
export const endSpeeds = ({ landings }: Result): number[] => landings.map(({ Ly }) => Ly / (MASS * HEIGHT));

/** The verdict on a trial in which the robot fell, or null if it did not. */
export const fell = ({ outcome }: Result) =>
  outcome.status === "fell" ? { passed: false, says: `Digit fell at ${fixed(outcome.time)} s.` } : null;
