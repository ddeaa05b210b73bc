// What was found in a model, for a person to check.

import { counted } from "../../scenario/numbers.ts";
import type { Side } from "../sides.ts";
import type { BuiltBiped } from "./build.ts";

const cm = (metres: number) => Number((100 * metres).toPrecision(3));
const ANKLES = ["no ankle", "an ankle that pitches", "an ankle that pitches and rolls"];

export function findingsOf({ links, joints, feet, trunk, sole, suits, reach }: BuiltBiped): [string, string][] {
  const motors = (side: Side) => feet[side].joints.map((joint) => joints[joint]).filter(({ kind }) => kind === "motor");
  const leg = (side: Side) =>
    `${counted(motors(side).length, "motor")} to ${links[feet[side].link].name}, with ${ANKLES[feet[side].ankles.length]}`;
  const limits = motors("left").map(({ minTorque, maxTorque }) =>
    [minTorque ?? [], maxTorque]
      .flat()
      .map((limit) => String(Number(limit.toPrecision(3))).replace("-", "−"))
      .join(" to "),
  );
  return [
    ["Trunk", links[trunk].name],
    ["Left leg", leg("left")],
    ["Right leg", leg("right")],
    ["Torque limits", `${limits.join(", ")} N·m, from the hip down`],
    ["Sole", `${cm(sole.length)} × ${cm(sole.width)} cm, with a friction of ${sole.friction}`],
    [
      "Body",
      `${suits.mass} kg, with legs of ${cm(reach.leg)} cm and ${counted(joints.filter(({ kind }) => kind === "motor").length, "motor")}`,
    ],
    ["Suits", `a CoM height of ${suits.comHeight} m, and steps of ${suits.stepTime} s, ${suits.stepWidth} m wide`],
  ];
}
