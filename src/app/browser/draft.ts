// The code in the editor. Each tab has its own, and one that takes the place of another tab's sets that aside.
import { STARTER } from "../../control/stepping/planners/custom/starter.ts";
import { recall, remember } from "./storage.ts";

const textIn = (kept: unknown) => (typeof kept === "string" ? kept : null);

/** Also held here, for a browser that has no storage. */
let draft: string | undefined;

export function readDraft(): string {
  draft ??= textIn(recall("draft", "tab")) ?? textIn(recall("draft")) ?? STARTER;
  return draft;
}

/** False if it will be gone when the page closes. */
export function keepDraft(edited: string): boolean {
  const shared = textIn(recall("draft"));
  if (shared !== null && shared !== readDraft()) remember("otherDraft", shared);
  draft = edited;
  remember("draft", edited, "tab");
  return remember("draft", edited);
}

export const otherTabsDraft = (): string | undefined =>
  [recall("draft"), recall("otherDraft")]
    .map(textIn)
    .find((code): code is string => code !== null && code !== readDraft());
