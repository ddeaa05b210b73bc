// A position is logged in the world's axes, and a tilt in the ship's. The deck needs both in the ship's.

import { scaleOf } from "../files/tables/headers.ts";
import { meaningsOf } from "../files/tables/meaning.ts";
import { LESSER_WORDS, LEVEL_WORDS } from "../files/tables/vocabulary.ts";
import { DEGREE, mean, wrapAngle } from "../math/scalars.ts";
import { interpolate } from "../math/search.ts";
import type { Reading, Series } from "./series.ts";
import { columnSeries, keeping, valuesInside } from "./series.ts";
import { isAcceleration } from "./units.ts";

/** A heading under the first is not worth a word, and one that strays by the second is, rad. */
const [SLIGHT, STRAYS] = [0.5 * DEGREE, 20 * DEGREE];

/** From a column of yaw; or of compass headings, where it is known which axis points north. */
function headingColumn(reading: Reading, x: number): Series | undefined {
  const { table, mapping } = reading;
  const { words } = table.columns[x];
  const north = words.includes("east") ? Math.PI / 2 : words.includes("north") || mapping.axes === "marine" ? 0 : null;
  const meanings = meaningsOf(table);
  const called = (pattern: RegExp) =>
    meanings.findIndex(
      ({ words, quantity }) =>
        quantity !== "other" &&
        words.some((word) => pattern.test(word)) &&
        !words.some((word) => LESSER_WORDS.has(word)),
    );
  const [yaw, compass] = [called(/^(yaw|psi)$/), north === null ? -1 : called(/^(heading|hdg)$/)];
  const column = table.columns[yaw >= 0 ? yaw : compass];
  const scale =
    column && scaleOf(column.unit || column.impliedUnit || (mapping.roll ?? mapping.pitch)?.unit || "", "angle");
  if (!scale) return undefined;
  const series = columnSeries(reading, yaw >= 0 ? yaw : compass, scale, 0);
  const ours = (angle: number) => (yaw < 0 ? (north as number) - angle : mapping.axes === "marine" ? -angle : angle);
  return { ...series, values: series.values.map(ours) };
}

/** Surge and sway are the ship's own already, and so is what an accelerometer on it feels. */
function isInWorld({ table, mapping }: Reading, axis: "x" | "y"): boolean {
  const choice = mapping[axis];
  if (!choice) return false;
  const { motion, words } = meaningsOf(table)[choice.column];
  return !motion && (!isAcceleration(choice.unit) || words.some((word) => LEVEL_WORDS.has(word) && word !== "level"));
}

/** The ship's mean heading in the window, by which x and y are to be turned, rad. 0 where they are not. */
export function headingOf(reading: Reading, fromQuaternion: Series | undefined): number {
  const { mapping, notes } = reading;
  if (!isInWorld(reading, "x") || !isInWorld(reading, "y")) return 0;
  const series = fromQuaternion ?? headingColumn(reading, mapping.x?.column as number);
  const angles = series ? valuesInside(reading, series) : [0];
  const [sin, cos] = [Math.sin, Math.cos].map((part) => mean(angles.map((angle) => part(angle))) as number);
  const heading = Math.atan2(sin, cos);
  if (angles.some((angle) => Math.abs(wrapAngle(angle - heading)) > STRAYS))
    notes.push("The ship turns by over 20° in this window, and the deck does not, so its surge and sway are mixed.");
  if (Math.abs(heading) < SLIGHT) return 0;
  notes.push(`Turned x and y into the ship's own axes, by its mean heading of ${Math.round(heading / DEGREE)}°.`);
  return heading;
}

/** One of the ship's two level axes, from the world's as `read` gives them. */
export function alongShip(axis: "x" | "y", heading: number, read: (axis: "x" | "y") => Series): Series {
  const own = read(axis);
  if (heading === 0) return own;
  const other = read(axis === "x" ? "y" : "x");
  const shared = keeping(
    own,
    (i) => own.times[i] >= other.times[0] && own.times[i] <= other.times[other.times.length - 1],
  );
  const across = (axis === "x" ? 1 : -1) * Math.sin(heading);
  const values = shared.values.map(
    (value, i) => Math.cos(heading) * value + across * interpolate(other.times, other.values, shared.times[i]),
  );
  return { ...shared, values };
}
