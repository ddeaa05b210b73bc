// Plain shapes that stand in for a link's real one.
import { vec3 } from "gl-matrix";
import type { Placement, Vec3 } from "../math/vectors.ts";
import { newQuat, newVec3 } from "../math/vectors.ts";
import type { Link } from "./body.ts";
import type { Collider } from "./robot.ts";

type Shape = Collider["shape"];

export function boxAround([low, high]: Link["extent"]): Shape & { type: "box" } {
  const position = vec3.lerp(newVec3(), low, high, 0.5) as Vec3;
  return { type: "box", position, orientation: newQuat(), half: [...vec3.subtract(newVec3(), high, position)] };
}

/** The fattest that fits along a box. */
export function capsuleIn(extent: Link["extent"]): Shape {
  const { position, half } = boxAround(extent);
  const radius = Math.min(...half);
  const long = half.indexOf(Math.max(...half));
  const end = (sign: number) => [...position].with(long, position[long] + sign * (half[long] - radius));
  return { type: "capsule", radius, ends: [...end(-1), ...end(1)] };
}

/** A box whose underside is the sole. */
export function padOn(
  { position, orientation }: Placement,
  { length, width, thickness }: Record<"length" | "width" | "thickness", number>,
): Shape {
  const up = vec3.transformQuat(newVec3(), [0, 0, thickness / 2], orientation);
  return {
    type: "box",
    position: vec3.add(up, up, position) as Vec3,
    orientation,
    half: [length / 2, width / 2, thickness / 2],
  };
}

export const cornersOf = (extent: Link["extent"]): Vec3[] =>
  Array.from({ length: 8 }, (_, bits) => newVec3().map((_, i) => extent[(bits >> i) & 1][i]));

/** Two opposite corners of the box around those points. */
export function extentOf(points: readonly ArrayLike<number>[]): [Vec3, Vec3] {
  const [low, high] = [Math.min, Math.max].map((pick) =>
    newVec3().map((_, i) => points.reduce((best, point) => pick(best, point[i]), points[0]?.[i] ?? 0)),
  );
  return [low, high];
}
