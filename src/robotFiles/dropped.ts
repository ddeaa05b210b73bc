// What a model says that the generated one cannot honour. Each is named, so that nothing is dropped in silence.

import type { MjModel } from "@mujoco/mujoco";
import { namer, someOf } from "../robots/biped/names.ts";
import { THROUGH_JOINT } from "./motors.ts";
import { JOINT_TYPES } from "./pieces.ts";

type NameOf = (kind: "BODY" | "JOINT" | "TENDON" | "ACTUATOR", id: number) => string;

/** MuJoCo's numbers for the constraints that close a loop, and for one that couples two joints. */
const [LOOPS, COUPLING] = [[0, 1], 2];

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

/** `joints` and `bodies` are the robot's. `hinges` are those of its joints that move. */
export function droppedFrom(
  model: MjModel,
  nameOf: NameOf,
  bodies: number[],
  joints: number[],
  hinges: number[],
): string[] {
  const called = (kind: Parameters<NameOf>[0]) => (id: number) =>
    namer()(nameOf(kind, id), `${kind.toLowerCase()}${id}`);
  const [joint, body] = [called("JOINT"), called("BODY")];
  const isHinge = (id: number) => model.jnt_type[id] === JOINT_TYPES.hinge;
  const equalities = upTo(model.neq).filter((id) => model.eq_active0[id]);
  const pulls = (id: number) =>
    model.tendon_limited[id] || model.tendon_stiffness[id] || model.tendon_damping[id] || model.tendon_frictionloss[id];
  const named: [string, string[]][] = [
    [
      "Only hinges move here, so these sliding or ball joints are welded",
      joints.filter((id) => !isHinge(id)).map(joint),
    ],
    [
      "These joints are locked by their limits, or are only play, and are welded",
      joints.filter((id) => isHinge(id) && !hinges.includes(id)).map(joint),
    ],
    [
      "These joints are coupled in the model, but move freely here",
      equalities
        .filter((id) => model.eq_type[id] === COUPLING)
        .map((id) =>
          [model.eq_obj1id[id], model.eq_obj2id[id]]
            .filter((one) => one >= 0)
            .map(joint)
            .join(" with "),
        ),
    ],
    ["These tendons are left out", upTo(model.ntendon).filter(pulls).map(called("TENDON"))],
    [
      "These actuators do not act on a joint, and are left out",
      upTo(model.actuator_trntype.length)
        .filter((id) => !THROUGH_JOINT.includes(model.actuator_trntype[id]))
        .map(called("ACTUATOR")),
    ],
    [
      "The lags and delays of these actuators are left out",
      upTo(model.actuator_trntype.length)
        .filter((id) => model.actuator_actnum[id] > 0 || model.actuator_delay[id] > 0)
        .map(called("ACTUATOR")),
    ],
    [
      "The gravity compensation of these bodies is left out",
      bodies.filter((id) => model.body_gravcomp[id] !== 0).map(body),
    ],
  ];
  return [
    ...named.flatMap(([text, names]) => (names.length ? `${text}: ${someOf(names)}.` : [])),
    ...(equalities.some((id) => LOOPS.includes(model.eq_type[id]))
      ? ["Its closed loops are opened: each joint of a leg is driven directly."]
      : []),
  ];
}
