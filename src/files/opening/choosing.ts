// Which parts of a file to read for one use: those that a person named, or else those that fit it best.
import { InputError } from "../../scenario/errors.ts";
import type { Contents, Part } from "../contents.ts";
import { type Corrections, Question } from "../tables/corrections.ts";
import type { Table } from "../tables/table.ts";
import { listParts, namedParts } from "./parts.ts";

export interface Offer {
  /** Only the parts of the highest rank compete. */
  rank: number;
  /** What it has. Parts that have the same thing are rivals, and the others go together. */
  gives: string[];
  /** Settles it among one device's sensors. */
  score: number;
}

export interface Use {
  /** As in "has no topic with …". */
  wanted: string;
  offerOf(sample: Table): Offer | null;
}

type Listing = Pick<Contents, "name" | "parts">;

const MOST_ANSWERS = 8;

/** A frame comes after any topic, and what is idle comes last. */
function bestOf(name: string, parts: Part[], { wanted, offerOf }: Use): Part[] {
  // A lone table leaves nothing to choose, and its columns can still be named.
  if (parts.length === 1 && parts[0].sample?.rowName === "line") return parts;
  const offers = parts.flatMap((part) => {
    const offer = part.sample && offerOf(part.sample);
    if (!part.sample || !offer) return [];
    return [{ part, ...offer, rank: offer.rank - (part.isIdle ? 10 : part.isFrame ? 0.5 : 0) }];
  });
  if (offers.length === 0)
    throw new Question(`${name} has no topic or part with ${wanted}. It has:${listParts(parts)}`, [], "parts");
  const top = Math.max(...offers.map(({ rank }) => rank));
  const given = offers.flatMap(({ rank, gives }) => (rank === top ? gives : []));
  // A frame may still add what the topics lack, as a robot's base does to its joints.
  const adding = offers.filter(
    ({ rank, gives }) => rank === top - 0.5 && !gives.some((thing) => given.includes(thing)),
  );
  const root = adding
    .filter(({ part }) => adding.length === 1 || /\/(base(_link)?|pelvis|trunk|torso)$/.test(part.name))
    .slice(0, 1);
  const best = [...offers.filter(({ rank }) => rank === top), ...root].sort((a, b) => b.score - a.score);
  const taken: typeof best = [];
  const rivals = new Set<Part>();
  for (const offer of best) {
    const rival = taken.find(({ gives }) => gives.some((thing) => offer.gives.includes(thing)));
    if (rival) rivals.add(rival.part).add(offer.part);
    else taken.push(offer);
  }
  if (rivals.size === 0 || parts.some(({ sample }) => sample?.program?.isOneDevice))
    return taken.map(({ part }) => part);
  const others = taken.map(({ part }) => part).filter((part) => !rivals.has(part));
  const answers = [...rivals].slice(0, MOST_ANSWERS).map((part) => ({
    label: `${part.name} (${part.about})`,
    corrections: { parts: [part, ...others].map((one) => one.name) },
  }));
  throw new Question(
    `${name} has ${rivals.size} topics or parts with ${wanted}, and which to use cannot be told`,
    answers,
    "parts",
  );
}

export function chooseParts(contents: Listing, use: Use, said: Corrections = {}): string[] {
  const { name, parts } = contents;
  const named = namedParts(contents, said).flatMap((some) => (some.length > 1 ? bestOf(name, some, use) : some));
  let guessed: Part[] = [];
  try {
    guessed = said.parts?.length ? [] : bestOf(name, parts, use);
  } catch (error) {
    if (named.length === 0 || !(error instanceof InputError)) throw error;
  }
  return [...new Set((named.every((part) => guessed.includes(part)) ? guessed : named).map((part) => part.name))];
}
