// What a student has done so far, in the lessons and in exercises. It is kept in the browser.

import type { Scenario } from "../../../scenario/schema.ts";
import type { Exercise, HandIn } from "../../../studies/exercises/exercise.ts";
import type { Verdict } from "../../../studies/exercises/goals.ts";
import { recall, remember } from "../../browser/storage.ts";
import { Store } from "../../workspace/Store.ts";

export interface Checked {
  answer: number;
  /** Null for a known slip that is too far out to be simulated. */
  run: { verdict: Verdict; scenario: Scenario } | null;
}

/** The try of a challenge that is under way, or was last checked. */
export interface Attempt {
  seed: number;
  typed: string;
  hints: number;
  checked?: Checked;
}

interface LessonProgress {
  /** The option that was chosen. */
  predicted?: number;
  passed?: boolean;
  attempt?: Attempt;
}

interface ExerciseProgress {
  /** The latest answer. */
  set?: HandIn["set"];
  /** It has been passed, by that answer or an earlier one. */
  passed?: boolean;
}

class Progress<Entry extends object> extends Store<Record<string, Entry | undefined>> {
  constructor(private readonly key: string) {
    super({});
    this.set(this.recalled());
  }

  private recalled(): Record<string, Entry> {
    const kept = recall(this.key);
    return typeof kept === "object" && kept !== null ? { ...kept } : {};
  }

  /** Another tab may have got further meanwhile. */
  record(name: string, more: Entry): void {
    const all = { ...this.getState(), ...this.recalled() };
    this.set({ ...all, [name]: { ...all[name], ...more } });
    remember(this.key, this.getState());
  }
}

/** By each lesson's name, and by each exercise's fingerprint. */
export const lessonProgress = new Progress<LessonProgress>("lessons");
export const exerciseProgress = new Progress<ExerciseProgress>("exercises");

/** The latest answer is kept under this too, so that it follows the student to a version that the teacher shares later. */
export const anyVersionOf = ({ title }: Exercise): string => `titled ${title}`;
