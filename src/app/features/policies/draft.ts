// A description while it is being written, and whether it fits its network and its robot.
import { bind } from "../../../control/policy/binding.ts";
import { type PolicyDescription, parseDescription, type TermName } from "../../../control/policy/description.ts";
import { checkSizes, wiringOf } from "../../../control/policy/ports.ts";
import type { Robot } from "../../../robots/robot.ts";
import { InputError } from "../../../scenario/errors.ts";
import type { Motors, ReadPolicy } from "../../../worker/policyReader.ts";

/** Isaac Lab's usual ones, in its order. */
const USUAL: TermName[] = [
  "base_lin_vel",
  "base_ang_vel",
  "projected_gravity",
  "velocity_commands",
  "joint_pos_rel",
  "joint_vel_rel",
  "last_action",
];

export const firstDraft = ({ files }: ReadPolicy): PolicyDescription =>
  parseDescription(files.name, {
    network: files.name,
    rate: 50,
    observations: USUAL.map((term) => ({ term })),
    actionScale: 0.25,
  });

/** Throws what does not fit. */
export function checked(
  draft: PolicyDescription,
  { ports }: ReadPolicy,
  robot: Robot,
  { driven, hasServos }: Motors,
): PolicyDescription {
  const description = parseDescription("The description", JSON.parse(JSON.stringify(draft)));
  checkSizes(wiringOf(ports, description), bind(description, robot, driven));
  if (description.stiffness === undefined && !hasServos)
    throw new InputError(
      `${robot.name}'s model has no position servos, so the description needs a stiffness and a damping`,
    );
  return description;
}
