// Finds a controller's stepping law by shoving it gently, on a still deck so that the deck's part in a step is not mistaken for scatter.

import { NO_MOTION } from "../../deck/ambient.ts";
import { uniformAt } from "../../math/random.ts";
import { GRAVITY, median } from "../../math/scalars.ts";
import { withSettings } from "../../scenario/parse.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { pivotHeightOf } from "../../simulation/model.ts";
import { walk } from "../../simulation/simulate.ts";
import { fitLaw, type Law } from "./fit.ts";

/** s. */
const [DURATION, BETWEEN, SHOVE] = [60, 1.2, 0.1];
/** The most that a shove adds to the speed, over √(g H), along x and y. If the robot falls, it is tried with less. */
const STRENGTH = [0.06, 0.035];
const TRIES = [1, 0.5, 0.25];
const SEED = 24;

export interface Probed extends Law {
  /** The largest shoves, along x and y, N; and when it fell under even the gentlest, s. */
  shoves: number[];
  fellAt: number | null;
}

/** With the settings that the scenario starts with. */
export async function probeLaw(scenario: Scenario): Promise<Probed> {
  const { mass, comHeight } = scenario.robot;
  let probed: Probed | undefined;
  for (const share of TRIES) {
    const shoves = STRENGTH.map((strength) =>
      Math.min(10_000, (share * strength * mass * Math.sqrt(GRAVITY * comHeight)) / SHOVE),
    );
    const pushes = Array.from({ length: DURATION / BETWEEN - 2 }, (_, i) => ({
      time: Number((BETWEEN * (i + 1.5 + uniformAt(SEED, 3 * i) / 2)).toFixed(3)),
      duration: SHOVE,
      force: shoves.map((force, axis) => force * (2 * uniformAt(SEED, 3 * i + 1 + axis) - 1)),
    }));
    const still = {
      ...NO_MOTION,
      belief: {},
      path: {},
      start: {},
      "deck.kind": "pontoon",
      "gait.turnRate": 0,
      changes: [],
    };
    const { outcome, steps } = await walk(withSettings(scenario, { ...still, duration: DURATION, pushes }));
    const fellAt = outcome.status === "fell" ? outcome.time : null;
    const landings = steps.filter(({ time }) => time < (fellAt ?? Infinity) - BETWEEN);
    const height = median(landings.map((step) => step.height)) ?? comHeight - pivotHeightOf(scenario);
    probed = { ...fitLaw({ landings, mass, height, pushes }), shoves, fellAt };
    if (fellAt === null) break;
  }
  return probed as Probed;
}
