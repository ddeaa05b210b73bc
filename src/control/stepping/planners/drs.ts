// The paper's planner: the deadbeat law, told the deck's sway. It assumes that the deck stays level.

import { STILL_DECK } from "../../../deck/deck.ts";
import { planDeadbeat } from "./deadbeat.ts";
import type { Planner } from "./planner.ts";
import { eachAxis } from "./planner.ts";

export const drsPlanner: Planner = {
  expectedDeck: ({ x, y }) => ({ ...STILL_DECK, x, y }),
  plan: eachAxis(planDeadbeat),
};
