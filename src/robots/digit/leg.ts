import type { Rod } from "../body.ts";
import type { Side } from "../sides.ts";
import { SIDES } from "../sides.ts";
import { jointIndex, linkIndex, RODS } from "./body.ts";

/** From the sole up to the ankle, m. The ankle is the pendulum's support point. */
export const ANKLE_HEIGHT = 0.063;

/** One leg's joints, as indices in `JOINTS`, and its rods. */
export interface Leg {
  hipRoll: number;
  hipYaw: number;
  hipPitch: number;
  knee: number;
  shin: number;
  tarsus: number;
  heelSpring: number;
  toeA: number;
  toeB: number;
  toePitch: number;
  toeRoll: number;
  /** The foot's index in `LINKS`. Its origin is the ankle. */
  foot: number;
  /** Ties the tarsus to the knee. */
  achillesRod: Rod;
  /** These two tie the foot to the toe motors. */
  toeARod: Rod;
  toeBRod: Rod;
}

function describeLeg(side: Side): Leg {
  const joint = (name: string) => jointIndex(`${side}-${name}`);
  const [achillesRod, toeARod, toeBRod] = RODS.filter((rod) => rod.name.startsWith(side));
  return {
    hipRoll: joint("hip-roll"),
    hipYaw: joint("hip-yaw"),
    hipPitch: joint("hip-pitch"),
    knee: joint("knee"),
    shin: joint("shin"),
    tarsus: joint("tarsus"),
    heelSpring: joint("heel-spring"),
    toeA: joint("toe-A"),
    toeB: joint("toe-B"),
    toePitch: joint("toe-pitch"),
    toeRoll: joint("toe-roll"),
    foot: linkIndex(`${side}-toe-roll`),
    achillesRod,
    toeARod,
    toeBRod,
  };
}

export const LEGS = Object.fromEntries(SIDES.map((side) => [side, describeLeg(side)])) as Record<Side, Leg>;
