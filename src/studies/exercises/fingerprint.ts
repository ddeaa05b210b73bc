// What a hand-in answered: the exercise's run, controls and goals, and not its wording. Hand-ins keep this, so the same
// exercise must give the same fingerprint in every later release.

import { crc32 } from "@foxglove/crc";
import { parseScenario } from "../../scenario/parse.ts";
import { lookUp } from "../../scenario/paths.ts";
import { remembered } from "../../scenario/remembered.ts";
import type { Exercise } from "./exercise.ts";
import { byMetric } from "./goals.ts";

/** Each `path=value` that is not the default, so that a setting which a later release adds changes nothing. */
function departures(value: unknown, usual: unknown, path: string): string[] {
  if (typeof value !== "object" || value === null) return value === usual ? [] : [`${path}=${JSON.stringify(value)}`];
  return Object.entries(value).flatMap(([key, part]) => departures(part, lookUp(usual, [key]), `${path}.${key}`));
}

export const fingerprintOf = remembered(({ scenario, controls, goals }: Exercise): string => {
  const bounds = byMetric(goals).map(({ metric, atLeast, atMost }) => `${metric} ${atLeast} ${atMost}`);
  const lines = [departures(scenario, parseScenario({}), ""), controls, bounds].map((part) =>
    part.toSorted().join("\n"),
  );
  const bytes = new TextEncoder().encode(lines.join("\n\n"));
  return crc32(bytes).toString(36).padStart(7, "0") + bytes.length.toString(36);
});
