// A leg that ends in a point has no ankle, and the rest of Sea Legs takes a foot's origin for one.
import { vec3 } from "gl-matrix";
import type { Vec3 } from "../../math/vectors.ts";
import { newVec3 } from "../../math/vectors.ts";
import { extentOf } from "../colliders.ts";
import type { Description } from "./description.ts";
import type { FoundLeg } from "./legs.ts";

/** With a welded link just above the point, which comes straight after the leg's last one. */
export function withTip(description: Description, { foot }: FoundLeg): Description {
  const { links, joints, order } = description;
  const at = foot.link + 1;
  const shifted = (link: number) => (link >= at ? link + 1 : link);
  const radius = 0.04 * vec3.length(foot.sole.position);
  const up = vec3.transformQuat(newVec3(), [0, 0, radius], foot.sole.orientation);
  const name = `${links[foot.link].name}_tip`;
  const tip = {
    ...links[foot.link],
    name,
    bodies: [name],
    parent: foot.link,
    rest: { position: vec3.add(up, up, foot.sole.position) as Vec3, orientation: foot.sole.orientation },
    mass: 1e-6,
    com: newVec3(),
    inertia: [1e-9, 1e-9, 1e-9, 0, 0, 0],
    extent: extentOf([]),
    outline: Float32Array.of(0, 0, -radius),
  };
  return {
    ...description,
    links: links.map((link) => ({ ...link, parent: shifted(link.parent) })).toSpliced(at, 0, tip),
    joints: joints.toSpliced(at - 1, 0, { ...joints[at - 2], name, kind: "fixed", reference: 0 }),
    order: order.map((joint) => shifted(joint + 1) - 1),
  };
}
