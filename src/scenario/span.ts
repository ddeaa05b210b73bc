// How long a run without a page must last to play all that happened in one. The page walks on past `duration`.
import { LIMITS } from "./limits.ts";
import type { Scenario } from "./schema.ts";

/** How long the last change or push is given to show its effect, s. */
const AFTERMATH = 10;

/** When its last change or push starts, s, or −∞ if it has none. */
export const lastEventTime = ({ changes, pushes }: Scenario): number =>
  pushes.reduce((last, { time }) => Math.max(last, time), changes.at(-1)?.time ?? -Infinity);

/** Its duration, made long enough for a run that was watched up to `watched`, s, and for any event after that. */
export function durationToPlay(scenario: Scenario, watched: number): number {
  const last = lastEventTime(scenario);
  const needed = last >= watched ? Math.ceil(last + AFTERMATH) : watched;
  return Math.max(scenario.duration, Math.min(needed, LIMITS.duration, scenario.recording?.time.at(-1) ?? Infinity));
}
