// The `deploy.yaml` that unitree_rl_lab writes, as a description of our own form.
import { parseDocument } from "yaml";
import { InputError, quote } from "../scenario/errors.ts";
import { lookUp } from "../scenario/paths.ts";

/** Its own simulator's, s. */
const TIMESTEP = 0.002;
const SAME_NAMED = [
  "base_lin_vel",
  "base_ang_vel",
  "projected_gravity",
  "joint_pos_rel",
  "joint_pos",
  "joint_vel_rel",
  "last_action",
];
const ALIASES: Record<string, string> = { joint_vel: "joint_vel_rel", actions: "last_action" };

const entriesOf = (value: unknown) => (typeof value === "object" && value ? Object.entries(value) : []);
/** From a pair for each number, or one pair for all. */
const boundsOf = (clip: unknown) =>
  Array.isArray(clip) && Array.isArray(clip[0])
    ? [0, 1].map((end) => clip.map((pair) => pair?.[end]))
    : (clip ?? undefined);

/** A Python tag is skipped, and never run. */
export function readYaml(name: string, text: string): unknown {
  const document = parseDocument(text, { logLevel: "silent" });
  try {
    if (document.errors.length > 0) throw document.errors[0];
    return document.toJS();
  } catch (error) {
    throw new InputError(`${name} is not YAML: ${(error as Error).message.split(/:?\n/)[0]}`);
  }
}

export function fromUnitree(name: string, content: unknown): unknown {
  const at = (...keys: string[]) => lookUp(content, keys) ?? undefined;
  const lacking = [
    "joint_ids_map",
    "step_dt",
    "stiffness",
    "damping",
    "default_joint_pos",
    "actions",
    "observations",
  ].find((key) => !at(key));
  if (lacking) throw new InputError(`${name} has no ${lacking}, as a deploy.yaml of Unitree's has`);
  const [motors, period] = [[at("joint_ids_map")].flat() as number[], Number(at("step_dt"))];
  // The gains are in the motors' order, and the rest in the network's.
  const gains = (key: string) => motors.map((motor) => at(key, `${motor}`));
  const [[kind, action] = [], ...others] = entriesOf(at("actions"));
  if (kind !== "JointPositionAction" || others.length > 0)
    throw new InputError(
      `${name}: its action is ${quote(others[0]?.[0] ?? kind)}; only one JointPositionAction is read`,
    );
  const chosen: number[] =
    action?.joint_ids?.length && action.joint_ids.every?.(Number.isInteger) ? action.joint_ids : [...motors.keys()];
  const ofChosen = (values: unknown) => chosen.map((i) => lookUp(values, [i]));

  function termOf([term, given]: [string, Record<string, unknown> | null]) {
    const common = { scale: given?.scale ?? 1, clip: boundsOf(given?.clip), history: given?.history_length || 1 };
    if (SAME_NAMED.includes(term) || Object.hasOwn(ALIASES, term)) return { term: ALIASES[term] ?? term, ...common };
    if (/^(keyboard_)?velocity_commands$/.test(term)) {
      const ranges = ["lin_vel_x", "lin_vel_y", "ang_vel_z"].map((key) =>
        at("commands", "base_velocity", "ranges", key),
      );
      return { term: "velocity_commands", ...common, clip: ranges.every(Boolean) ? boundsOf(ranges) : common.clip };
    }
    // Its clock is moved on before it is read.
    const frequency = 1 / Number(lookUp(given, ["params", "period"]));
    if (term === "gait_phase") return { term, ...common, frequency, offsets: [frequency * period] };
    throw new InputError(
      `${name}: the observation ${quote(term)} is not one that Sea Legs can give. Drive it with --controller`,
    );
  }

  return {
    network: "../exported/policy.onnx",
    rate: Number((1 / period).toPrecision(9)),
    timestep: period / Math.ceil(period / TIMESTEP - 1e-9),
    joints: ofChosen(motors),
    rest: ofChosen(at("default_joint_pos")),
    observations: entriesOf(at("observations"))
      .filter(([, given]) => typeof given === "object")
      .map(termOf),
    historyBy: at("observations", "use_gym_history") ? "time" : "term",
    actionScale: action?.scale ?? 1,
    actionOffset: action?.offset ?? 0,
    targetClip: boundsOf(action?.clip),
    stiffness: ofChosen(gains("stiffness")),
    damping: ofChosen(gains("damping")),
  };
}
