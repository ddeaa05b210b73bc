import { LEG_REACH } from "./leg.ts";

/** The hip-pitch joint, fitted to the whole-body poses: this far to the side of the CoM, m. */
export const HIP_SIDEWAYS = 0.096;
/** Above the ankle, m. The hips rise faster than the CoM does, since the feet stay down. */
export const hipHeight = (comHeight: number) => 0.753 + 1.13 * (comHeight - 0.9);

/** How far over the deck a straight leg reaches from under its hip, m. */
export const levelReach = (comHeight: number): number => Math.sqrt(LEG_REACH ** 2 - hipHeight(comHeight) ** 2);
