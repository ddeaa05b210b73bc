import { InputError, quote } from "../../../scenario/errors.ts";
import { parseScenario } from "../../../scenario/parse.ts";
import type { Scenario } from "../../../scenario/schema.ts";
import { prefersStillness } from "../../browser/surroundings.ts";
import type { Playground } from "../../playground/Playground.ts";
import type { LessonPlan } from "../../workspace/Workspace.ts";
import { COURSE } from "./course.ts";
import { lessonProgress } from "./progress.ts";

export function findLesson(name: string): LessonPlan {
  const lesson = COURSE.get(name);
  if (!lesson)
    throw new InputError(`There is no lesson called ${quote(name)}; the lessons are ${[...COURSE.keys()].join(", ")}`);
  return { name, scene: parseScenario(lesson.scene), speed: lesson.speed, stops: lesson.stops, figure: lesson.figure };
}

export function beginLesson({ commands, player }: Playground, name: string): void {
  const plan = findLesson(name);
  commands.withWalkerOf(plan.scene, () => {
    commands.openLesson(plan);
    if (prefersStillness()) player.pause();
  });
}

/** A challenge's run. It pauses where that ends, since nothing after it was asked for, and it may well fall. */
export function watchAnswer({ commands }: Playground, name: string, scenario: Scenario): void {
  if (scenario.code) commands.trusted.add(scenario.code);
  const { duration } = scenario;
  const plan = findLesson(name);
  commands.openLesson({ ...plan, stops: (time) => (time < duration ? duration : Infinity) }, parseScenario(scenario));
}

/** The first lesson that is not yet passed. */
export function resumeCourse(playground: Playground): void {
  const names = [...COURSE.keys()];
  beginLesson(playground, names.find((name) => !lessonProgress.getState()[name]?.passed) ?? names[0]);
}
