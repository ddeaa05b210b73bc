import { nearest } from "../scenario/errors.ts";

/** The end of a message about an unknown word: the one that was probably meant, or else all of the `kind`. */
export function suggest(word: string, known: readonly string[], kind: string): string {
  const guess = nearest(word, known);
  return guess.close ? `did you mean ${guess.word}?` : `the ${kind} are ${known.join(", ")}`;
}
