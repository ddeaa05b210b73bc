import { quat, vec3 } from "gl-matrix";
import { newPlacement, newVec3, type Placement, type Vec3 } from "../math/vectors.ts";
import type { Body, LinkPoint, Pose } from "./body.ts";

const point = newVec3();

/** Forward kinematics: where each link is for a pose. It reuses its buffers, so copy what you keep. */
export class Skeleton {
  /** In the frame that the pose is given in, in the order of the links. */
  readonly links: readonly Placement[];

  constructor(readonly body: Body) {
    this.links = body.links.map(newPlacement);
  }

  place(pose: Pose): this {
    this.placeTorso(pose);
    for (let link = 1; link < this.links.length; link++) this.placeLink(link, pose.angles[link - 1]);
    return this;
  }

  placeTorso({ position, orientation }: Placement): void {
    vec3.copy(this.links[0].position, position);
    quat.copy(this.links[0].orientation, orientation);
  }

  /** Places one link from its parent, which must be in place already. */
  placeLink(link: number, angle: number): void {
    const { parent, rest } = this.body.links[link];
    const from = this.links[parent];
    const { position, orientation } = this.links[link];
    vec3.add(position, from.position, vec3.transformQuat(position, rest.position, from.orientation));
    quat.multiply(orientation, from.orientation, rest.orientation);
    if (angle !== 0) quat.rotateZ(orientation, orientation, angle * this.body.joints[link - 1].direction);
  }

  /** Where a point fixed to a link is. */
  locate(out: Vec3, { link, position }: LinkPoint): Vec3 {
    return this.transform(out, link, position);
  }

  /** Of the links and the rods together. */
  centreOfMass(out: Vec3): Vec3 {
    const { links, rods, mass: whole } = this.body;
    vec3.zero(out);
    for (let link = 0; link < links.length; link++) {
      vec3.scaleAndAdd(out, out, this.transform(point, link, links[link].com), links[link].mass / whole);
    }
    for (const { from, to, mass } of rods) {
      vec3.scaleAndAdd(out, out, this.locate(point, from), mass / 2 / whole);
      vec3.scaleAndAdd(out, out, this.locate(point, to), mass / 2 / whole);
    }
    return out;
  }

  private transform(out: Vec3, link: number, local: Vec3): Vec3 {
    const { position, orientation } = this.links[link];
    vec3.add(out, position, vec3.transformQuat(out, local, orientation));
    return out;
  }
}
