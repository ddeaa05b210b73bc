import { readdir, stat, writeFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { EXERCISE_LIMITS, type Exercise, parseExercise } from "../exercises/exercise.ts";
import { shippedName } from "../exercises/shippedName.ts";
import { checkCount, type Entry, type Grade, grade, gradeBook, readHandIn } from "../files/handIns.ts";
import { readJson } from "../files/json.ts";
import { InputError } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import { counted } from "../scenario/numbers.ts";
import { lookUp } from "../scenario/paths.ts";
import { columns, printable } from "./columns.ts";
import type { Arguments, Terminal } from "./command.ts";
import { fileError } from "./fileError.ts";
import { EXERCISES_FOLDER } from "./installation.ts";
import { checkOutput } from "./output.ts";
import { nameOf, readFile } from "./readFile.ts";
import { suggest } from "./suggest.ts";
import { parseJobs, runOnThreads } from "./threads.ts";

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

/** A folder stands for the JSON files in it and under it, other than the exercise. */
async function filesAt(path: string, exercise: string): Promise<string[]> {
  if (!(await stat(path).catch(() => null))?.isDirectory()) return [path];
  const names = await readdir(path, { recursive: true }).catch((error) =>
    Promise.reject(fileError(error, path, "read")),
  );
  const files = names
    .filter((name) => /\.json$/i.test(name) && !/(^|[\\/])\./.test(name))
    .sort()
    .map((name) => join(path, name));
  if (files.length === 0) throw new InputError(`${path} holds no .json file`);
  return files.filter((file) => resolve(file) !== resolve(exercise));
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

function tableOf(grades: Grade[]): string {
  const oneLine = (text: string) => printable(text.replace(/\s+/g, " "));
  const rows = grades.map(({ name, file, passed, why, savedFor }): [string, string] => [
    oneLine(name ? `${name.slice(0, 40)} (${file})` : file),
    passed && !savedFor ? "passed" : `${passed ? "passed" : "failed"}: ${oneLine(why)}`,
  ]);
  return `${columns(rows)}\n\n${grades.filter(({ passed }) => passed).length} of ${counted(grades.length, "hand-in")} passed.`;
}

export async function gradeFiles(given: Arguments, terminal: Terminal): Promise<void> {
  const { rest, flags } = given;
  const [jobs, out] = [parseJobs(flags.get("jobs")?.at(-1), availableParallelism()), flags.get("out")?.at(-1)];
  if (out !== undefined && !/\.csv$/i.test(out)) throw new InputError(`--out is ${out}; it must end in .csv`);
  const source = await exerciseFile(given.operand);
  const exercise = await loadExercise(source, given, terminal);
  const files = (await Promise.all(rest.map((path) => filesAt(path, source)))).flat();
  checkCount(files.length);
  if (out !== undefined) checkOutput(out, [source, ...files]);
  const entries: Entry[] = [];
  for (const file of files)
    entries.push(await readHandIn(exercise, file, () => readFile(file, EXERCISE_LIMITS.handInBytes)));
  if (!flags.has("allow-code")) refuseCode(entries);
  const grades = await grade(exercise, entries, (work) => runOnThreads(work, jobs));
  if (out !== undefined)
    await writeFile(out, gradeBook(exercise, grades)).catch((error) =>
      Promise.reject(fileError(error, out, "written")),
    );
  terminal.print(
    flags.has("json") ? grades.map(({ set: _, ...line }) => JSON.stringify(line)).join("\n") : tableOf(grades),
  );
}
