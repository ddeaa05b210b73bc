// The class that is being graded. It stays while the dialog is shut, so that rows can be opened one after another.
import { create } from "zustand";
import { type Exercise, parseExercise } from "../../../../exercises/exercise.ts";
import { checkCount, type Entry, type Grade, grade, readHandIn } from "../../../../files/handIns.ts";
import { readJson } from "../../../../files/json.ts";
import { InputError } from "../../../../scenario/errors.ts";
import { lookUp } from "../../../../scenario/paths.ts";
import type { Progress } from "../../../player/Player.ts";
import type { Playground } from "../../../playground/Playground.ts";
import type { ClassFile } from "../../../playground/View.ts";
import { beginExercise, planOf, readExercise, SHIPPED } from "./opening.ts";
import { markOnWorkers } from "./useVerdict.ts";

interface Grading {
  exercise: Exercise | null;
  /** It was not given, but found among those that ship by the title in the hand-ins. */
  isInferred: boolean;
  files: ClassFile[];
  /** Set while their code waits for agreement. */
  waiting: Entry[] | null;
  grades: Grade[] | null;
  progress: Progress | null;
  problem: string | null;
}

const IDLE = { waiting: null, grades: null, progress: null, problem: null };

export const useGrading = create<Grading>(() => ({ exercise: null, isInferred: false, files: [], ...IDLE }));

export async function simulateEntries(exercise: Exercise, entries: Entry[]): Promise<void> {
  useGrading.getState().progress?.cancel?.();
  const work = new AbortController();
  const { signal } = work;
  const cancel = () => {
    work.abort();
    useGrading.setState({ progress: null });
  };
  const show = (share: number) =>
    useGrading.setState({ ...IDLE, progress: { text: "Simulating the hand-ins", share, cancel } });
  show(0);
  try {
    const grades = await grade(exercise, entries, (one) => markOnWorkers({ ...one, signal }), show);
    useGrading.setState({ ...IDLE, grades });
  } catch (error) {
    if (!signal.aborted) useGrading.setState({ ...IDLE, problem: (error as Error).message });
  }
}

const contentOf = (file: ClassFile): Promise<unknown> =>
  file
    .read()
    .then((bytes) => readJson(file.name, bytes))
    .catch(() => null);

/** A hand-in may claim goals too, but an exercise has controls and no settings of a student. */
function isExercise(content: unknown): boolean {
  const has = (key: string) => lookUp(content, [key]) !== undefined;
  return (has("controls") || has("goals")) && !has("set") && !has("name");
}

/** The one that ships, if no hand-in names any other. */
function shippedFor(handIns: unknown[]): Exercise | null {
  const titles = new Set(handIns.flatMap((content) => lookUp(content, ["exercise"]) ?? []));
  const shipped = [...SHIPPED.values()].find(({ title }) => titles.size === 1 && titles.has(title));
  return shipped ? parseExercise(shipped) : null;
}

/** An exercise alone is opened. Hand-ins are graded by the exercise that came with them, or the one that is open, or the one that they name. */
export async function takeFiles(playground: Playground, given: ClassFile[]): Promise<void> {
  const before = useGrading.getState();
  try {
    checkCount(given.length);
    const contents = await Promise.all(given.map(contentOf));
    const own = given.filter((_, i) => isExercise(contents[i]));
    const handIns = given.filter((file) => !own.includes(file));
    const open = playground.workspace.present.lesson?.task?.exercise;
    if (own.length > 1) throw new InputError(`${own[0].name} and ${own[1].name} are both exercises. Give only one.`);
    const shipped = own.length || open ? null : shippedFor(contents);
    // A teacher's own version of it may have the same title.
    const inferred = shipped?.title === before.exercise?.title ? null : shipped;
    const exercise = own.length
      ? await readExercise(playground, own[0].name, contents.find(isExercise))
      : (open ?? inferred ?? before.exercise);
    const files = handIns.length ? handIns : before.exercise ? [] : before.files;
    if (exercise && files.length === 0) return beginExercise(playground, await planOf(exercise));
    before.progress?.cancel?.();
    const isInferred = exercise === before.exercise ? before.isInferred : exercise === inferred;
    useGrading.setState({ ...IDLE, exercise, isInferred, files });
    if (!exercise) return;
    const entries = await Promise.all(files.map(({ name, read }) => readHandIn(exercise, name, read)));
    if (entries.some(({ code }) => code && !playground.commands.trusted.has(code)))
      useGrading.setState({ waiting: entries });
    else await simulateEntries(exercise, entries);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    useGrading.setState({ problem: error.message });
  }
}
