// A person's corrections, kept for the next file with the same header.
import type { Part } from "../../../files/contents.ts";
import type { Corrections } from "../../../files/tables/corrections.ts";
import { recall, remember } from "../../browser/storage.ts";

export type UseName = "deck" | "log";

export interface Matches {
  use: UseName;
  said: Corrections;
}

const KEY = "columnMatches";
const MOST_KEPT = 30;

/** A line of a title that states a sign or a unit, which a correction of another file must not overrule. */
const STATES = /^.*(positive|negative|units?\b| in (ft|feet|[cm]?m|deg|rad)).*$/gim;

/** A hash of the headers and of what is known of them, since one app gives all its sensors the same header. */
export function layoutOf(parts: readonly Part[]): string {
  const text = parts
    .map(({ name, sample }) => [
      name,
      sample?.columns.map(({ header, words }) => [header, words]),
      ...(sample?.title.match(STATES) ?? []),
    ])
    .join();
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
  return `${text.length}.${hash}`;
}

function kept(): [string, Matches][] {
  const stored = recall(KEY);
  return Array.isArray(stored) ? stored.filter((entry) => /^(deck|log)$/.test(entry?.[1]?.use) && entry[1].said) : [];
}

export const matchesFor = (layout: string): Matches | undefined => kept().find(([key]) => key === layout)?.[1];

/** What was said of one file's leaps is no truth about the next. With nothing else said, the layout is forgotten. */
export function keepMatches(layout: string, { use, said: { jumps: _, ...said } }: Matches): void {
  const hasAny = Object.values(said).some((value) => (typeof value === "object" ? Object.keys(value).length : value));
  const others = kept().filter(([key]) => key !== layout);
  remember(KEY, [...(hasAny ? [[layout, { use, said }]] : []), ...others].slice(0, MOST_KEPT));
}
