// From a hand-in to its grade. Only its settings count, and only the teacher's copy of the exercise judges them.
import Papa from "papaparse";
import { usesCode } from "../../scenario/code.ts";
import { InputError } from "../../scenario/errors.ts";
import { answered, type Exercise } from "../../studies/exercises/exercise.ts";
import { fingerprintOf } from "../../studies/exercises/fingerprint.ts";
import { byMetric, goalsText, type Verdict } from "../../studies/exercises/goals.ts";
import { notGraded, refused } from "../../studies/exercises/mark.ts";
import type { Submission } from "./submissions.ts";

/** A submission beside the exercise that is to grade it. */
export interface Entry extends Submission {
  /** What would run in the sandbox. */
  code?: string;
  /** The title that it gives for its exercise, if it answered another one. */
  savedFor?: string;
  /** Its fingerprint is not this exercise's. */
  isOtherVersion: boolean;
}

export interface Grade extends Verdict, Pick<Entry, "file" | "name" | "savedFor"> {
  /** There only if it answered another version of this exercise. */
  otherVersion?: true;
  /** The exercise and its goals, where there was more than one that might have graded it. */
  gradedBy?: string;
}

export const describeExercise = ({ title, goals }: Exercise): string => `"${title}": ${goalsText(goals)}`;

/** One with no `verdict` has yet to be simulated. With `anyVersion`, this exercise grades whatever was answered. */
export function entryFor(exercise: Exercise, submission: Submission, anyVersion: boolean): Entry {
  const { title, fingerprint, set } = submission;
  const isOwn = fingerprint === fingerprintOf(exercise);
  const savedFor = !isOwn && title && title !== exercise.title.trim() ? title : undefined;
  const entry = { ...submission, savedFor, isOtherVersion: fingerprint !== "" && !isOwn };
  if (!set) return entry;
  if (savedFor && fingerprint && !anyVersion) return { ...entry, verdict: notGraded("Grade it by that one.") };
  try {
    const scenario = answered(exercise, set);
    return { ...entry, code: usesCode(scenario) ? scenario.code : undefined };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof RangeError)) throw error;
    return { ...entry, verdict: refused(error.message) };
  }
}

/** An answer to another version may pass this one, but it is not failed by it unless that was asked for. */
export function gradeOf({ file, name, savedFor, isOtherVersion }: Entry, verdict: Verdict, anyVersion: boolean): Grade {
  const grade = { file, name, ...verdict };
  if (savedFor) return { ...grade, why: `It was saved for another exercise, "${savedFor}". ${verdict.why}`, savedFor };
  if (!isOtherVersion) return grade;
  const why = `It answered another version of this exercise. By this one: ${verdict.why}`;
  return { ...grade, passed: verdict.passed || (anyVersion ? verdict.passed : null), why, otherVersion: true };
}

export const resultOf = ({ passed }: Verdict) => (passed === null ? "not graded" : passed ? "passed" : "failed");

/** Such as "3 of 4 hand-ins passed. 2 files were not graded." */
export function tallyOf(grades: Verdict[]): string {
  const count = (result: boolean | null) => grades.filter(({ passed }) => passed === result).length;
  const [passed, graded, left] = [count(true), grades.length - count(null), count(null)];
  const rest = left ? ` ${left} ${left === 1 ? "file was" : "files were"} not graded.` : "";
  return `${passed} of ${graded} ${graded === 1 ? "hand-in" : "hand-ins"} passed.${rest}`;
}

/** The same whatever its letters' case and form, and the spaces in it. */
const personOf = (name: string) => name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ");

/** How many of them are under each one's name. */
export function namesakes(all: { name: string }[], among = all): number[] {
  const counts = new Map<string, number>();
  for (const { name } of among) counts.set(personOf(name), (counts.get(personOf(name)) ?? 0) + 1);
  return all.map(({ name }) => (name ? (counts.get(personOf(name)) as number) : 1));
}

/**
 * With a byte-order mark, by which Excel knows it for UTF-8. Text that would be a formula gets an apostrophe. `passed` is
 * blank for what was not graded.
 */
export function gradeBook({ goals }: Pick<Exercise, "goals">, grades: Grade[], counts = namesakes(grades)): string {
  const isMixed = grades.some(({ gradedBy }) => gradedBy);
  const metrics = byMetric(goals).map(({ metric }) => metric);
  const data = grades.map((one, i) => [
    one.name,
    one.file,
    one.passed === null ? "" : Number(one.passed),
    ...metrics.map((metric) => one.goals.find((goal) => goal.metric === metric)?.value ?? ""),
    counts[i] > 1 ? `${one.why} It is one of ${counts[i]} under this name.` : one.why,
    ...(isMixed ? [one.gradedBy ?? ""] : []),
  ]);
  const fields = ["name", "file", "passed", ...metrics, "why", ...(isMixed ? ["gradedBy"] : [])];
  return `\ufeff${Papa.unparse({ fields, data }, { escapeFormulae: /^\s*[=+\-@＝＋－＠]|^[\t\r]/, quotes: (value) => typeof value === "string" })}\r\n`;
}
