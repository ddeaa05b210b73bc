import { Shape } from "three";
import { SOLE } from "../../../../robots/digit/body.ts";

/** The sole from above, about its middle, made smaller all round by `inset`, m. */
export function soleShape(inset = 0): Shape {
  const radius = 0.03 - inset;
  const x = SOLE.length / 2 - 0.03;
  const y = SOLE.width / 2 - 0.03;
  const shape = new Shape();
  const corners = [
    [x, y],
    [-x, y],
    [-x, -y],
    [x, -y],
  ];
  for (const [i, [cornerX, cornerY]] of corners.entries()) {
    shape.absarc(cornerX, cornerY, radius, (i * Math.PI) / 2, ((i + 1) * Math.PI) / 2);
  }
  return shape;
}
