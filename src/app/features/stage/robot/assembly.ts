import { LINKS, linkIndex, RODS } from "../../../../robots/digit/body.ts";
import { SIDES, sideSign } from "../../../../robots/sides.ts";
import { armParts } from "./arm.ts";
import { footPart } from "./foot.ts";
import { legParts } from "./leg.ts";
import type { MountedPart } from "./parts.ts";
import { rodPart } from "./rods.ts";
import { torsoParts } from "./torso.ts";

export const rodBone = (rod: number): number => LINKS.length + rod;

/** Every part of the robot, on its bone. */
export function assemble(): MountedPart[] {
  const limbs = { ...legParts(), ...armParts() };
  return [
    ...torsoParts().map((part): MountedPart => ({ part, bone: linkIndex("torso"), mirror: 1 })),
    ...SIDES.flatMap((side) =>
      Object.entries({ ...limbs, "toe-roll": footPart(side) }).map(([name, part]) => ({
        part,
        bone: linkIndex(`${side}-${name}`),
        mirror: sideSign(side),
      })),
    ),
    ...RODS.map((rod, index): MountedPart => ({ part: rodPart(rod), bone: rodBone(index), mirror: 1 })),
  ];
}
