// Rigid transforms.
import { quat, vec3 } from "gl-matrix";
import { newPlacement, newQuat, newVec3, type Placement, type Quat, type Vec3 } from "./vectors.ts";

const shift = newVec3();

/** `inner`, which is given in `outer`, in the frame that `outer` is given in. `out` may be `outer`. */
export function composed(outer: Placement, inner: Placement, out = newPlacement()): Placement {
  vec3.add(out.position, vec3.transformQuat(shift, inner.position, outer.orientation), outer.position);
  quat.multiply(out.orientation, outer.orientation, inner.orientation);
  return out;
}

export function inverted({ position, orientation }: Placement): Placement {
  const inverse = quat.conjugate(newQuat(), orientation) as Quat;
  return {
    position: vec3.transformQuat(newVec3(), vec3.negate(newVec3(), position), inverse) as Vec3,
    orientation: inverse,
  };
}
