import { drsPlanner } from "./drs.ts";
import { overrule, type Planner } from "./planner.ts";

export const manualPlanner: Planner = {
  expectedDeck: drsPlanner.expectedDeck,
  plan(out, situation) {
    drsPlanner.plan(out, situation);
    overrule(out.x, situation.x.byHand);
  },
};
