// The rods that close the legs' linkages. A rod's frame has its origin at the `from` end and z towards the `to` end.
import { type Matrix4, Quaternion, Vector3 } from "three";
import { newVec3 } from "../../../../math/vectors.ts";
import type { Rod } from "../../../../robots/body.ts";
import type { Skeleton } from "../../../../robots/Skeleton.ts";
import type { Part } from "./parts.ts";
import { drum, turned } from "./shapes.ts";

const BALL_RADIUS = 0.0085;
const SHANK_LENGTH = 0.04;

export function rodPart({ length }: Rod): Part {
  const ballEnd = () =>
    turned(
      [
        [0.003, -BALL_RADIUS],
        [0.007, -0.005],
        [BALL_RADIUS, 0],
        [0.007, 0.005],
        [0.004, 0.009],
        [0.004, 0.02],
        [0.0068, 0.024],
        [0.0068, SHANK_LENGTH - 0.001],
        [0.005, SHANK_LENGTH],
      ],
      0,
    );
  return {
    graphite: [drum(0.0055, SHANK_LENGTH - 0.002, length - SHANK_LENGTH + 0.002)],
    steel: [ballEnd(), ballEnd().rotateX(Math.PI).translate(0, 0, length)],
  };
}

const ROD_AXIS = new Vector3(0, 0, 1);
const point = newVec3();
const start = new Vector3();
const span = new Vector3();
const stretch = new Vector3(1, 1, 1);
const orientation = new Quaternion();

/** The rod's frame, stretched to meet both of its joints even in a pose that does not quite close the loop. */
export function placeRod(out: Matrix4, { from, to, length }: Rod, skeleton: Skeleton): void {
  start.fromArray(skeleton.locate(point, from));
  span.fromArray(skeleton.locate(point, to)).sub(start);
  stretch.z = span.length() / length;
  out.compose(start, orientation.setFromUnitVectors(ROD_AXIS, span.normalize()), stretch);
}
