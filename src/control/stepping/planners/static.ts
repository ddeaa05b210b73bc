// The baseline: the same deadbeat law, in the belief that the deck stands still.
import { STILL_DECK } from "../../../deck/deck.ts";
import { planDeadbeat } from "./deadbeat.ts";
import type { Planner } from "./planner.ts";
import { eachAxis } from "./planner.ts";

export const staticPlanner: Planner = {
  expectedDeck: () => STILL_DECK,
  plan: eachAxis(planDeadbeat),
};
