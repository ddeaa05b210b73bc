// The flags that say how a recording is read, as corrections; and corrections as flags, for a question's answers.
import { DECK_AXES, type DeckAxis } from "../deck/deck.ts";
import { AXES } from "../files/tables/conventions.ts";
import type { Corrections, Question } from "../files/tables/corrections.ts";
import { UNITS, unitNamed } from "../files/tables/headers.ts";
import { RATES } from "../files/tables/limits.ts";
import { unitsOf } from "../recordings/units.ts";
import { InputError, nearest, quote } from "../scenario/errors.ts";
import { parseTypedNumber } from "../scenario/numbers.ts";
import { columns } from "./columns.ts";
import type { Arguments, Flag } from "./command.ts";

type Flags = Arguments["flags"];

export const READING_FLAGS: Record<string, Flag> = {
  start: { value: "seconds", help: "Begin that far into the recording" },
  topic: { value: "name", help: "Read this topic of an MCAP file, file of a zip, or sensor of a table; repeatable" },
  column: { value: "axis=header", help: "Correct a guessed column, as in z=heave or x=none; repeatable" },
  unit: { value: "axis=unit", help: "Correct a guessed unit, as in roll=deg or time=ms; repeatable" },
  rate: { value: "Hz", help: "The sample rate of a recording with no time" },
  axes: { value: AXES.join("|"), help: "Which way the recording's axes point" },
  flip: { value: "axis", help: "Turn the sign of x, y, z, roll or pitch; repeatable" },
  jumps: { value: "keep|close", help: "Use leaps and spikes as they are, or close leaps up" },
};

function oneOf<Word extends string>(flag: string, text: string, words: readonly Word[]): Word {
  const word = words.find((one) => one === text.trim().toLowerCase());
  if (word) return word;
  throw new InputError(`--${flag} is ${quote(text)}; it must be one of ${words.join(", ")}`);
}

const MOST_LISTED = 12;

export function pairsOf(flags: Flags, flag: string, targets: readonly string[]): [string, string][] {
  return (flags.get(flag) ?? []).map((text) => {
    const [, target = "", value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (targets.includes(target)) return [target, value];
    const advice =
      targets.length > MOST_LISTED
        ? `a signal's name and =; the nearest is ${nearest(target || text, [...targets]).word}`
        : `one of ${targets.map((name) => `${name}=`).join(" ")}`;
    throw new InputError(`--${flag} is ${quote(text)}; it must start with ${advice}`);
  });
}

/** Undefined if the flag is not given. `1,000` could be read in two ways. */
export function numberOf(
  flags: Flags,
  flag: string,
  fits: (value: number) => boolean,
  wanted: string,
): number | undefined {
  const text = flags.get(flag)?.at(-1);
  if (text === undefined) return undefined;
  const value = /,\d{3}$/.test(text) ? null : parseTypedNumber(text);
  if (value !== null && fits(value)) return value;
  throw new InputError(`--${flag} is ${quote(text)}; it must be ${wanted}`);
}

export const rateIn = (flags: Flags): number | undefined =>
  numberOf(
    flags,
    "rate",
    (rate) => rate >= RATES.least && rate <= RATES.most,
    `samples a second, from ${RATES.least} to ${RATES.most}, such as 100`,
  );

export function correctionsIn(flags: Flags): Corrections {
  const units = pairsOf(flags, "unit", ["time", ...DECK_AXES]).map(([target, unit]) => [
    target,
    oneOf(`unit ${target}`, unitNamed(unit), Object.keys(target === "time" ? UNITS.time : unitsOf(target as DeckAxis))),
  ]);
  const [axes, jumps] = ["axes", "jumps"].map((flag) => flags.get(flag)?.at(-1));
  return {
    parts: flags.get("topic")?.slice(),
    columns: Object.fromEntries(pairsOf(flags, "column", ["time", ...DECK_AXES, "orientation"])),
    units: Object.fromEntries(units),
    rate: rateIn(flags),
    axes: axes === undefined ? undefined : oneOf("axes", axes, AXES),
    flips: flags.get("flip")?.flatMap((text) => text.split(",").map((axis) => oneOf("flip", axis, DECK_AXES))),
    jumps: jumps === undefined ? undefined : oneOf("jumps", jumps, ["keep", "close"] as const),
  };
}

/** A name from the file may be pasted into a shell, and must do nothing there. */
const forShell = (text: string) =>
  /^[\w./,=:+-]+$/.test(text) ? text : `'${text.replace(/[\p{Cc}\p{Cf}]/gu, "?").replaceAll("'", "'\\''")}'`;

function flagsOf({ parts = [], columns = {}, units = {}, flips = [], ...others }: Corrections): string {
  const pairs = (flag: string, values: Record<string, string>) =>
    Object.entries(values).map(([key, value]) => [flag, `${key}=${value}`]);
  return [
    ...parts.map((part) => ["topic", part]),
    ...pairs("column", columns),
    ...pairs("unit", units),
    ...flips.map((axis) => ["flip", axis]),
    ...Object.entries(others),
  ]
    .map(([flag, value]) => `--${flag} ${forShell(String(value))}`)
    .join(" ");
}

const NEEDS = {
  rate: "give the samples a second with --rate <Hz>, or name a column with --column time=<header or number>",
  columns: "name the columns by header or number, as in --column z=2 --unit z=cm",
  parts: "name a topic with --topic <name>, or a field with --column z=<topic>.<field>",
};

/** The cause, and the flags that settle it. */
export function asked({ message, answers, needs }: Question): InputError {
  const rows = answers.map(({ label, corrections }): [string, string] => [
    flagsOf(corrections),
    label.replace(/\p{C}/gu, "?"),
  ]);
  const choices = rows.length ? [`To settle it, add ${rows.length > 1 ? "one of" : "this"}:`, columns(rows, "  ")] : [];
  return new InputError(
    [message, ...choices, ...(needs ? [`${rows.length ? "Or" : "To settle it,"} ${NEEDS[needs]}`] : [])].join("\n"),
  );
}
