// One MuJoCo simulation. A tick is `step`, which applies the forces and integrates, and then `prepare`, which works
// out the kinematics, mass matrix and bias of the new state. The controller reads those between the two, for free.

import type { MjData, MjModel, MjWarningStat } from "@mujoco/mujoco";
import { quat, vec3 } from "gl-matrix";
import type { DeckState } from "../deck/deck.ts";
import type { Sample } from "../deck/motion.ts";
import type { Engine } from "../engine/engine.ts";
import { restoreEngine, saveEngine } from "../engine/engineState.ts";
import { type Layout, layoutFor, TICK, TORSO } from "../engine/generated/layout.ts";
import { type Build, DECK_INERTIA, worldXml } from "../engine/generated/mjcf.ts";
import { MEETS_DECK } from "../engine/generated/shapes.ts";
import { type Views, viewsOf } from "../engine/views.ts";
import { wFirst } from "../engine/xml.ts";
import { newVec3, type Vec3, type XY } from "../math/vectors.ts";
import type { Pose } from "../robots/body.ts";
import { frictionOn, type Robot } from "../robots/robot.ts";

/** m/s or rad/s. Nothing this fast can be resolved in steps of a millisecond. */
const MAX_SPEED = 500;

/** Beside the engine's state: the last tick's contact forces, and where the slab has been slid to. */
const SAVED = ["sensordata", "geom_pos"] as const;

export interface WorldState {
  mass: number;
  payload: number;
  engine: number[];
  arrays: Float64Array[];
}

export class World {
  readonly layout: Layout;
  readonly friction: number;
  readonly model: MjModel;
  readonly data: MjData;
  private cached: Views;
  private mass = Number.NaN;
  private payload = Number.NaN;
  private readonly measured: { mass: Float64Array; inertia: Float64Array };
  /** How many of each kind of warning have been told of. MuJoCo only ever counts up. */
  private readonly warned: number[] = [];
  private readonly slab: number;
  private readonly box: number;
  private readonly lastPositions: Float64Array;

  constructor(
    readonly engine: Engine,
    readonly robot: Robot,
    build: Build,
  ) {
    this.layout = layoutFor(robot, build.springs);
    this.friction = frictionOn(build.deck, robot);
    this.model = engine.MjModel.from_xml_string(worldXml(robot, build));
    this.data = new engine.MjData(this.model);
    this.cached = viewsOf(this.model, this.data);
    this.measured = { mass: this.cached.body_mass.slice(), inertia: this.cached.body_inertia.slice() };
    this.lastPositions = this.cached.qpos.slice();
    this.slab = engine.mj_name2id(this.model, engine.mjtObj.mjOBJ_GEOM.value, "slab");
    this.box = engine.mj_name2id(this.model, engine.mjtObj.mjOBJ_GEOM.value, "payload");
  }

  /** Do not keep them: when any simulation makes the WebAssembly heap grow, every view of it goes empty. */
  get views(): Views {
    if (this.cached.qpos.length === 0) this.cached = viewsOf(this.model, this.data);
    return this.cached;
  }

  /** Gives the robot and its box these masses, kg. True if that changed anything; it then needs `prepare`. */
  weigh(mass: number, payload: number): boolean {
    if (mass === this.mass && payload === this.payload) return false;
    this.mass = mass;
    this.payload = payload;
    const { body_mass, body_inertia, geom_contype, qpos } = this.views;
    for (let body = TORSO; body <= this.layout.payloadBody; body++) {
      const scale = body === this.layout.payloadBody ? payload : mass / this.robot.mass;
      body_mass[body] = scale * this.measured.mass[body];
      for (let i = 3 * body; i < 3 * body + 3; i++) body_inertia[i] = scale * this.measured.inertia[i];
    }
    geom_contype[this.box] = payload > 0 ? MEETS_DECK : 0;
    // mj_setConst works at the zero pose, and leaves the robot there.
    const positions = qpos.slice();
    this.engine.mj_setConst(this.model, this.data);
    this.views.qpos.set(positions);
    return true;
  }

  /** Puts the robot in a pose, moving as one body. `velocity` is the torso's, and `spin` is in the world's axes. */
  place({ position, orientation, angles }: Pose, velocity: Vec3, spin: Vec3): void {
    const { qpos, qvel } = this.views;
    const [x, y, z, w] = orientation;
    qpos.set([...position, ...wFirst(orientation)]);
    for (const [joint, dof] of this.layout.dofOf.entries()) if (dof >= 0) qpos[dof + 1] = angles[joint];
    qvel.fill(0).set([...velocity, ...vec3.transformQuat(newVec3(), spin, [-x, -y, -z, w])]);
  }

  /** The pose that the present velocities lead to in `ahead` seconds, which should be less than a tick. */
  readPose({ position, orientation, angles }: Pose, ahead: number): void {
    const { qpos, qvel } = this.views;
    const { dofOf } = this.layout;
    for (let i = 0; i < 3; i++) position[i] = qpos[i] + ahead * qvel[i];
    for (let i = 0; i < 4; i++) orientation[i] = qpos[3 + ((i + 1) % 4)];
    quat.rotateX(orientation, orientation, ahead * qvel[3]);
    quat.rotateY(orientation, orientation, ahead * qvel[4]);
    quat.rotateZ(orientation, orientation, ahead * qvel[5]);
    for (let joint = 0; joint < dofOf.length; joint++) {
      const dof = dofOf[joint];
      angles[joint] = dof < 0 ? 0 : qpos[dof + 1] + ahead * qvel[dof];
    }
  }

  /** Sets the deck's position and velocity, and the force that gives it its acceleration over the coming tick. */
  driveDeck({ axes }: DeckState): void {
    this.driveJoint(0, axes.x);
    this.driveJoint(1, axes.y);
    this.driveJoint(2, axes.z);
    this.driveJoint(3, axes.pitch);
    this.driveJoint(4, axes.roll);
  }

  /** Slides the slab within its own plane, to stay under a place on the deck. Contacts cannot tell. */
  keepSlabUnder(place: XY): void {
    const { geom_pos } = this.views;
    geom_pos[3 * this.slab] = Math.round(place.x);
    geom_pos[3 * this.slab + 1] = Math.round(place.y);
  }

  /** A force on the torso for the coming ticks, and a torque about the torso's own CoM, in the world's axes. */
  pushTorso(force: Vec3, torque: Vec3): void {
    const { xfrc_applied } = this.views;
    for (let i = 0; i < 3; i++) {
      xfrc_applied[6 * TORSO + i] = force[i];
      xfrc_applied[6 * TORSO + 3 + i] = torque[i];
    }
  }

  prepare(): void {
    this.engine.mj_step1(this.model, this.data);
  }

  /** False if the motion has become too violent to follow. The robot is then left still, where it last was. */
  step(): boolean {
    const { qpos, qvel, sensordata, qacc_warmstart } = this.views;
    this.lastPositions.set(qpos);
    this.engine.mj_step2(this.model, this.data);
    for (let dof = 0; dof < this.layout.dofs; dof++) {
      if (Math.abs(qvel[dof]) < MAX_SPEED) continue;
      qpos.set(this.lastPositions);
      qvel.fill(0);
      qacc_warmstart.fill(0);
      sensordata.fill(0);
      return false;
    }
    return true;
  }

  /** MuJoCo's words for something that it has warned of since the last call or `restore`. */
  newWarning(): string | undefined {
    const { engine, warned } = this;
    const counts = this.data.warning;
    let text: string | undefined;
    for (let kind = 0; kind < engine.mjtWarning.mjNWARNING.value; kind++) {
      const count = counts.get(kind) as MjWarningStat;
      if (count.number > (warned[kind] ?? 0)) text ??= engine.mju_warningText(kind, count.lastinfo);
      warned[kind] = count.number;
      count.delete();
    }
    return text;
  }

  save(): WorldState {
    const engine = saveEngine(this.engine, this.model, this.data);
    return { mass: this.mass, payload: this.payload, engine, arrays: SAVED.map((name) => this.views[name].slice()) };
  }

  restore({ mass, payload, engine, arrays }: WorldState): void {
    this.newWarning();
    this.weigh(mass, payload);
    restoreEngine(this.engine, this.model, this.data, engine);
    for (const [i, name] of SAVED.entries()) this.views[name].set(arrays[i]);
  }

  dispose(): void {
    if (this.data.isDeleted()) return;
    this.data.delete();
    this.model.delete();
  }

  private driveJoint(joint: number, { value, rate, acceleration }: Sample): void {
    const { qpos, qvel, qfrc_applied } = this.views;
    const dof = this.layout.dofs + joint;
    qpos[dof + 1] = value;
    // The integrator's velocities are half a tick behind its positions. If the deck's were not, the feet would creep.
    qvel[dof] = rate - (acceleration * TICK) / 2;
    qfrc_applied[dof] = DECK_INERTIA[joint] * acceleration;
  }
}
