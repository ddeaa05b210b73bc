import type { ReactNode } from "react";
import { BoxGeometry, type BufferGeometry } from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";
import { useOwned } from "../useOwned.ts";

/** Copies along x, about the origin. They are merged, since software WebGL pays for each instance as for a draw call. */
export const repeated = (shape: BufferGeometry, count: number, spacing: number): BufferGeometry =>
  mergeGeometries(Array.from({ length: count }, (_, i) => shape.clone().translate((i - count / 2) * spacing, 0, 0)));

interface Props {
  count: number;
  spacing: number;
  size: [number, number, number];
  /** The material. */
  children: ReactNode;
}

/** A row of boxes, whose number and size never change. */
export function Row({ count, spacing, size, children }: Props) {
  const boxes = useOwned(() => repeated(new BoxGeometry(...size), count, spacing));
  return <mesh geometry={boxes}>{children}</mesh>;
}
