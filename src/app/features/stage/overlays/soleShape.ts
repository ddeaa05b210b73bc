import { Shape } from "three";
import type { Robot } from "../../../../robots/robot.ts";

/** The sole from above, about the point under its ankle, made smaller all round by `inset`, m. */
export function soleShape({ sole: { length, width, ahead } }: Robot, inset = 0): Shape {
  const rounding = Math.min(0.03, 0.4 * width, 0.4 * length);
  const [x, y] = [length / 2 - rounding, width / 2 - rounding];
  const shape = new Shape();
  const corners = [
    [x, y],
    [-x, y],
    [-x, -y],
    [x, -y],
  ];
  for (const [i, [cornerX, cornerY]] of corners.entries()) {
    shape.absarc(ahead + cornerX, cornerY, rounding - inset, (i * Math.PI) / 2, ((i + 1) * Math.PI) / 2);
  }
  return shape;
}
