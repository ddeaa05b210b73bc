// Solids with rounded edges, all built along z. Lengths in metres.
import { ShapeUtils, Vector2 } from "three";
import { ARC_STEP, belt, type OutlinePoint, type Pulley, roundCorners, roundedRectangle } from "./outlines.ts";
import { type Detail, Solid, type Surface, smoothNormals } from "./Solid.ts";

/** An anticlockwise outline at one height. */
interface Ring {
  z: number;
  points: readonly { x: number; y: number }[];
}

/** Joins rings of equally many points, from the bottom up, and closes both ends. */
function skin(rings: readonly Ring[]): Surface {
  const count = rings[0].points.length;
  const positions = new Float32Array(3 * count * rings.length);
  const triangles: number[] = [];
  for (let level = 0; level < rings.length; level++) {
    const { z, points } = rings[level];
    for (let index = 0; index < count; index++) {
      const vertex = level * count + index;
      const next = level * count + ((index + 1) % count);
      positions[3 * vertex] = points[index].x;
      positions[3 * vertex + 1] = points[index].y;
      positions[3 * vertex + 2] = z;
      if (level > 0 && rings[level] !== rings[level - 1])
        triangles.push(vertex - count, next - count, next, vertex - count, next, vertex);
    }
  }
  const normals = smoothNormals(positions, triangles);
  // The rim of each end takes the end's own normal, so that the end shades flat and its bevel shades round.
  const top = (rings.length - 1) * count;
  normals.fill(0, 0, 3 * count).fill(0, 3 * top);
  for (let index = 0; index < count; index++) {
    normals[3 * index + 2] = -1;
    normals[3 * (top + index) + 2] = 1;
  }
  // Both ends have the same shape, if not the same size.
  const end = triangulate(rings[0]);
  for (let corner = 0; corner < end.length; corner++) triangles.push(top + end[corner]);
  return { positions, normals, triangles: triangles.concat(end.reverse()) };
}

/** Each end gets a rim of its own, so that the side keeps its normals up to the edge. */
const sharpSkin = (rings: readonly Ring[]): Surface => skin([rings[0], ...rings, rings[rings.length - 1]]);

const isSharp = (radius: number, { finestBevel = 0 }: Detail) => radius < finestBevel;

/** A fan where the ring is convex, as nearly all are; ear clipping costs far more. */
function triangulate({ points }: Ring): number[] {
  const fan: number[] = [];
  const { x, y } = points[0];
  for (let index = 2; index < points.length; index++) {
    const from = points[index - 1];
    const to = points[index];
    if ((from.x - x) * (to.y - y) < (from.y - y) * (to.x - x)) {
      const contour = points.map((point) => new Vector2(point.x, point.y));
      return ShapeUtils.triangulateShape(contour, []).flat();
    }
    fan.push(0, index - 1, index);
  }
  return fan;
}

/** Skins a stack of outlines, rounding the edge of each end to a radius of `bevel`. */
function bevelled(levels: readonly { z: number; points: OutlinePoint[] }[], bevel: number, detail: Detail): Surface {
  const segments = Math.min(detail.bevels, bevel > 0.006 ? 3 : bevel > 0.004 ? 2 : 1);
  if (segments === 0) return skin(levels);
  if (isSharp(bevel, detail)) return sharpSkin(levels);
  const edge = ({ z, points }: (typeof levels)[number], inward: number): Ring[] =>
    Array.from({ length: segments + 1 }, (_, step) => {
      const angle = (Math.PI / 2) * (step / segments);
      const inset = bevel * (1 - Math.sin(angle));
      return {
        z: z + inward * bevel * (1 - Math.cos(angle)),
        points: points.map(({ x, y, normalX, normalY }) => ({ x: x - inset * normalX, y: y - inset * normalY })),
      };
    });
  return skin([...edge(levels[0], 1), ...levels.slice(1, -1), ...edge(levels[levels.length - 1], -1).reverse()]);
}

/** A belt outline, extruded. */
export function plate(pulleys: readonly Pulley[], bottom: number, top: number, bevel = 0.002): Solid {
  return new Solid((detail) => {
    const points = belt(pulleys, (angle) => Math.ceil((detail.curves * angle) / ARC_STEP));
    return bevelled(
      [bottom, top].map((z) => ({ z, points })),
      bevel,
      detail,
    );
  });
}

/** A shell through cross-sections. Each station is its z and then the figures from which `section` draws it. */
export function loft(
  stations: readonly (readonly number[])[],
  section: (figures: number[]) => Pulley[],
  { bevel = 0.004, blend = 0.03 } = {},
): Solid {
  return new Solid((detail) => {
    const path = detail.bevels > 0 ? roundCorners(stations, blend, detail.bevels) : stations;
    const segments = () => Math.round(4 * detail.curves);
    return bevelled(
      path.map(([z, ...figures]) => ({ z, points: belt(section(figures), segments) })),
      bevel,
      detail,
    );
  });
}

type BeamStation = readonly [z: number, minX: number, maxX: number, minY: number, maxY: number, radius: number];

/** A loft of rounded rectangles. */
export function beam(stations: readonly BeamStation[], options?: { bevel?: number; blend?: number }): Solid {
  return loft(
    stations,
    ([minX, maxX, minY, maxY, radius]) => roundedRectangle(minX, maxX, minY, maxY, radius),
    options,
  );
}

/** A profile turned about z, from the bottom up. Its corners are eased over `fillet`, if that is not 0. */
export function turned(profile: readonly (readonly [radius: number, z: number])[], fillet = 0.002): Solid {
  const widest = Math.max(...profile.map(([radius]) => radius));
  const usualSides = widest > 0.045 ? 32 : widest > 0.03 ? 24 : widest > 0.01 ? 20 : 10;
  const closed = [[0, profile[0][1]], ...profile, [0, profile[profile.length - 1][1]]];
  return new Solid((detail) => {
    const segments = fillet > 0 && !isSharp(fillet, detail) ? Math.min(detail.bevels, fillet > 0.006 ? 3 : 1) : 0;
    const path = segments > 0 ? roundCorners(closed, fillet, segments).slice(1, -1) : profile;
    const sides = Math.round(usualSides * detail.curves);
    const circle = Array.from({ length: sides }, (_, side) => (2 * Math.PI * side) / sides);
    return (isSharp(fillet, detail) ? sharpSkin : skin)(
      path.map(([radius, z]) => ({
        z,
        points: circle.map((angle) => ({ x: radius * Math.cos(angle), y: radius * Math.sin(angle) })),
      })),
    );
  });
}

export function drum(radius: number, bottom: number, top: number, fillet = 0.002): Solid {
  return turned(
    [
      [radius, bottom],
      [radius, top],
    ],
    fillet,
  );
}

/** Bolt heads around z that stand just proud of a face at height `z`, whichever way it looks. */
export function boltCircle(radius: number, z: number, count: number): Solid[] {
  const headRadius = 0.0026;
  return Array.from({ length: count }, (_, bolt) => {
    const angle = (2 * Math.PI * (bolt + 0.5)) / count;
    const points = Array.from({ length: 6 }, (_, corner) => ({
      x: radius * Math.cos(angle) + headRadius * Math.cos((corner * Math.PI) / 3),
      y: radius * Math.sin(angle) + headRadius * Math.sin((corner * Math.PI) / 3),
    }));
    return new Solid(() => skin([z - 0.001, z + 0.001].map((height) => ({ z: height, points }))));
  });
}

/** Turns a solid so that its x, y, z lie along y, z, x. */
export const alongX = (solid: Solid): Solid => solid.rotateX(Math.PI / 2).rotateZ(Math.PI / 2);

/** Turns a solid so that its x, y, z lie along z, x, y. */
export const alongY = (solid: Solid): Solid => solid.rotateZ(-Math.PI / 2).rotateX(-Math.PI / 2);
