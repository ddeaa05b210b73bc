// The form that retargeted motions come in: no header, and in each row the base's position, its quaternion as
// x y z w, and then the joints in the model's order.

import { isUnitLength } from "../files/tables/quaternions.ts";
import type { Table } from "../files/tables/table.ts";
import { sampleRows } from "../files/tables/table.ts";
import { median } from "../math/scalars.ts";
import type { Robot } from "../robots/robot.ts";
import { InputError } from "../scenario/errors.ts";
import type { Mapping } from "./targets.ts";

const BASE = ["x", "y", "z", "qx", "qy", "qz", "qw"] as const;

function quaternionOf({ columns }: Table): number[][] | null {
  if (columns.length <= BASE.length || !columns.every(({ header }, i) => header === `column ${i + 1}`)) return null;
  const rows = sampleRows(columns.slice(3, BASE.length));
  return rows.length > 0 && rows.every(isUnitLength) ? rows : null;
}

export const isHeaderless = (table: Table): boolean => quaternionOf(table) !== null;

export function headerlessMapping(table: Table, robot: Robot): Mapping | null {
  const [rows, order] = [quaternionOf(table), robot.order];
  if (!rows || table.columns.length !== BASE.length + order.length) return null;
  // With w first, as in MuJoCo's own qpos, this reading would have the robot upside down.
  const [x, y] = [0, 1].map((i) => median(rows.map((row) => row[i] ** 2)));
  const names = x + y > 0.5 ? [...BASE.slice(0, 3), "qw", "qx", "qy", "qz"] : BASE;
  return Object.fromEntries([
    ...names.map((name, column) => [`torso.${name}`, { column, unit: name.length === 1 ? "m" : "" }]),
    ...order.flatMap((joint, i) =>
      joint < 0 ? [] : [[`joint.${robot.joints[joint].name}`, { column: BASE.length + i, unit: "rad" }]],
    ),
  ]);
}

/** Such a motion of another robot must not be played on this one. */
export function checkWidth(table: Table, robot: Robot, mapping: Mapping): void {
  if (
    !isHeaderless(table) ||
    Object.keys(mapping).some((name) => name.startsWith("joint.") && mapping[name as keyof Mapping])
  )
    return;
  const joints = table.columns.length - BASE.length;
  throw new InputError(
    `${table.name} is a motion of ${joints} joints, and ${robot.name} has ${robot.order.length}. Load its robot first, under Robot`,
  );
}
