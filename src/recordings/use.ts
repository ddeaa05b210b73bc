// What a part of a file has to offer as a deck.
import { DECK_AXES } from "../deck/deck.ts";
import type { Use } from "../files/opening/choosing.ts";
import { meaningsOf } from "../files/tables/meaning.ts";
import { LESSER_WORDS } from "../files/tables/vocabulary.ts";
import { columnsFor, isTilt, likeness, orientationFor } from "./columns.ts";

export const AS_DECK: Use = {
  wanted: "a position, an acceleration or an orientation",
  offerOf(sample) {
    const meanings = meaningsOf(sample);
    const orientation = orientationFor(sample, [])?.columns[0];
    const found = DECK_AXES.flatMap((axis) => {
      const column = columnsFor(sample, axis, "z-up")[0] ?? (isTilt(axis) ? orientation : undefined);
      return column === undefined ? [] : [{ axis, meaning: meanings[column], column: sample.columns[column] }];
    });
    if (found.length === 0) return null;
    const words = found.flatMap(({ meaning, column }) => [...meaning.words, ...column.context]);
    const isNamed = found.some(({ meaning, column }) => meaning.quantity !== "bare" || meaning.motion || column.unit);
    const isLesser = words.some((word) => LESSER_WORDS.has(word)) && !sample.program?.isOneDevice;
    const isDecks = words.includes("deck") && isNamed;
    return {
      rank: isDecks ? 3 : !isNamed ? 0 : isLesser ? 1 : 2,
      gives: found.map(({ axis }) => axis),
      score: likeness(found[0].meaning, found[0].column),
    };
  },
};
