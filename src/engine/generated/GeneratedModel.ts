// The model that Sea Legs writes for a robot: hinges alone, ideal motors, and plain shapes that collide.
import { newPlacement, newQuat } from "../../math/vectors.ts";
import { frictionOn, type Robot } from "../../robots/robot.ts";
import type { Engine } from "../engine.ts";
import { Multibody } from "../Multibody.ts";
import { type Rigged, rigOf } from "../rig.ts";
import { NAMES } from "../shipboard.ts";
import { type Layout, layoutFor } from "./layout.ts";
import { type Build, generatedXml, jointName, linkName } from "./mjcf.ts";

export class GeneratedModel extends Multibody {
  readonly layout: Layout;
  /** Between the deck and the feet. */
  readonly friction: number;

  constructor(engine: Engine, robot: Robot, build: Build) {
    super(engine, engine.MjModel.from_xml_string(generatedXml(robot, build)), robot);
    this.layout = layoutFor(robot, build.springs);
    this.friction = frictionOn(build.deck, robot);
  }

  rigged(): Rigged {
    const { joints, feet } = this.robot;
    const ids = joints.map((_, joint) => this.idOf("JOINT", jointName(joint)));
    const rig = rigOf(this, ids, newQuat(), (side) => ({
      body: this.idOf("BODY", linkName(feet[side].link)),
      ankle: newPlacement(),
    }));
    return { multibody: this, rig, slab: this.idOf("GEOM", NAMES.slab) };
  }
}

/** What a model-based controller may use of one: the rigid-body dynamics at one state, which it cannot advance. */
export type RigidBodyDynamics = Pick<GeneratedModel, "robot" | "layout" | "friction" | "views" | "idOf">;
