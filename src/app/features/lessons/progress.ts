import { create } from "zustand";
import { recall, remember } from "../../browser/storage.ts";

export interface LessonProgress {
  /** The option that was chosen. */
  predicted?: number;
  passed?: boolean;
}

function recalled(): Record<string, LessonProgress | undefined> {
  const kept = recall("lessons");
  return typeof kept === "object" && kept !== null ? { ...kept } : {};
}

/** By each lesson's name. */
export const useProgress = create(recalled);

/** Another tab may have got further meanwhile. */
export function record(name: string, more: LessonProgress): void {
  const all = { ...useProgress.getState(), ...recalled() };
  useProgress.setState({ ...all, [name]: { ...all[name], ...more } });
  remember("lessons", useProgress.getState());
}
