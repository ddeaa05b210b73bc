import { answered, answerIn, type Exercise, parseExercise } from "../../../../exercises/exercise.ts";
import { shippedName } from "../../../../exercises/shippedName.ts";
import { packScenario, unpack } from "../../../../files/link.ts";
import { withoutCode } from "../../../../scenario/code.ts";
import { InputError, quote } from "../../../../scenario/errors.ts";
import { bipedIn } from "../../../../scenario/parse.ts";
import { lookUp } from "../../../../scenario/paths.ts";
import type { Change } from "../../../../scenario/schema.ts";
import type { Playground } from "../../../playground/Playground.ts";
import type { LessonPlan } from "../../../workspace/Workspace.ts";

const files = import.meta.glob<{ title: string; level: string }>("../../../../../exercises/*.json", {
  eager: true,
  import: "default",
});

/** In order. */
export const SHIPPED = new Map(Object.entries(files).map(([path, content]) => [shippedName(path), content]));

export async function readExercise({ robots }: Playground, name: string, content: unknown): Promise<Exercise> {
  try {
    const biped = bipedIn(lookUp(content, ["scenario"]));
    if (!(await robots.find(biped)))
      throw new InputError(`it is for the robot ${biped?.name}. Load that under Robot, and open the exercise again`);
    return parseExercise(content);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

export async function planOf(exercise: Exercise, name?: string): Promise<LessonPlan> {
  const answer: Required<LessonPlan>["task"]["answer"] = (present, set) => {
    // The editor chooses its own planner along with its code.
    const { planner: _, ...others } = set;
    const wanted = set.code && !exercise.controls.includes("planner") ? others : set;
    const scenario = answered(exercise, { ...answerIn(exercise, present), ...wanted });
    // The teacher's code, which the person declined, must not come back with a slider.
    return scenario.code && !present.code && !set.code ? withoutCode(scenario) : scenario;
  };
  return {
    name: "exercise",
    scene: exercise.scenario,
    task: { exercise, link: name ?? (await packScenario(exercise)), answer },
  };
}

export async function findExercise(playground: Playground, link: string): Promise<LessonPlan> {
  if (!SHIPPED.has(link) && link.length < 40)
    throw new InputError(`There is no exercise called ${quote(link)}; they are ${[...SHIPPED.keys()].join(", ")}`);
  const exercise = await readExercise(playground, "The link's exercise", SHIPPED.get(link) ?? (await unpack(link)));
  return planOf(exercise, SHIPPED.has(link) ? link : undefined);
}

/** From its start, or with a student's answer. */
export function beginExercise({ commands, view }: Playground, plan: LessonPlan, set?: Change["set"]): void {
  const scenario = set && plan.task ? answered(plan.task.exercise, set) : plan.scene;
  view.closeDialog();
  view.showDrawer(null);
  commands.withConsent(scenario, (agreed) => commands.openLesson(plan, agreed));
}
