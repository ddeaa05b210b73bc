import type { Vector3 } from "three";

export interface LineStyle {
  /** px. */
  width: number;
  /** The robot does not hide it. */
  seenThrough: boolean;
}

export interface ArrowStyle {
  /** Of the shaft, m. */
  radius: number;
  seenThrough: boolean;
}

/** What the overlays draw with, in the scene and in the diagram alike. Places are in the robot's world, in m. */
export interface Sketch {
  /** A style is known by its identity, so each should be a constant. */
  moveTo(point: Vector3, style: LineStyle): void;
  lineTo(point: Vector3, colour: string): void;
  arrow(from: Vector3, vector: Vector3, colour: string, style: ArrowStyle): void;
  /** A convex region, tinted so that what lies under it shows. */
  patch(corners: readonly Vector3[], colour: string): void;
  dot(at: Vector3, colour: string): void;
  /** The usual quartered mark. */
  centreOfMass(at: Vector3): void;
}

export const PATCH_OPACITY = 0.16;

/** An arrow shorter than this, m, is not drawn. */
export const SHORTEST_ARROW = 0.004;
