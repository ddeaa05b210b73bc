import type { Lesson } from "./lesson.ts";

const files = import.meta.glob<Lesson>("./course/*.ts", { eager: true, import: "default" });

/** In order. `course/1-falling.ts` is called `falling`. */
export const COURSE: ReadonlyMap<string, Lesson> = new Map(
  Object.entries(files)
    .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
    .map(([path, lesson]) => [path.replace(/^.*\/\d*-?|\.ts$/g, ""), lesson]),
);
