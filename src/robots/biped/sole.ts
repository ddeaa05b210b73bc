// Where a foot rests. All is in axes that are level when the robot stands, and from the ankle.
import { quat, vec3 } from "gl-matrix";
import { lerp, mean } from "../../math/scalars.ts";
import type { Placement, Quat, Vec3 } from "../../math/vectors.ts";
import { newQuat, newVec3, Z_AXIS } from "../../math/vectors.ts";

export interface FoundSole extends Placement {
  length: number;
  width: number;
}

/** The steepest that a sole may lie as the model is written. */
const STEEPEST = 0.7;
/** Points within this share of the foot's length from its plane bear on the ground. */
const BEARING = 0.02;

/** The greatest of a concave function, by cutting a third off its range again and again. */
function peakOf(height: (slope: number) => number): number {
  let [low, high] = [-STEEPEST, STEEPEST];
  for (let i = 0; i < 22; i++) {
    const [a, b] = [lerp(low, high, 1 / 3), lerp(low, high, 2 / 3)];
    if (height(a) < height(b)) low = a;
    else high = b;
  }
  return (low + high) / 2;
}

const spanOf = (points: Vec3[], axis: number) =>
  [Math.min, Math.max].map((pick) => pick(...points.map((point) => point[axis])));

/** The plane under all the points that is highest beneath their middle, which is the one that they would come to rest on. */
export function findSole(points: Vec3[], ankles: number): FoundSole {
  const [x, y] = [0, 1].map((axis) => mean(spanOf(points, axis)) as number);
  const [back, front] = spanOf(points, 0);
  // A round foot rests at any slope, so a slope costs a little.
  const heightAt = (a: number, b: number) =>
    points.reduce((least, point) => Math.min(least, point[2] - a * (point[0] - x) - b * (point[1] - y)), Infinity) -
    0.02 * (front - back) * (Math.abs(a) + Math.abs(b));
  const across = (a: number) => (ankles > 1 ? peakOf((b) => heightAt(a, b)) : 0);
  const along = ankles > 0 ? peakOf((a) => heightAt(a, across(a))) : 0;
  const slopes = [along, across(along)].map((slope) => (Math.abs(slope) < 0.002 ? 0 : -slope));
  const orientation = quat.rotationTo(newQuat(), Z_AXIS, vec3.normalize(newVec3(), [slopes[0], slopes[1], 1])) as Quat;
  const inverse = quat.conjugate(newQuat(), orientation);
  const level = points.map((point) => vec3.transformQuat(newVec3(), point, inverse) as Vec3);
  const [bottom] = spanOf(level, 2);
  const bearing = level.filter((point) => point[2] <= bottom + BEARING * (front - back));
  const [[heel, toe], [right, left]] = [0, 1].map((axis) => spanOf(bearing, axis));
  const position = vec3.transformQuat(newVec3(), [(heel + toe) / 2, (right + left) / 2, bottom], orientation) as Vec3;
  return { position, orientation, length: toe - heel, width: left - right };
}
