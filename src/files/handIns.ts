// From the files that students hand in to a grade book. Only each one's settings count.
import Papa from "papaparse";
import { answered, EXERCISE_LIMITS, type Exercise, type HandIn, parseHandIn } from "../exercises/exercise.ts";
import type { Verdict } from "../exercises/goals.ts";
import { refused } from "../exercises/mark.ts";
import { usesCode } from "../scenario/code.ts";
import { InputError } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import { lookUp } from "../scenario/paths.ts";
import type { Marking } from "../sweep/jobs.ts";
import type { Work } from "../sweep/lanes.ts";
import { checkFileSize, readJson } from "./json.ts";

export interface Entry {
  file: string;
  /** Empty if it cannot be read. */
  name: string;
  /** Null if it cannot be simulated, and then `verdict` says why. */
  set: HandIn["set"] | null;
  verdict?: Verdict;
  /** What would run in the sandbox. */
  code?: string;
  /** The title that it gives for its exercise, if that is not this one's. */
  savedFor?: string;
}

export interface Grade extends Verdict, Pick<Entry, "file" | "name" | "set" | "savedFor"> {}

export function checkCount(handIns: number): void {
  if (handIns > EXERCISE_LIMITS.handIns)
    throw new InputError(`There are ${handIns} hand-ins; the limit is ${EXERCISE_LIMITS.handIns}`);
}

const textAt = (content: unknown, key: string): string => {
  const text = lookUp(content, [key]);
  return typeof text === "string" ? text.trim().slice(0, LIMITS.nameLength) : "";
};

export async function readHandIn(exercise: Exercise, file: string, read: () => Promise<Uint8Array>): Promise<Entry> {
  let content: unknown;
  const otherTitle = () => {
    const title = textAt(content, "exercise");
    return title && title !== exercise.title.trim() ? title : undefined;
  };
  try {
    const bytes = await read();
    checkFileSize(file, bytes.length, EXERCISE_LIMITS.handInBytes);
    content = readJson(file, bytes);
    const { name, set } = parseHandIn(content);
    const scenario = answered(exercise, set);
    return { file, name, set, code: usesCode(scenario) ? scenario.code : undefined, savedFor: otherTitle() };
  } catch (error) {
    // Nesting too deep to check is a RangeError.
    if (!(error instanceof InputError || error instanceof RangeError)) throw error;
    return { file, name: textAt(content, "name"), set: null, verdict: refused(error.message), savedFor: otherTitle() };
  }
}

/** In the order of `entries`. */
export async function grade(
  exercise: Exercise,
  entries: Entry[],
  run: (work: Work<Marking>) => Promise<void>,
  onShare?: (share: number) => void,
): Promise<Grade[]> {
  const verdicts = entries.map(({ verdict }) => verdict);
  await run({
    job: { exercise, answers: entries.map(({ set }) => set ?? {}) },
    indices: [...entries.keys()].filter((index) => entries[index].set),
    onResults(results) {
      for (const [index, verdict] of results) verdicts[index] = verdict;
      onShare?.(verdicts.filter(Boolean).length / entries.length);
    },
  });
  return entries.map(({ file, name, set, savedFor }, i) => {
    const verdict = verdicts[i] as Verdict;
    const why = savedFor ? `It was saved for another exercise, "${savedFor}". ${verdict.why}` : verdict.why;
    return { file, name, ...verdict, why, savedFor, set };
  });
}

/** With a byte-order mark, by which Excel knows it for UTF-8. Text that would be a formula gets an apostrophe. */
export function gradeBook({ goals }: Exercise, grades: Grade[]): string {
  const fields = ["name", "file", "passed", ...goals.map(({ metric }) => metric), "why"];
  const data = grades.map((one) => [
    one.name,
    one.file,
    Number(one.passed),
    ...goals.map((_, i) => one.goals[i]?.value ?? ""),
    one.why,
  ]);
  return `\ufeff${Papa.unparse({ fields, data }, { escapeFormulae: /^\s*[=+\-@＝＋－＠]|^[\t\r]/, quotes: (value) => typeof value === "string" })}\r\n`;
}
