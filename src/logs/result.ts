// A log, told as a run's result is.

import type { Outcome } from "../measure/falls.ts";
import { type Landing, landingOf } from "../measure/landing.ts";
import { type Metrics, stepMetrics } from "../measure/metrics.ts";
import { Timeline } from "../timeline/Timeline.ts";
import { outlivedMargin, scenarioAssumedOf, tellsOutcome } from "./facts.ts";
import type { GaitLog } from "./GaitLog.ts";
import { Replay } from "./Replay.ts";

export interface LogResult {
  outcome: Outcome;
  /** A value that the log cannot tell is NaN, which JSON writes as null. */
  landings: Landing[];
  metrics: Metrics;
  /** What it does not tell, and what was assumed in its place. */
  warnings: string[];
}

export function resultOfLog(log: GaitLog): LogResult {
  const assumed = scenarioAssumedOf(log);
  const { fall, steps } = new Replay(log, new Timeline(assumed));
  // After a log's last landing the next is not known, and so neither is the margin.
  const { margin, pushMargin } = stepMetrics(steps.filter((step) => !Number.isNaN(step.margin)));
  const measured = Object.entries({ ...stepMetrics(steps), margin, pushMargin }).map(([name, value]) => [
    name,
    Number.isFinite(value) ? value : null,
  ]);
  const metrics = Object.fromEntries(measured) as Metrics;
  const warnings = [
    ...log.warnings,
    log.isCutOff && "The file is cut off, and was read as far as it goes.",
    !fall &&
      !tellsOutcome(log) &&
      !log.isCutOff &&
      'It does not tell whether the robot fell, so "walked" means only that no fall was found.',
    outlivedMargin(log),
    metrics.speedError !== null &&
      !log.has("desired.Ly") &&
      `It has no desired momentum, so the errors are from its usual one, ${assumed.gait.momentum} kg·m²/s.`,
  ];
  return {
    outcome: fall ?? { status: "walked" },
    landings: steps.map(landingOf),
    metrics,
    warnings: warnings.filter((text) => text !== false),
  };
}
