import { readdir, stat } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import {
  describeExercise,
  type Entry,
  entryFor,
  type Grade,
  gradeBook,
  gradeOf,
  namesakes,
  resultOf,
  tallyOf,
} from "../files/class/grades.ts";
import { type ClassFile, passedOver, type Submission, sortFiles } from "../files/class/submissions.ts";
import { readJson } from "../files/json.ts";
import { InputError } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import { lookUp } from "../scenario/paths.ts";
import { type Exercise, parseExercise } from "../studies/exercises/exercise.ts";
import { fingerprintOf } from "../studies/exercises/fingerprint.ts";
import type { Verdict } from "../studies/exercises/goals.ts";
import { shippedName } from "../studies/exercises/shippedName.ts";
import { whyUnmeetable } from "../studies/exercises/unmeetable.ts";
import { columns, printable } from "./columns.ts";
import type { Arguments, Terminal } from "./command.ts";
import { fileError } from "./fileError.ts";
import { EXERCISES_FOLDER } from "./installation.ts";
import { nameOf, readFile, withSource } from "./readFile.ts";
import { suggest } from "./suggest.ts";
import { parseJobs, runOnThreads } from "./threads.ts";
import { checkWritable, writeWhole } from "./wholeFile.ts";

/** A bare word names one of the exercises that ship, unless there is a file of that name. */
async function exerciseFile(operand: string): Promise<string> {
  if (!/^\w[\w-]*$/.test(operand) || (await stat(operand).catch(() => null))?.isFile()) return operand;
  const files = (await readdir(EXERCISES_FOLDER)).filter((file) => file.endsWith(".json")).sort();
  const file = files.find((file) => shippedName(file) === operand);
  if (file) return join(EXERCISES_FOLDER, file);
  throw new InputError(
    `${operand} is neither a file nor an exercise that ships; ${suggest(operand, files.map(shippedName), "exercises")}`,
  );
}

async function loadExercise(path: string, { flags }: Arguments, terminal: Terminal): Promise<Exercise> {
  const content = readJson(nameOf(path), await readFile(path, LIMITS.fileBytes));
  try {
    const scenario = lookUp(content, ["scenario"]);
    if (!lookUp(scenario, ["biped"])) {
      if (flags.has("robot")) throw new InputError("it is for Digit, so it takes no --robot");
      return parseExercise(content);
    }
    const { withRobotFrom } = await import("./robot.ts");
    return parseExercise({
      ...(content as object),
      scenario: await withRobotFrom(flags.get("robot")?.at(-1), scenario, terminal),
    });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`The exercise ${nameOf(path)}: ${error.message}`) : error;
  }
}

/** A folder stands for the files in it and under it, other than hidden ones and those in `own`. */
async function filesAt(path: string, own: string[]): Promise<ClassFile[]> {
  const fileAt = (name: string, isPacked: boolean): ClassFile => ({
    name,
    isPacked,
    open: (use) => withSource(name, LIMITS.fileBytes, use),
  });
  if (!(await stat(path).catch(() => null))?.isDirectory()) return [fileAt(path, false)];
  const names = await readdir(path, { recursive: true }).catch((error) =>
    Promise.reject(fileError(error, path, "read")),
  );
  const shown = names.filter((name) => !/(^|[\\/])(\.|__MACOSX)/.test(name)).map((name) => join(path, name));
  // A pipe would never end. A link that leads nowhere is kept, so that it is named.
  const areFiles = await Promise.all(
    shown.map((name) =>
      stat(name).then(
        (entry) => entry.isFile(),
        () => true,
      ),
    ),
  );
  const files = shown.filter((name, i) => areFiles[i] && !own.some((one) => resolve(one) === resolve(name))).sort();
  if (files.length === 0) throw new InputError(`${path} holds no hand-in`);
  return files.map((name) => fileAt(name, true));
}

function refuseCode(entries: Entry[]): void {
  const coded = entries.filter(({ code }) => code);
  if (coded.length === 0) return;
  const more = coded.length > 1 ? `, and so do ${coded.length - 1} more` : "";
  throw new InputError(
    printable(
      `${coded[0].file} runs a planner's code${more}:\n\n${coded[0].code}\n\nAdd --allow-code to run it, in a sandbox`,
    ),
  );
}

const oneLine = (text: string) => printable(text.replace(/\s+/g, " "));

/** `graders` has the exercise that graded each. */
function tableOf(exercises: Exercise[], graders: Exercise[], grades: Grade[], counts: number[]): string {
  const rows = grades.map((grade, i): [string, string] => {
    const { name, file, passed, why, savedFor, otherVersion } = grade;
    const result = passed && !savedFor && !otherVersion ? "passed" : `${resultOf(grade)}: ${oneLine(why)}`;
    const twice = counts[i] > 1 ? `, one of ${counts[i]} under this name` : "";
    return [oneLine(name ? `${name.slice(0, 40)} (${file}${twice})` : file), result];
  });
  const parts = exercises.map((exercise) => {
    const own = rows.filter((_, i) => graders[i] === exercise);
    return `${oneLine(describeExercise(exercise))}\n\n${own.length ? columns(own) : "  Nobody answered it."}`;
  });
  const advice = grades.some(({ passed, otherVersion }) => passed === null && otherVersion)
    ? "\nAdd --also with the file of the version that they answered, or --any-version to hold them to this one."
    : "";
  return `${parts.join("\n\n")}\n\n${tallyOf(grades)}${advice}`;
}

/** The version that it answered, or else the first of its title, or else the first of all. */
const graderOf = ({ fingerprint, title }: Submission, exercises: Exercise[]): Exercise =>
  exercises.find((exercise) => fingerprintOf(exercise) === fingerprint) ??
  exercises.find((exercise) => exercise.title.trim() === title) ??
  exercises[0];

/** A name counts twice only within one exercise, whichever its version. */
function namesakesByTitle(graders: Exercise[], grades: Grade[]): number[] {
  return namesakes(grades.map(({ name }, i) => ({ name: name && `${name}\0${graders[i].title}` })));
}

async function markAll(exercise: Exercise, entries: Entry[], jobs: number): Promise<void> {
  const due = entries.filter(({ verdict }) => !verdict);
  await runOnThreads(
    {
      job: { exercise, answers: due.map(({ set }) => set ?? {}) },
      indices: [...due.keys()],
      onResults(results) {
        for (const [index, verdict] of results) due[index].verdict = verdict;
      },
    },
    jobs,
  );
}

export async function gradeFiles(given: Arguments, terminal: Terminal): Promise<void> {
  const { rest, flags } = given;
  const [jobs, out] = [parseJobs(flags.get("jobs")?.at(-1), availableParallelism()), flags.get("out")?.at(-1)];
  if (out !== undefined && !/\.csv$/i.test(out)) throw new InputError(`--out is ${out}; it must end in .csv`);
  const sources = await Promise.all([given.operand, ...(flags.get("also") ?? [])].map(exerciseFile));
  const exercises: Exercise[] = [];
  for (const source of sources) exercises.push(await loadExercise(source, given, terminal));
  const files = (await Promise.all(rest.map((path) => filesAt(path, out ? [...sources, out] : sources)))).flat();
  if (out !== undefined) checkWritable(out, [...sources, ...files.map(({ name }) => name)]);
  const sorted = await sortFiles(files);
  // One among the hand-ins grades nobody, since a student may have put it there.
  const strays = sorted.exercises.map(({ file }) =>
    passedOver(file, "It is an exercise, and not a hand-in. If it is yours, give it with --also."),
  );
  const submissions = [...sorted.submissions, ...strays];
  const anyVersion = flags.has("any-version");
  const graders = submissions.map((one) => graderOf(one, exercises));
  const entries = submissions.map((one, i) => entryFor(graders[i], one, anyVersion));
  if (!flags.has("allow-code")) refuseCode(entries);

  for (const exercise of exercises) {
    const flaw = whyUnmeetable(exercise);
    if (flaw) terminal.warn(`sealegs: ${flaw}`);
    await markAll(
      exercise,
      entries.filter((_, i) => graders[i] === exercise),
      jobs,
    );
  }
  const grades = entries.map((entry, i) => ({
    ...gradeOf(entry, entry.verdict as Verdict, anyVersion),
    ...(exercises.length > 1 && entry.set && { gradedBy: describeExercise(graders[i]) }),
  }));
  const [counts, goals] = [namesakesByTitle(graders, grades), exercises.flatMap(({ goals }) => goals)];
  if (out !== undefined) await writeWhole(out, (sink) => sink(gradeBook({ goals }, grades, counts)));
  terminal.print(
    flags.has("json")
      ? grades.map((line) => JSON.stringify(line)).join("\n")
      : tableOf(exercises, graders, grades, counts),
  );
}
