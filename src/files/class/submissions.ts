// Sorts the files of a class by what they hold, whatever they are called. None is passed over in silence.
import { crc32 } from "@foxglove/crc";
import { InputError } from "../../scenario/errors.ts";
import { LIMITS } from "../../scenario/limits.ts";
import { lookUp } from "../../scenario/paths.ts";
import { EXERCISE_LIMITS, type HandIn, parseHandIn } from "../../studies/exercises/exercise.ts";
import type { Verdict } from "../../studies/exercises/goals.ts";
import { notGraded, refused } from "../../studies/exercises/mark.ts";
import type { Source } from "../contents.ts";
import { sourceOf } from "../contents.ts";
import { checkFileSize, readJson } from "../json.ts";
import { decodeText } from "../text.ts";

export interface ClassFile {
  name: string;
  /** Lends the file to `use`. It may reject with an `InputError`. */
  open<Value>(use: (source: Source) => Promise<Value>): Promise<Value>;
  /** It came in a folder or a zip, where anyone may have put it. */
  isPacked?: boolean;
}

/** One file that is not an exercise, as plain data. */
export interface Submission {
  /** The same for the same file, given again. */
  id: string;
  file: string;
  /** Each is empty where the file does not tell it. */
  name: string;
  title: string;
  fingerprint: string;
  /** Null if there is no answer in it, and then `verdict` says why. */
  set: HandIn["set"] | null;
  verdict?: Verdict;
}

export interface ExerciseFile {
  file: string;
  /** Unchecked. */
  content: unknown;
  isPacked: boolean;
}

/** A course site's zip may hold a zip from each student. */
const DEEPEST_ZIP = 2;
/** Of such an inner zip, which is held in memory, bytes. */
const LARGEST_INNER_ZIP = 50e6;

export function checkCount(files: number): void {
  if (files > EXERCISE_LIMITS.handIns)
    throw new InputError(`There are ${files} hand-ins; the limit is ${EXERCISE_LIMITS.handIns}`);
}

const textAt = (content: unknown, key: string): string => {
  const text = lookUp(content, [key]);
  return typeof text === "string" ? text.trim().slice(0, LIMITS.nameLength) : "";
};

const has = (content: unknown, key: string) => lookUp(content, [key]) !== undefined;

/** A hand-in may claim goals too, but an exercise has no settings of a student. */
const isExercise = (content: unknown) =>
  (has(content, "controls") || has(content, "goals")) && !has(content, "set") && !has(content, "name");

const startsAsJson = (head: Uint8Array) => /^\s*\{/.test(decodeText(head));

/** From a file's first bytes. */
export const looksLikeClassFile = (head: Uint8Array): boolean =>
  startsAsJson(head) && /"(set|exercise|fingerprint|controls|goals)"\s*:/.test(decodeText(head));

function submissionOf(file: string, bytes: Uint8Array | null, content: unknown, verdict?: Verdict): Submission {
  const [name, title, fingerprint] = ["name", "exercise", "fingerprint"].map((key) => textAt(content, key));
  const id = `${crc32(bytes ?? new Uint8Array()).toString(36)} ${file}`;
  return { id, file, name, title, fingerprint, set: verdict ? null : parseHandIn(content).set, verdict };
}

/** For a file that is left out of the grades, and why. */
export const passedOver = (file: string, why: string): Submission => submissionOf(file, null, null, notGraded(why));

class Sorting {
  readonly exercises: ExerciseFile[] = [];
  readonly submissions: Submission[] = [];

  async take({ name, open, isPacked = false }: ClassFile, depth: number): Promise<void> {
    try {
      await open((source) => this.read(name, source, isPacked, depth));
    } catch (error) {
      // Nesting too deep to check is a RangeError.
      if (!(error instanceof InputError || error instanceof RangeError)) throw error;
      this.submissions.push(
        submissionOf(name, null, null, (/\.json$/i.test(name) ? refused : notGraded)(error.message)),
      );
    }
  }

  private async read(file: string, source: Source, isPacked: boolean, depth: number): Promise<void> {
    if (source.size === 0) throw new InputError(`${file} is empty`);
    const head = await source.read(0, 256);
    // An office document is a zip too.
    const isZip = head[0] === 0x50 && head[1] === 0x4b && !/\.(doc|xls|ppt)x$|\.od[tsp]$/i.test(file);
    if (isZip && depth < DEEPEST_ZIP) return this.unpack(file, source, depth);
    if (!startsAsJson(head) && !/\.json$/i.test(file)) {
      this.submissions.push(passedOver(file, "It is not a hand-in: it does not hold JSON."));
      return;
    }
    checkFileSize(file, source.size);
    const bytes = await source.read(0, source.size);
    let content: unknown;
    try {
      content = readJson(file, bytes);
      if (isExercise(content)) return void this.exercises.push({ file, content, isPacked });
      checkFileSize(file, bytes.length, EXERCISE_LIMITS.handInBytes);
      const isOther = !has(content, "set") && !has(content, "exercise");
      const verdict = isOther ? notGraded('It is not a hand-in: it has no "set".') : undefined;
      this.submissions.push(submissionOf(file, bytes, content, verdict));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof RangeError)) throw error;
      const verdict = (
        content !== undefined || /\.json$/i.test(file) || looksLikeClassFile(head) ? refused : notGraded
      )(error.message);
      this.submissions.push(submissionOf(file, bytes, content, verdict));
    }
  }

  private async unpack(zip: string, source: Source, depth: number): Promise<void> {
    const packed = await (await import("../zip.ts")).filesInZip(source);
    if (packed.length === 0) throw new InputError(`${zip} holds no file`);
    for (const { path, size, unpack } of packed.toSorted((a, b) => a.path.localeCompare(b.path, "en"))) {
      const name = `${zip}/${path}`;
      const read = async (offset: number, length: number) => (await unpack(offset + length)).subarray(offset);
      const open: ClassFile["open"] = async (use) => {
        if (!/\.zip$/i.test(path)) return use({ name, size, read });
        checkFileSize(name, size, LARGEST_INNER_ZIP);
        return use(sourceOf(name, await unpack()));
      };
      await this.take({ name, open, isPacked: true }, depth + 1);
      if (this.submissions.length > EXERCISE_LIMITS.handIns) return;
    }
  }
}

export async function sortFiles(files: ClassFile[]): Promise<Pick<Sorting, "exercises" | "submissions">> {
  checkCount(files.length);
  const sorting = new Sorting();
  for (const file of files) {
    await sorting.take(file, 0);
    checkCount(sorting.submissions.length);
  }
  return sorting;
}
