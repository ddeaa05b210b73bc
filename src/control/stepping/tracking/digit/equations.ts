// What Digit's two trackers are asked for at one tick: 32 equations in the 32 velocities of the rigid-spring robot.
//
//     18 outputs       the CoM's height, the trunk's orientation, the swing foot's place and orientation, the arms
//     12 constraints   the support foot moves with the deck, and the six rods keep their lengths
//      2 free rows     the support ankle's pitch and roll, which no motor drives
import { JOINTS } from "../../../../robots/digit/body.ts";
import { OUTPUT_ROW } from "../task.ts";

/** The first row of each group. */
export const ROW = { arms: OUTPUT_ROW.own, support: 18, rods: 24, ankle: 30 } as const;
export const OUTPUTS = 18;
export const EQUATIONS = 32;

export const ARM_JOINTS = JOINTS.flatMap(({ name }, joint) => (/shoulder|elbow/.test(name) ? joint : []));
