// A real sea, which is not in the repository: see docs/seas.md.
import { existsSync, readFileSync } from "node:fs";
import { readTable } from "../files/csv/table.ts";
import { readClockOf } from "../files/tables/clock.ts";
import { excerptOf } from "../recordings/excerpt.ts";
import { deckMappingFor } from "../recordings/mapping.ts";

export const BUOY = process.env.SEALEGS_BUOY ?? new URL("../../../shared/sea/spotter-buoy.csv", import.meta.url);
export const hasBuoy = existsSync(BUOY);

/** The recordings of `count` minutes, one after another from `start`, s. */
export function buoyMinutes(start: number, count: number) {
  const table = readTable("spotter-buoy.csv", readFileSync(BUOY));
  const mapping = deckMappingFor(table);
  const clock = readClockOf(table, mapping.time);
  return Array.from(
    { length: count },
    (_, i) => excerptOf(table, clock, mapping, { start: start + 60 * i, duration: 60 }).recording,
  );
}
