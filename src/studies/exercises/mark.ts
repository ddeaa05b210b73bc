import { InputError } from "../../scenario/errors.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { ownPlannerOf } from "../../simulation/createModel.ts";
import { simulateChecked } from "../../simulation/simulate.ts";
import { answered, type Exercise, type HandIn } from "./exercise.ts";
import { judge, type Verdict } from "./goals.ts";

/** For an answer that is at fault, and so could not be simulated. */
export const refused = (why: string): Verdict => ({ passed: false, why, walked: false, goals: [] });

/** For one that may be sound. */
export const notGraded = (why: string): Verdict => ({ ...refused(why), passed: null });

/** The sandbox's fuel for a whole run: thousands of times what the paper's planner burns in it. Full physics asks far more often. */
const allowanceFor = ({ model, duration }: Scenario) => 4e9 + duration * (model === "full" ? 4e9 : 1e8);

/** Simulates an answer. Whatever is wrong with it is its own failure, and no error. No clock decides it. */
export async function mark(exercise: Exercise, set: HandIn["set"]): Promise<Verdict> {
  try {
    const scenario = answered(exercise, set);
    const custom = await ownPlannerOf(scenario, false, allowanceFor(scenario));
    return judge(await simulateChecked(scenario, { planner: custom }), exercise.goals);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refused(error.message);
  }
}
