import { lossesOf } from "../../measure/footing.ts";
import type { Cell } from "./cell.ts";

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
  slips: "may slip or lift",
  "legs-crossed": "legs crossed",
  overreach: "overreached",
  toppled: "toppled",
} as const;
export type Ending = keyof typeof ENDINGS;

export const endingOf = ({ outcome, metrics }: Cell): Ending =>
  outcome.status === "fell" ? outcome.reason : lossesOf(metrics, outcome).length > 0 ? "slips" : "walked";

/** Such as "legs crossed at 0.8 s". `seconds` writes the time. */
export function endingText({ outcome, metrics }: Cell, seconds: (time: number) => string): string {
  if (outcome.status === "fell") return `${ENDINGS[outcome.reason]} at ${seconds(outcome.time)} s`;
  const [loss] = lossesOf(metrics, outcome);
  return loss ? `walked, but may ${loss.how} at ${seconds(loss.time)} s` : "walked";
}
