// A log's stepping law, from whatever variety its own landings have.

import { median } from "../math/scalars.ts";
import type { Scenario } from "../scenario/schema.ts";
import { fitLaw, type Law } from "../studies/law/fit.ts";
import type { Replay } from "./Replay.ts";

/** The landings this near a fall, s, are no longer of the law. */
const FALLING = 1.2;

export function lawOfLog({ log, steps, fall, pushes }: Replay, assumed: Scenario): Law & { caveat: string } {
  const landings = steps.filter(({ time }) => time < (fall?.time ?? Infinity) - FALLING);
  const height = median(steps.map((step) => step.height)) ?? assumed.robot.comHeight;
  const moves = log.movingAxes.length > 0;
  return {
    ...fitLaw({ landings, mass: assumed.robot.mass, height, pushes }),
    caveat: `A change of the speed that it was asked for${moves ? ", and the deck's motion, are" : " is"} taken for an error here, and would bend these figures.`,
  };
}
