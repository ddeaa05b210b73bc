// The order of the generated model's bodies and velocities, which the trackers' matrices follow.
import type { Body, Joint } from "../../robots/body.ts";
import type { Scenario } from "../../scenario/schema.ts";

/** The physics step, which is also the controller's, s. */
export const TICK = 0.001;
export const TICK_RATE = 1 / TICK;

/** Body 0 is the world. */
export const bodyOf = (link: number): number => link + 1;
export const TORSO = bodyOf(0);

/** The torso's free joint comes first: three velocities in the world, then three spins in its own frame. */
export const BASE_DOFS = 6;

export interface Layout {
  /** How many velocities the robot has. */
  dofs: number;
  /** Each joint's index among the velocities; −1 for a welded one. Among the positions it is one more. */
  dofOf: Int32Array;
  /** The next velocity towards the base; −1 after the first. */
  parentDof: Int32Array;
  /** The last velocity that moves each body. */
  lastDof: Int32Array;
  /** The body that each velocity's joint belongs to. */
  bodyOfDof: Int32Array;
  /** It comes after the links. */
  payloadBody: number;
  /** The joints that have motors. */
  motors: Int32Array;
}

export const isWelded = ({ kind }: Joint, springs: Scenario["springs"]): boolean =>
  kind === "fixed" || (kind === "spring" && springs === "rigid");

export function layoutFor({ links, joints }: Body, springs: Scenario["springs"]): Layout {
  const parentDof = Array.from({ length: BASE_DOFS }, (_, dof) => dof - 1);
  const bodyOfDof = parentDof.map(() => TORSO);
  const lastDof = [-1, BASE_DOFS - 1];
  const dofOf = Int32Array.from(joints, (one, joint) => {
    const inherited = lastDof[bodyOf(links[joint + 1].parent)];
    const dof = isWelded(one, springs) ? -1 : parentDof.push(inherited) - 1;
    if (dof >= 0) bodyOfDof.push(bodyOf(joint + 1));
    lastDof.push(dof < 0 ? inherited : dof);
    return dof;
  });
  const motors = Int32Array.from(joints.flatMap(({ kind }, joint) => (kind === "motor" ? joint : [])));
  return {
    dofs: parentDof.length,
    dofOf,
    parentDof: Int32Array.from(parentDof),
    lastDof: Int32Array.from(lastDof),
    bodyOfDof: Int32Array.from(bodyOfDof),
    payloadBody: bodyOf(links.length),
    motors,
  };
}
