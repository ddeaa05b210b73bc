import { Matrix4, Quaternion } from "three";
import type { LookPart } from "../../../../robotFiles/look.ts";
import type { Robot } from "../../../../robots/robot.ts";
import { descriptionOf } from "../../../../robots/roster.ts";
import { SIDES, type Side } from "../../../../robots/sides.ts";
import type { Biped } from "../../../../scenario/bipedSchema.ts";
import type { Robots } from "../../../workspace/Robots.ts";

export interface BipedPart extends LookPart {
  bone: number;
  /** To its bone's frame. */
  matrix: Matrix4;
  foot: Side | null;
}

/** A model's meshes on the robot that was built of it, whose base is turned upright and whose legs may have gained tips. */
export function partsOf(robot: Robot, biped: Biped, robots: Robots): BipedPart[] {
  const written = descriptionOf(biped)?.links ?? [];
  const upright = new Quaternion().fromArray(robot.fromBase).invert();
  return robots.lookOf(biped).map((part) => {
    const bone = robot.links.findIndex(({ name }) => name === written[part.link].name);
    return {
      ...part,
      bone,
      matrix: bone === 0 ? new Matrix4().makeRotationFromQuaternion(upright) : new Matrix4(),
      foot: SIDES.find((side) => robot.feet[side].link === bone) ?? null,
    };
  });
}
