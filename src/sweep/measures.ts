import type { Outcome } from "../simulation/model.ts";

/** The metrics that a map can show. */
export const MEASURES = {
  speedError: { label: "Speed error", unit: "m/s", decimals: 4 },
  narrowestStep: { label: "Narrowest step", unit: "m", decimals: 3 },
  largestPush: { label: "Largest survivable push", unit: "N", decimals: 0 },
  margin: { label: "Least margin", unit: "m", decimals: 3 },
  pushMargin: { label: "Least push margin", unit: "N", decimals: 0 },
} as const;
export type Measure = keyof typeof MEASURES;

/** How a run can end. */
export const ENDINGS = {
  walked: "walked",
  "legs-crossed": "legs crossed",
  overreach: "overreached",
  toppled: "toppled",
} as const;
export type Ending = keyof typeof ENDINGS;

export const endingOf = (outcome: Outcome): Ending => (outcome.status === "walked" ? "walked" : outcome.reason);
