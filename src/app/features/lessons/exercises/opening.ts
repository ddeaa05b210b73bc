import { packScenario, unpack } from "../../../../files/link.ts";
import { withoutCode } from "../../../../scenario/code.ts";
import { InputError, quote } from "../../../../scenario/errors.ts";
import { bipedIn } from "../../../../scenario/parse.ts";
import { lookUp } from "../../../../scenario/paths.ts";
import type { Change } from "../../../../scenario/schema.ts";
import { answered, answerIn, type Exercise, parseExercise } from "../../../../studies/exercises/exercise.ts";
import { fingerprintOf } from "../../../../studies/exercises/fingerprint.ts";
import { shippedName } from "../../../../studies/exercises/shippedName.ts";
import { tried } from "../../../kit/tried.ts";
import type { Playground } from "../../../playground/Playground.ts";
import type { LessonPlan, Task, Viewing } from "../../../workspace/Workspace.ts";
import { anyVersionOf, exerciseProgress } from "../progress.ts";

const files = import.meta.glob<{ title: string; level: string }>("../../../../../exercises/*.json", {
  eager: true,
  import: "default",
});

/** In order. */
export const SHIPPED = new Map(Object.entries(files).map(([path, content]) => [shippedName(path), content]));

let parsed: Map<string, Exercise> | undefined;

/** The same, checked. */
export function shipped(): Map<string, Exercise> {
  parsed ??= new Map([...SHIPPED].map(([name, content]) => [name, parseExercise(content)]));
  return parsed;
}

/** Only a student's own answers are kept for them, and not a teacher's trial or a look at someone's hand-in. */
export const isOwnWork = ({ isTrial, by }: Viewing): boolean => !isTrial && !by;

export async function readExercise(
  { robots }: Pick<Playground, "robots">,
  name: string,
  content: unknown,
): Promise<Exercise> {
  try {
    const biped = bipedIn(lookUp(content, ["scenario"]));
    if (!(await robots.find(biped)))
      throw new InputError(`it is for the robot ${biped?.name}. Load that under Robot, and open the exercise again`);
    return parseExercise(content);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

export async function planOf(exercise: Exercise, viewing: Viewing = {}): Promise<LessonPlan> {
  const answer: Task["answer"] = (present, set) => {
    // The editor chooses its own planner along with its code.
    const { planner: _, ...others } = set;
    const wanted = set.code && !exercise.controls.includes("planner") ? others : set;
    const scenario = answered(exercise, { ...answerIn(exercise, present), ...wanted });
    // The teacher's code, which the person declined, must not come back with a slider.
    return scenario.code && !present.code && !set.code ? withoutCode(scenario) : scenario;
  };
  const [name] = [...shipped()].find(([, one]) => one === exercise) ?? [];
  const task = { exercise, link: name ?? (await packScenario(exercise)), answer, ...viewing };
  const progress = exerciseProgress.getState();
  const earlier = isOwnWork(task) && (progress[fingerprintOf(exercise)] ?? progress[anyVersionOf(exercise)])?.set;
  const resumed = earlier && Object.keys(earlier).length > 0 ? tried(() => answered(exercise, earlier)) : undefined;
  return {
    name: "exercise",
    scene: exercise.scenario,
    task,
    resumed: resumed instanceof InputError ? undefined : resumed,
  };
}

export async function findExercise(playground: Playground, link: string, viewing?: Viewing): Promise<LessonPlan> {
  if (!SHIPPED.has(link) && link.length < 40)
    throw new InputError(`There is no exercise called ${quote(link)}; they are ${[...SHIPPED.keys()].join(", ")}`);
  return planOf(
    shipped().get(link) ?? (await readExercise(playground, "The link's exercise", await unpack(link))),
    viewing,
  );
}

/** With that answer, or else where the student left it. */
export function beginExercise({ commands, view }: Playground, plan: LessonPlan, set?: Change["set"]): void {
  const scenario = set && plan.task ? answered(plan.task.exercise, set) : (plan.resumed ?? plan.scene);
  view.closeDialog();
  view.showDrawer(null);
  commands.withConsent(scenario, (agreed) => commands.openLesson(plan, agreed));
}
