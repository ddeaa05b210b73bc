// Which way a file's axes point, by what it shows of that.

import { quat, vec3 } from "gl-matrix";
import type { DeckAxis } from "../deck/deck.ts";
import { DECK_AXES } from "../deck/deck.ts";
import type { Axes } from "../files/tables/conventions.ts";
import { scaleOf } from "../files/tables/headers.ts";
import { meaningsOf, vectorOf } from "../files/tables/meaning.ts";
import { axesInTitle } from "../files/tables/recognise.ts";
import { statedSign } from "../files/tables/signs.ts";
import type { Table } from "../files/tables/table.ts";
import { sampleRows } from "../files/tables/table.ts";
import { GRAVITY, median } from "../math/scalars.ts";
import { newQuat, newVec3 } from "../math/vectors.ts";
import { quote } from "../scenario/errors.ts";
import { fileAxisOf } from "./columns.ts";
import type { DeckColumns } from "./units.ts";
import { isAcceleration, middleOf } from "./units.ts";

/** An accelerometer at rest reads g upwards. Its orientation takes that into the file's own level axes. */
function axesByGravity(table: Table, { z, roll, orientation }: DeckColumns): Axes | null {
  const vector = z && isAcceleration(z.unit) && vectorOf(table, z.column);
  if (!z || !vector) return null;
  const at = (places: number[]) => places.map((place) => table.columns[place]);
  const turned = roll && table.columns[roll.column] && middleOf(at([roll.column]))[0] * scaleOf(roll.unit, "angle");
  if (!orientation && turned && Math.cos(turned) < 0.7) return null;
  const ups = sampleRows(at([...vector, ...(orientation?.columns ?? [])])).map((row) =>
    vec3.transformQuat(newVec3(), row, orientation ? quat.normalize(newQuat(), row.slice(3)) : newQuat()),
  );
  const [, upY, upZ] = [0, 1, 2].map(
    (i) => (median(ups.map((up) => up[i])) * scaleOf(z.unit, "acceleration")) / GRAVITY,
  );
  return upZ < -0.8 ? "marine" : upY > 0.8 ? "y-up" : null;
}

const DOWNWARD = /(^|[\W_])(ned|frd)($|[\W_])/i;

/** By ROS's rule, a frame has z down only if its name says so. The first is the one that the values are given in. */
function axesOfFrames({ frames, columns }: Table): { axes: Axes; name: string } | null {
  const named = (pattern: RegExp) => columns.find(({ header }) => pattern.test(header))?.labels?.names.find(Boolean);
  const [parent = "", child = ""] = frames ?? [named(/(?<!child.)frame.id$/i), named(/child.frame.id$/i)];
  if (DOWNWARD.test(parent)) return { axes: "marine", name: parent };
  return parent && DOWNWARD.test(child) ? { axes: "z-up", name: parent } : null;
}

/** Null where nothing says. `columns` are those that would be used with z up. */
export function guessAxes(table: Table, columns: DeckColumns): { axes: Axes; because: string } | null {
  const { program } = table;
  const framed = axesOfFrames(table);
  if (framed) return { axes: framed.axes, because: `its frame ${quote(framed.name)} says` };
  const titled = axesInTitle(table);
  if (titled) return { axes: titled, because: "its title says" };
  if (program?.axes) return { axes: program.axes, because: `${program.name} writes` };
  const vertical = columns.z && meaningsOf(table)[columns.z.column];
  if (vertical?.component && vertical.words.some((word) => /^(ned|frd|down)$/.test(word)))
    return { axes: "marine", because: "its names say" };
  const axes = axesByGravity(table, columns);
  return axes && { axes, because: "gravity shows" };
}

/** The axes whose stated sign is not their convention's, as in "heave (m, positive down)". */
export const statedFlips = (table: Table, columns: DeckColumns, axes: Axes): DeckAxis[] =>
  DECK_AXES.filter((axis) => {
    const column = columns[axis]?.column ?? -1;
    return column >= 0 && statedSign(table, column, axis) === -fileAxisOf(axis, axes)[1];
  });
