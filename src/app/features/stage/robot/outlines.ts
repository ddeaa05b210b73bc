// Curves in a plane, from which shapes.ts makes solids. Lengths in metres.
import { MathUtils } from "three";

/** A circle that an outline wraps around. A negative radius pushes in from outside and makes a hollow. */
export type Pulley = readonly [x: number, y: number, radius: number];

/** A point on an arc about a pulley, with the outline's outward unit normal there. */
export interface OutlinePoint {
  x: number;
  y: number;
  normalX: number;
  normalY: number;
}

/** The largest turn between neighbouring points of an arc, rad. */
export const ARC_STEP = 0.3;

/**
 * The path of a taut belt around pulleys that are listed anticlockwise. `segmentsFor` gives the number of segments
 * in an arc of some angle; outlines that are to be joined point to point need one that ignores the angle.
 */
export function belt(pulleys: readonly Pulley[], segmentsFor: (angle: number) => number): OutlinePoint[] {
  const spanNormals = pulleys.map(([x, y, radius], index) => {
    const [nextX, nextY, nextRadius] = pulleys[(index + 1) % pulleys.length];
    const span = Math.hypot(nextX - x, nextY - y);
    return Math.atan2(nextY - y, nextX - x) - Math.acos((radius - nextRadius) / span);
  });
  return pulleys.flatMap(([x, y, radius], index) => {
    const start = spanNormals[(index + pulleys.length - 1) % pulleys.length];
    const way = Math.sign(radius);
    const sweep = way * MathUtils.euclideanModulo(way * (spanNormals[index] - start), 2 * Math.PI);
    const segments = segmentsFor(Math.abs(sweep));
    const arc: OutlinePoint[] = [];
    for (let step = 0; step <= segments; step++) {
      const normalX = Math.cos(start + (sweep * step) / segments);
      const normalY = Math.sin(start + (sweep * step) / segments);
      arc.push({ x: x + radius * normalX, y: y + radius * normalY, normalX, normalY });
    }
    return arc;
  });
}

export function roundedRectangle(minX: number, maxX: number, minY: number, maxY: number, radius: number): Pulley[] {
  return [
    [maxX - radius, minY + radius, radius],
    [maxX - radius, maxY - radius, radius],
    [minX + radius, maxY - radius, radius],
    [minX + radius, minY + radius, radius],
  ];
}

/** Replaces each inner corner of a path, in any number of dimensions, with a curve that starts `reach` before it. */
export function roundCorners(path: readonly (readonly number[])[], reach: number, segments: number): number[][] {
  return path.flatMap((corner, index) => {
    if (index === 0 || index === path.length - 1) return [[...corner]];
    const [before, after] = [path[index - 1], path[index + 1]].map((neighbour) => {
      const offset = neighbour.map((value, axis) => value - corner[axis]);
      const share = Math.min(0.45, reach / Math.hypot(...offset));
      return offset.map((value) => value * share);
    });
    const curve: number[][] = [];
    for (let step = 0; step <= segments; step++) {
      const t = step / segments;
      curve.push(corner.map((value, axis) => value + (1 - t) ** 2 * before[axis] + t ** 2 * after[axis]));
    }
    return curve;
  });
}
