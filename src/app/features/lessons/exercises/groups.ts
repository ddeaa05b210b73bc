// Which of the teacher's exercises grades each hand-in.

import { type Entry, entryFor, type Grade, gradeOf } from "../../../../files/class/grades.ts";
import type { Submission } from "../../../../files/class/submissions.ts";
import type { Exercise } from "../../../../studies/exercises/exercise.ts";
import { fingerprintOf } from "../../../../studies/exercises/fingerprint.ts";
import type { Verdict } from "../../../../studies/exercises/goals.ts";
import { notGraded } from "../../../../studies/exercises/mark.ts";

/** One version of an exercise that the teacher vouches for. */
export interface Known {
  exercise: Exercise;
  /** It was written here and `tried` or `shared`, given as a `file`, `open` as hand-ins came, or `ships`. */
  origin: "tried" | "shared" | "file" | "open" | "ships";
  file?: string;
  /** ms since 1970. */
  keptAt: number;
}

/** A file of the class, as it is stored. Exercises are named by their fingerprints. */
export interface Received {
  submission: Submission;
  /** ms since 1970, made distinct so that it gives their order. */
  receivedAt: number;
  /** For one that names no exercise: the one that it came with. */
  cameWith?: string;
  /** The one that the teacher has chosen to hold it to, whatever it answered. */
  heldTo?: string;
  /** The teacher has agreed to run its code. */
  isAgreed?: boolean;
  verdicts: Record<string, Verdict | undefined>;
}

export interface Row {
  received: Received;
  entry: Entry;
  /** Null until it has been simulated. */
  grade: Grade | null;
}

export interface Group {
  /** Null for hand-ins whose exercise is not here, and for files that are no hand-ins. */
  known: Known | null;
  title: string;
  rows: Row[];
}

export const fingerprintIn = ({ exercise }: Known): string => fingerprintOf(exercise);

/** Those with that title. The one that a hand-in most likely answered, if it does not say, comes first. */
export function versionsOf(title: string, all: Known[]): Known[] {
  const rank = ({ origin }: Known) => (origin === "ships" ? 0 : origin === "tried" ? 1 : 2);
  return all
    .filter(({ exercise }) => exercise.title === title)
    .sort((a, b) => rank(b) - rank(a) || b.keptAt - a.keptAt);
}

export function exerciseFor({ submission, cameWith, heldTo }: Received, all: Known[]): Known | null {
  const { fingerprint, title, verdict } = submission;
  if (verdict?.passed === null) return null;
  const having = (wanted?: string) => all.find((known) => fingerprintIn(known) === wanted);
  return having(heldTo) ?? having(fingerprint) ?? (title ? versionsOf(title, all)[0] : having(cameWith)) ?? null;
}

/** A stored hand-in is never changed in place, so its row holds for as long as its exercise does. */
const rows = new WeakMap<Received, { known: Known | null; row: Row }>();

function rowOf(received: Received, known: Known | null): Row {
  const { submission, verdicts, heldTo } = received;
  if (!known) {
    const entry = { ...submission, isOtherVersion: false };
    return {
      received,
      entry,
      grade: gradeOf(entry, notGraded(submission.verdict?.why ?? "Its exercise is not here."), false),
    };
  }
  const isHeld = heldTo === fingerprintIn(known);
  const entry = entryFor(known.exercise, submission, isHeld);
  const verdict = entry.verdict ?? verdicts[fingerprintIn(known)];
  return { received, entry, grade: verdict ? gradeOf(entry, verdict, isHeld) : null };
}

/** In the order in which they began, with what cannot be graded last. */
export function groupsOf(all: Received[], exercises: Known[]): Group[] {
  const groups = new Map<Known | string | null, Group>();
  for (const received of all) {
    const known = exerciseFor(received, exercises);
    if (rows.get(received)?.known !== known) rows.set(received, { known, row: rowOf(received, known) });
    const { title, set } = received.submission;
    const key = known ?? (set ? title : null);
    if (!groups.has(key)) groups.set(key, { known, title: known?.exercise.title ?? (set ? title : ""), rows: [] });
    groups.get(key)?.rows.push(rows.get(received)?.row as Row);
  }
  return [...groups.values()].sort((a, b) => Number(!a.known) - Number(!b.known));
}
