// How the robot really moves, in the terms that measurement takes. The payload is no part of the robot.
import { quat, vec3 } from "gl-matrix";
import type { DeckState } from "../deck/deck.ts";
import type { Multibody } from "../engine/Multibody.ts";
import type { Rig } from "../engine/rig.ts";
import { addInertiaTimes } from "../engine/spatial.ts";
import { placementOf } from "../engine/views.ts";
import { composed } from "../math/placements.ts";
import { newPlacement, newQuat, newVec3, type Placement, type Vec3, Z_AXIS } from "../math/vectors.ts";
import { hasToppled } from "../measure/falls.ts";
import { type BodyMotion, clearanceOf, newBodyMotion, yawOf } from "../measure/motion.ts";
import type { Contact } from "../measure/snapshot.ts";
import { LEAST_SWING } from "../measure/touchdowns.ts";
import type { Pose } from "../robots/body.ts";
import { SIDES, type Side } from "../robots/sides.ts";

/** A foot that bears less than this, N, is off the deck. */
const LEAST_LOAD = 1;

const frame = newPlacement();
const [vector, onDeck] = [newVec3(), newVec3()];
const turn = newQuat();

export class TrueMotion {
  private readonly motion = newBodyMotion();

  constructor(
    private readonly multibody: Multibody,
    private readonly rig: Rig,
    private readonly deck: DeckState,
  ) {}

  /** At the present tick. It is reused. */
  read(): BodyMotion {
    const { motion, deck } = this;
    const { views, bodies, robot, masses } = this.multibody;
    motion.mass = masses.mass;
    for (let i = 0; i < 3; i++) motion.origin[i] = views.subtree_com[3 * bodies[0] + i];
    this.centreOfMass(motion.com);
    deck.pointUnder(motion.place, motion.com[0], motion.com[1]);
    motion.momentum.fill(0);
    for (const body of bodies) addInertiaTimes(motion.momentum, 0, views.cinert, body, views.cvel, body);
    for (const side of SIDES) {
      const foot = motion.feet[side];
      vec3.copy(foot.ankle, this.footLink(side).position);
      [foot.place.x, foot.place.y] = deck.toDeck(onDeck, foot.ankle);
      foot.heave = deck.velocityOf(vector, onDeck)[2];
      foot.yaw = yawOf(composed(frame, robot.feet[side].sole, frame).orientation);
    }
    return motion;
  }

  centreOfMass(out: Vec3): Vec3 {
    const { subtree_com, crb, cinert } = this.multibody.views;
    const [base, payload] = [10 * this.rig.base.body, 10 * this.multibody.payload];
    const mass = crb[base + 9] - cinert[payload + 9];
    for (let i = 0; i < 3; i++)
      out[i] = subtree_com[3 * this.rig.base.body + i] + (crb[base + 6 + i] - cinert[payload + 6 + i]) / mass;
    return out;
  }

  /** The pose that the present velocities lead to in `ahead` seconds, which should be less than a tick. */
  readPose({ position, orientation, angles }: Pose, ahead: number): void {
    const { qpos, qvel } = this.multibody.views;
    const { base, joints } = this.rig;
    for (let i = 0; i < 3; i++) position[i] = qpos[base.qpos + i] + ahead * qvel[base.dof + i];
    for (let i = 0; i < 4; i++) orientation[i] = qpos[base.qpos + 3 + ((i + 1) % 4)];
    quat.rotateX(orientation, orientation, ahead * qvel[base.dof + 3]);
    quat.rotateY(orientation, orientation, ahead * qvel[base.dof + 4]);
    quat.rotateZ(orientation, orientation, ahead * qvel[base.dof + 5]);
    quat.multiply(orientation, orientation, base.toTorso);
    for (let joint = 0; joint < joints.length; joint++) {
      const { qpos: at, dof } = joints[joint];
      angles[joint] = dof < 0 ? (this.multibody.robot.joints[joint].weldedAt ?? 0) : qpos[at] + ahead * qvel[dof];
    }
  }

  /** Along the deck's normal, over the last tick, N. */
  loadOn(side: Side): number {
    const { sensordata } = this.multibody.views;
    const [{ normal }, { sensor }] = [this.deck, this.rig.feet[side]];
    return sensordata[sensor] * normal[0] + sensordata[sensor + 1] * normal[1] + sensordata[sensor + 2] * normal[2];
  }

  /** See `Lifts`. */
  liftOf(side: Side): number {
    if (this.loadOn(side) > LEAST_LOAD) return 0;
    const { robot } = this.multibody;
    const sole = composed(this.footLink(side), robot.feet[side].sole, frame);
    const height = this.deck.toDeck(onDeck, sole.position)[2];
    return Math.max(Number.EPSILON, clearanceOf(robot, sole.orientation, height, this.deck.normal) / LEAST_SWING);
  }

  /** Over the last tick. `normal` is the deck's. */
  readContact({ force, centre }: Contact, side: Side, normal: Vec3): void {
    const { sensordata } = this.multibody.views;
    const { sensor } = this.rig.feet[side];
    for (let i = 0; i < 3; i++) {
      force[i] = sensordata[sensor + i];
      vector[i] = sensordata[sensor + 3 + i];
      centre[i] = sensordata[sensor + 6 + i];
    }
    const load = vec3.dot(force, normal);
    // The centre of pressure is the point of the surface about which the contacts do not tip the foot.
    if (load > LEAST_LOAD) vec3.scaleAndAdd(centre, centre, vec3.cross(vector, normal, vector), 1 / load);
    else centre.fill(Number.NaN);
  }

  liesDown(): boolean {
    const { base } = this.rig;
    const { position, orientation } = placementOf(this.multibody.views, base.body, frame);
    const upright = vec3.transformQuat(vector, Z_AXIS, quat.multiply(turn, orientation, base.toTorso))[2];
    return hasToppled(this.multibody.robot, this.deck.toDeck(onDeck, position)[2], upright);
  }

  /** Its origin is the ankle. */
  private footLink(side: Side): Placement {
    const { body, ankle } = this.rig.feet[side];
    return composed(placementOf(this.multibody.views, body, frame), ankle, frame);
  }
}
