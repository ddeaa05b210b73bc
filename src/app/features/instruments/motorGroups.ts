// The columns of the torque bars. Each shows the most loaded of its motors.
import { vec3 } from "gl-matrix";
import { Z_AXIS } from "../../../math/vectors.ts";
import { DIGIT } from "../../../robots/digit/digit.ts";
import type { Robot } from "../../../robots/robot.ts";
import { Skeleton } from "../../../robots/Skeleton.ts";
import { SIDES } from "../../../robots/sides.ts";
import { remembered } from "../../../scenario/remembered.ts";
import { signalsOf } from "../../../simulation/signals.ts";

const ORDER = ["roll", "yaw", "pitch", "knee", "toes", "ankle", "arm", "upper"];

function groupsOf(robot: Robot) {
  const { links } = new Skeleton(robot).place(robot.standingPose());
  const turnOf = (joint: number) => {
    const axis = Array.from(vec3.transformQuat([], Z_AXIS, links[joint + 1].orientation), Math.abs);
    return ["roll", "pitch", "yaw"][axis.indexOf(Math.max(...axis))];
  };
  const motors = robot.joints.flatMap(({ name, kind }, joint) => {
    if (kind !== "motor") return [];
    const leg = SIDES.find((side) => robot.feet[side].joints.includes(joint));
    const side = leg ?? (links[joint + 1].position[1] < -1e-3 ? "right" : "left");
    const { joints, ankles } = robot.feet[side];
    const knee = joints.findLast((one) => !ankles.includes(one) && turnOf(one) === "pitch");
    const general = !leg ? "upper" : ankles.includes(joint) ? "ankle" : joint === knee ? "knee" : turnOf(joint);
    const label =
      robot === DIGIT
        ? (/hip-(.*)|(knee)/.exec(name)?.findLast(Boolean) ?? (/toe/.test(name) ? "toes" : "arm"))
        : general;
    return { label, side, at: signalsOf(robot).at[`torque.${name}`], joint: robot.joints[joint] };
  });
  return ORDER.filter((label) => motors.some((motor) => motor.label === label)).map((label) => ({
    label,
    sides: SIDES.map((side) => motors.filter((motor) => motor.label === label && motor.side === side)),
  }));
}

export const motorGroups = remembered(groupsOf);
