import { vec3 } from "gl-matrix";
import type { Vec3 } from "../../../../math/vectors.ts";
import { newVec3 } from "../../../../math/vectors.ts";
import type { LinkPoint } from "../../../../robots/body.ts";
import type { Side } from "../../../../robots/sides.ts";
import { perSide } from "../../../../robots/sides.ts";
import type { CentroidalDynamics } from "../CentroidalDynamics.ts";
import { OUTPUT_ROW, Task } from "../task.ts";

export const GENERAL_OUTPUTS = OUTPUT_ROW.own;

/** The support foot is held at the sole under its ankle, since a foot with no roll joint rocks about that. */
export class GeneralTask extends Task {
  private readonly underAnkles: Record<Side, LinkPoint>;

  constructor(centroidal: CentroidalDynamics) {
    super(centroidal, GENERAL_OUTPUTS, GENERAL_OUTPUTS + 6);
    const { feet, ankleHeight } = centroidal.model.robot;
    this.underAnkles = perSide((side) => ({
      link: feet[side].link,
      position: vec3.transformQuat(newVec3(), [0, 0, -ankleHeight], feet[side].sole.orientation) as Vec3,
    }));
  }

  protected override heldPoint(out: Vec3): Vec3 {
    return this.centroidal.locate(out, this.underAnkles[this.support]);
  }
}
