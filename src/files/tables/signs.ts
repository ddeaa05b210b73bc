// Which way a column counts, where its header or the title says so.

import type { DeckAxis } from "../../deck/deck.ts";
import { meaningsOf } from "./meaning.ts";
import type { Table } from "./table.ts";

const [PORT, STARBOARD] = ["port(?: side)?|left(?: side| wing)?", "starboard(?: side)?|stbd|sb|right(?: side| wing)?"];
const [BOW, STERN] = ["bow|nose|fore", "stern|tail|aft"];

/** For each axis, the words for our positive sense and for the opposite. */
const SENSES: Record<DeckAxis, [string, string]> = {
  x: ["forwards?|fwd|ahead|bow", "aft|astern|backwards?|stern"],
  y: [PORT, STARBOARD],
  z: ["up(?:wards?)?|ris(?:e|ing)", "down(?:wards?)?|sink(?:age|ing)?"],
  roll: [`(?:${PORT}) up|(?:${STARBOARD}) down|${STARBOARD}`, `(?:${PORT}) down|(?:${STARBOARD}) up|${PORT}`],
  pitch: [`(?:${BOW}) down|(?:${STERN}) up|down`, `(?:${BOW}) up|(?:${STERN}) down|up`],
};
const NAMES: Record<DeckAxis, string> = { x: "surge", y: "sway", z: "heave", roll: "roll|heel", pitch: "pitch|trim" };
const ANY_NAME = Object.values(NAMES).join("|");

/** In `roll_port` a side may only be where the sensor is. Up and down, a plus sign or brackets make it a direction. */
const IS_DIRECTION = /\b(pos(itive)?|neg(ative)?|to(wards?)?|up(wards?)?|down(wards?)?)\b|[+([]/;

/** The longest phrase wins, so that "port down" is not read as "port". Null if the text has none. */
function senseIn(text: string, axis: DeckAxis, isSway = false): 1 | -1 | null {
  const plain = text
    .replace(/(?<=[a-z])(?=[A-Z])|_|(?<=\w)-(?=\w)/g, " ")
    .toLowerCase()
    .replace(/\bset ?up\b/, "");
  const found = SENSES[axis]
    .flatMap((words, i) => Array.from(plain.matchAll(new RegExp(`\\b(?:${words})\\b`, "g")), (match) => ({ match, i })))
    .sort((a, b) => a.match.index - b.match.index || b.match[0].length - a.match[0].length)[0];
  if (!found || !(isSway || IS_DIRECTION.test(plain))) return null;
  const [before, after] = [plain.slice(0, found.match.index), plain.slice(found.match.index + found.match[0].length)];
  const isNegated =
    /(\bneg(ative)?|[-−](ve)?)[ =:]*(is |to |for |when )*$/.test(before.replace(/\w\s+-\s+$/, "")) ||
    /^[ =:]*(is )?neg/.test(after);
  return (found.i === 0) !== isNegated ? 1 : -1;
}

/** What the column's values must be multiplied by to count our way. */
export function statedSign(table: Table, column: number, axis: DeckAxis): 1 | -1 | null {
  const { header, title = table.title } = table.columns[column];
  const { motion } = meaningsOf(table)[column];
  const own = senseIn(header.replace(/^.*\/(?=[^()]*(\(|$))/, ""), axis, motion === "y");
  if (own || !motion) return own;
  // From the axis's name up to the next name, or the line's end.
  const phrases = title.matchAll(new RegExp(`\\b(?:${NAMES[axis]})\\b((?:(?!${ANY_NAME}).)*)`, "gi"));
  const titled = Array.from(phrases, ([, phrase]) => senseIn(phrase, axis)).find((sense) => sense !== null);
  return titled ?? (axis === "z" && /(positive|\+)\W*(is )?down/i.test(title) ? -1 : null);
}
