// One compiled MuJoCo model with its data: a robot, the box that it may carry, and the deck.
import type { MjData, MjModel } from "@mujoco/mujoco";
import type { Robot } from "../robots/robot.ts";
import type { Engine } from "./engine.ts";
import { MEETS_DECK, NAMES } from "./shipboard.ts";
import { type Views, viewsOf } from "./views.ts";

export type Kind = "BODY" | "JOINT" | "GEOM" | "SITE" | "SENSOR";

/** What is changed after compiling, but must not count in MuJoCo's constants: a servo's inertia, and the deck's plane. */
const MAKESHIFTS = ["dof_armature", "geom_type"] as const;
const KEPT = ["body_mass", "body_inertia", ...MAKESHIFTS] as const;

export class Multibody {
  readonly data: MjData;
  /** MuJoCo's numbers for the robot's own bodies, from its base on, and for the payload. */
  readonly bodies: readonly number[];
  readonly payload: number;
  private cached: Views;
  private weighed = { mass: Number.NaN, payload: Number.NaN };
  private readonly compiled: Pick<Views, (typeof KEPT)[number]>;

  /** It takes over `model`, and frees it in `dispose`. */
  constructor(
    readonly engine: Engine,
    readonly model: MjModel,
    readonly robot: Robot,
  ) {
    this.data = new engine.MjData(model);
    this.cached = viewsOf(model, this.data);
    this.compiled = Object.fromEntries(KEPT.map((name) => [name, this.cached[name].slice()])) as Views;
    this.payload = this.idOf("BODY", NAMES.payload);
    const roots: number[] = [...model.body_rootid];
    this.bodies = [...roots.keys()].filter((body) => roots[body] === roots[this.payload] && body !== this.payload);
  }

  /** Do not keep them: when any simulation makes the WebAssembly heap grow, every view of it goes empty. */
  get views(): Views {
    if (this.cached.qpos.length === 0) this.cached = viewsOf(this.model, this.data);
    return this.cached;
  }

  /** The robot's and the payload's, kg. */
  get masses(): Readonly<{ mass: number; payload: number }> {
    return this.weighed;
  }

  /** −1 if the model has nothing of that name. */
  idOf(kind: Kind, name: string): number {
    return this.engine.mj_name2id(this.model, this.engine.mjtObj[`mjOBJ_${kind}`].value, name);
  }

  /** Gives the robot and its payload these masses, kg. Afterwards it needs `prepare`. */
  weigh(mass: number, payload: number): void {
    if (mass === this.weighed.mass && payload === this.weighed.payload) return;
    this.weighed = { mass, payload };
    const { body_mass, body_inertia, geom_contype } = this.views;
    for (const body of [...this.bodies, this.payload]) {
      const scale = body === this.payload ? payload : mass / this.robot.mass;
      body_mass[body] = scale * this.compiled.body_mass[body];
      for (let i = 3 * body; i < 3 * body + 3; i++) body_inertia[i] = scale * this.compiled.body_inertia[i];
    }
    const box = this.idOf("GEOM", NAMES.payload);
    if (box >= 0) geom_contype[box] = payload > 0 ? MEETS_DECK : 0;
    // mj_setConst works at the zero pose, and leaves the robot there.
    const present = (["qpos", ...MAKESHIFTS] as const).map((name) => [name, this.views[name].slice()] as const);
    for (const name of MAKESHIFTS) this.views[name].set(this.compiled[name]);
    this.engine.mj_setConst(this.model, this.data);
    for (const [name, values] of present) this.views[name].set(values);
  }

  /** Makes that velocity's joint this much heavier than it was compiled, kg·m². */
  addInertia(dof: number, inertia: number): void {
    this.views.dof_armature[dof] = this.compiled.dof_armature[dof] + inertia;
  }

  /** Works out the kinematics, the mass matrix and the bias forces of the present state. */
  prepare(): void {
    this.engine.mj_step1(this.model, this.data);
  }

  dispose(): void {
    if (this.data.isDeleted()) return;
    this.data.delete();
    this.model.delete();
  }
}
