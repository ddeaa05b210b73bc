// Shows the physics at any time, by carrying the last tick's state on for the rest of a millisecond.
// It has its own copy of everything that it changes, so looking cannot change a run.
import { newPlanes } from "../../alip/pendulum.ts";
import { perOutput } from "../../control/stepping/gait/targets.ts";
import type { Sensed, Walker } from "../../control/stepping/gait/walker.ts";
import type { Task } from "../../control/stepping/tracking/task.ts";
import { DeckState } from "../../deck/deck.ts";
import { newSample } from "../../deck/motion.ts";
import { newVec3 } from "../../math/vectors.ts";
import { readContact } from "../../plant/contacts.ts";
import { readTorques } from "../../plant/motors.ts";
import type { Pose } from "../../robots/body.ts";
import { Skeleton } from "../../robots/Skeleton.ts";
import { perSide, SIDES } from "../../robots/sides.ts";
import type { Load } from "../../timeline/pushes.ts";
import type { Epoch } from "../../timeline/Timeline.ts";
import type { Dynamics, Observation } from "../model.ts";

const newContact = () => ({ force: newVec3(), centre: newVec3() });

export class Observer {
  private readonly skeleton: Skeleton;
  private readonly pose: Pose;
  private readonly com = newVec3();
  private readonly deck = new DeckState();
  private readonly targets = perOutput(newSample);
  private readonly sensed: Sensed = { time: 0, ...newPlanes(), place: { x: 0, y: 0 } };
  private readonly ankles: Observation["ankles"];
  private readonly dynamics: Dynamics;

  constructor(
    private readonly task: Task,
    private readonly walker: Walker,
    gains: Dynamics["gains"],
  ) {
    const { robot } = walker;
    this.skeleton = new Skeleton(robot);
    this.pose = robot.standingPose();
    this.ankles = perSide((side) => this.skeleton.links[robot.feet[side].link].position);
    this.dynamics = {
      torques: new Float64Array(robot.joints.length),
      contacts: { left: newContact(), right: newContact() },
      outputErrors: task.errors,
      outputErrorRates: task.errorRates,
      gains,
    };
  }

  /** `ahead` is how far `time` is past the last tick, s. After a fall, the pendulum stays as it was `measured`. */
  show(time: number, ahead: number, measured: Sensed, fallen: boolean, epoch: Epoch, load: Load): Observation {
    const { walker, pose, com, deck, targets, ankles, dynamics } = this;
    const { world } = this.task.estimate;
    deck.at(epoch.deck, time);
    world.readPose(pose, ahead);
    this.skeleton.place(pose).centreOfMass(com);
    readTorques(dynamics.torques, world);
    for (const side of SIDES) readContact(dynamics.contacts[side], world, side, deck);
    const sensed = fallen ? measured : this.carryOn(measured, time, ahead);
    walker.swing.targetsAt(targets, sensed.time);
    return { time, settings: epoch.settings, walker, sensed, targets, deck, load, pose, com, ankles, dynamics };
  }

  private carryOn(measured: Sensed, time: number, ahead: number): Sensed {
    const { sensed, com } = this;
    const { support, rate } = this.walker.state.present;
    sensed.time = time;
    sensed.x.offset = com[0] - this.ankles[support][0];
    sensed.y.offset = com[1] - this.ankles[support][1];
    sensed.x.velocity = measured.x.velocity + ahead * rate * rate * measured.x.offset;
    sensed.y.velocity = measured.y.velocity + ahead * rate * rate * measured.y.offset;
    this.deck.pointUnder(sensed.place, com[0], com[1]);
    return sensed;
  }
}
