// The set-ups of the paper's simulations, on whichever model.
import type { ScenarioInput } from "../schema.ts";

export const wave = (amplitude: number, period: number) => [{ amplitude, period }];

export const caseA = { gait: { momentum: 4.1 }, sway: { x: wave(0.04, 0.4) } };
export const caseB = { gait: { momentum: 12.5 }, sway: { x: wave(0.14, 6) } };
export const caseC = { sway: { y: wave(0.06, 0.72) } };
export const caseD = { gait: { momentum: 6.27 }, sway: { x: wave(0.04, 0.4), y: wave(0.1, 6) } };

export const pushed: ScenarioInput = { ...caseA, pushes: [{ time: 2.1, duration: 0.1, force: [200, 0] }] };
export const walkway: ScenarioInput = { ...caseD, path: { follow: "line" } };

/** The wrong beliefs are every pair of these: m, and s. */
export const AMPLITUDE_ERRORS = [0, 0.013, 0.026, 0.04] as const;
export const TIME_ERRORS = [0, 0.13, 0.26, 0.4] as const;

/** In mm and ms, as in `belief-13-260`. */
export const beliefName = (amplitudeError: number, timeError: number): string =>
  `belief-${Math.round(amplitudeError * 1000)}-${Math.round(timeError * 1000)}`;
