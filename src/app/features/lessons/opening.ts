import { InputError, quote } from "../../../scenario/errors.ts";
import { parseScenario } from "../../../scenario/parse.ts";
import { prefersStillness } from "../../browser/surroundings.ts";
import type { Playground } from "../../playground/Playground.ts";
import type { LessonPlan } from "../../workspace/Workspace.ts";
import { COURSE } from "./course.ts";
import { useProgress } from "./progress.ts";

export function findLesson(name: string): LessonPlan {
  const lesson = COURSE.get(name);
  if (!lesson)
    throw new InputError(`There is no lesson called ${quote(name)}; the lessons are ${[...COURSE.keys()].join(", ")}`);
  return { name, scene: parseScenario(lesson.scene), speed: lesson.speed, stops: lesson.stops, figure: lesson.figure };
}

export function beginLesson({ commands, player }: Playground, name: string): void {
  commands.openLesson(findLesson(name));
  if (prefersStillness()) player.pause();
}

/** The first lesson that is not yet passed. */
export function resumeCourse(playground: Playground): void {
  const names = [...COURSE.keys()];
  beginLesson(playground, names.find((name) => !useProgress.getState()[name]?.passed) ?? names[0]);
}
