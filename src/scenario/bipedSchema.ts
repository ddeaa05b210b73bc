// Which robot walks, where it is not Digit; and a person's corrections to what was found in its model.
import * as z from "zod/mini";
import { group, quantity } from "./fields.ts";
import { LIMITS } from "./limits.ts";

export const text = (help: string) =>
  z
    .string({ error: "must be text" })
    .check(z.maxLength(LIMITS.nameLength, { error: `may have at most ${LIMITS.nameLength} characters` }))
    .check(z.describe(help));

const soleSide = (label: string) =>
  z.optional(quantity({ label, unit: "m", help: "In place of what was found.", min: 0.005, max: 0.6 }));

export const biped = group({
  name: text("The model's name."),
  id: z._default(text("A hash of the model's text and meshes, which tells it from others of that name."), ""),
  leftFoot: z.optional(text("The link that is the left foot. Swapping the feet turns the robot round.")),
  rightFoot: z.optional(text("The link that is the right foot.")),
  soleLength: soleSide("Sole length"),
  soleWidth: soleSide("Sole width"),
  torque: z.optional(
    quantity({
      label: "Torque limit",
      unit: "N·m",
      help: "For joints that the model gives no limit.",
      min: 0.01,
      max: 5000,
    }),
  ),
});

export type Biped = z.output<typeof biped>;
