// The JSON that mjswan reads beside a network, as a description of our own form.
import type { TermName } from "../control/policy/description.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { lookUp } from "../scenario/paths.ts";

const RATE = 50;
const TERMS: Record<string, TermName> = {
  BaseLinearVelocity: "base_lin_vel",
  BaseAngularVelocity: "base_ang_vel",
  ProjectedGravity: "projected_gravity",
  ProjectedGravityB: "projected_gravity",
  JointPos: "joint_pos",
  JointPositions: "joint_pos",
  JointVelocities: "joint_vel_rel",
  PrevActions: "last_action",
  PreviousActions: "last_action",
  SimpleVelocityCommand: "velocity_commands",
};
const OPTIONS = ["name", "scale", "history_steps", "pos_steps", "subtract_default", "joint_name", "joint_names"];

export const isMjswan = (content: unknown): boolean => lookUp(content, ["obs_config"]) !== undefined;

export function fromMjswan(name: string, content: unknown): unknown {
  const at = (...keys: string[]) => lookUp(content, keys) ?? undefined;
  const keysOf = (side: string) => [at("onnx", "meta", side) ?? []].flat().map(String);
  if ((at("control_type") ?? "joint_position") !== "joint_position")
    throw new InputError(`${name}: control_type is ${quote(at("control_type"))}; only "joint_position" is read`);

  function termOf(given: Record<string, unknown>, input: number) {
    const term = Object.hasOwn(TERMS, String(given?.name)) && TERMS[String(given.name)];
    const option = Object.keys(given ?? {}).find((key) => !OPTIONS.includes(key) && given[key] !== false);
    if (!term || option)
      throw new InputError(
        `${name}: the observation ${quote(given?.name)}${term ? `, with ${quote(option)},` : ""} is not one that Sea Legs can give. Drive it with --controller`,
      );
    // Its histories have the newest first.
    const count = Math.min(1000, Number(given.history_steps ?? 1));
    const history = given.pos_steps ?? Array.from({ length: count }, (_, age) => age);
    return {
      term: term === "joint_pos" && given.subtract_default ? "joint_pos_rel" : term,
      scale: given.scale ?? 1,
      history,
      input,
    };
  }

  const groups = Object.entries(at("obs_config") ?? {});
  const inputs = keysOf("in_keys").length > 0 ? keysOf("in_keys") : groups.map(([key]) => key);
  const output = keysOf("out_keys").indexOf("action");
  return {
    network: at("onnx", "path") ?? "policy.onnx",
    rate: RATE,
    joints: at("policy_joint_names"),
    rest: at("default_joint_pos"),
    observations: groups.flatMap(([key, terms]) =>
      inputs.includes(key) ? [terms].flat().map((one) => termOf(one, inputs.indexOf(key))) : [],
    ),
    output: output < 0 ? undefined : output,
    actionScale: at("action_scale") ?? 1,
    stiffness: at("stiffness"),
    damping: at("damping"),
  };
}
