import { InputError } from "../scenario/errors.ts";
import { simulateChecked } from "../simulation/simulate.ts";
import { answered, type Exercise, type HandIn } from "./exercise.ts";
import { judge, type Verdict } from "./goals.ts";

/** For an answer that could not be simulated. */
export const refused = (why: string): Verdict => ({ passed: false, why, walked: false, goals: [] });

/** Simulates an answer. Whatever is wrong with it is its own failure, and no error. */
export async function mark(exercise: Exercise, set: HandIn["set"]): Promise<Verdict> {
  try {
    return judge(await simulateChecked(answered(exercise, set)), exercise.goals);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refused(error.message);
  }
}
