// For learning: the forward foothold is whatever `gait.foothold` says. Sideways, the paper's law keeps the balance.
import { planDeadbeat } from "./deadbeat.ts";
import { drsPlanner } from "./drs.ts";
import { overrule, type Planner } from "./planner.ts";

export const manualPlanner: Planner = {
  expectedDeck: drsPlanner.expectedDeck,
  plan(out, situation) {
    planDeadbeat(out, situation);
    if (situation.axis === "x") overrule(out, situation.byHand);
  },
};
