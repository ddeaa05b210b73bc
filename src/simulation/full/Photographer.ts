// Shows the physics at any time, by carrying the last tick's state on for the rest of a tick.
// It has its own copy of everything that it changes, so looking cannot change a run.
import { type AlipState, newAlipState } from "../../alip/pendulum.ts";
import { DeckState } from "../../deck/deck.ts";
import { newVec3 } from "../../math/vectors.ts";
import type { Forces, Snapshot } from "../../measure/snapshot.ts";
import type { Gait, Stance } from "../../measure/stance.ts";
import type { Plant } from "../../plant/Plant.ts";
import type { Pose } from "../../robots/body.ts";
import { Skeleton } from "../../robots/Skeleton.ts";
import { perSide, SIDES } from "../../robots/sides.ts";
import type { Load } from "../../timeline/pushes.ts";
import type { Epoch } from "../../timeline/Timeline.ts";
import type { Scene } from "../model.ts";

export class Photographer {
  private readonly skeleton: Skeleton;
  private readonly pose: Pose;
  private readonly com = newVec3();
  private readonly deck = new DeckState();
  private readonly pendulum = newAlipState();
  private readonly ankles: Snapshot["ankles"];
  private readonly forces: Forces;

  constructor(private readonly plant: Plant) {
    const { robot } = plant.multibody;
    this.skeleton = new Skeleton(robot);
    this.pose = robot.standingPose();
    this.ankles = perSide((side) => this.skeleton.links[robot.feet[side].link].position);
    this.forces = {
      torques: new Float64Array(robot.joints.length),
      contacts: perSide(() => ({ force: newVec3(), centre: newVec3() })),
    };
  }

  /** `ahead` is how far `time` is past the last tick, s. After a fall, the pendulum stays as it was `measured`. */
  take(time: number, ahead: number, gait: Gait, measured: AlipState, fallen: boolean, epoch: Epoch, load: Load): Scene {
    const { pose, com, deck, ankles, forces } = this;
    const { truth, motors, multibody } = this.plant;
    deck.at(epoch.deck, time);
    truth.readPose(pose, ahead);
    this.skeleton.place(pose).centreOfMass(com);
    motors.readTorques(forces.torques);
    for (const side of SIDES) truth.readContact(forces.contacts[side], side, deck.normal);
    const pendulum = fallen ? measured : this.carryOn(measured, gait.state.present, time, ahead);
    const [{ settings }, { robot }] = [epoch, multibody];
    return { time, settings, robot, gait, pendulum, deck, load, pose, com, ankles, forces, plan: null };
  }

  private carryOn(measured: AlipState, { support, rate }: Stance, time: number, ahead: number): AlipState {
    const { pendulum, com } = this;
    pendulum.time = time;
    pendulum.x.offset = com[0] - this.ankles[support][0];
    pendulum.y.offset = com[1] - this.ankles[support][1];
    pendulum.x.velocity = measured.x.velocity + ahead * rate * rate * measured.x.offset;
    pendulum.y.velocity = measured.y.velocity + ahead * rate * rate * measured.y.offset;
    this.deck.pointUnder(pendulum.place, com[0], com[1]);
    return pendulum;
  }
}
