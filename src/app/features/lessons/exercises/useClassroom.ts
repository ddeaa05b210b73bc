import { remembered } from "../../../../scenario/remembered.ts";
import { runOnWorkers } from "../../../browser/workers.ts";
import { usePlayground } from "../../../kit/context.ts";
import type { Playground } from "../../../playground/Playground.ts";
import { Classroom } from "./Classroom.ts";
import { readExercise, shipped } from "./opening.ts";

const classroomOf = remembered(
  (playground: Playground) =>
    new Classroom({
      database: playground.surroundings.database,
      shipped: [...shipped().values()],
      read: (name, content) => readExercise(playground, name, content),
      mark: runOnWorkers,
      isTrusted: (code) => playground.commands.trusted.has(code),
    }),
);

/** It lives outside the dialog, so that grading goes on while a student's run is looked at. */
export const useClassroom = (): Classroom => classroomOf(usePlayground());
