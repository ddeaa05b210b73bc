// Which learnt policy drives the robot, and what it or an outside program is asked.
import * as z from "zod/mini";
import { text } from "./bipedSchema.ts";
import { choice, group, quantity } from "./fields.ts";

/** Of the policy that comes with Sea Legs, for Skipper. */
export const SHIPPED_POLICY = "Apprentice";

export const network = group({
  name: text("The policy's name."),
  id: z._default(text("A hash of its description and its network, which tells it from others of that name."), ""),
});

export type NamedNetwork = z.output<typeof network>;

export const policy = group({
  speed: z._default(
    z.nullable(
      quantity({
        label: "Asked speed",
        unit: "m/s",
        help: "The forward speed that a policy or a program is asked for. Where it is null, the mean speed that the desired momentum gives the planner.",
        min: -5,
        max: 5,
        slider: { min: -0.5, max: 1.2, step: 0.01 },
      }),
    ),
    null,
  ),
  velocity: choice({
    label: "Told its velocity",
    help: "What the base's velocity is measured against, for a policy or a program that reads it: the deck, as leg odometry gives it, or the world.",
    options: { deck: "Over the deck", world: "In the world" },
    initial: "deck",
  }),
});
