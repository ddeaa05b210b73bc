import type { BufferGeometry } from "three";

/** Leaves out the faces that look straight up. Software WebGL pays for them even where a deck hides them. */
export function withoutLid(hull: BufferGeometry): BufferGeometry {
  const { normal } = hull.attributes;
  const corners = [...(hull.index?.array ?? Array(normal.count).keys())];
  return hull.setIndex(corners.filter((_, at) => normal.getZ(corners[at - (at % 3)]) < 0.999));
}
