// `--recording`: the deck's motion from a CSV file.
import { DECK_AXES, type DeckAxis } from "../deck/deck.ts";
import { listHeaders, readClockOf, timeIn } from "../files/csv/clock.ts";
import { UNITS, unitNamed } from "../files/csv/headers.ts";
import { CSV_LIMITS } from "../files/csv/limits.ts";
import { readTable, type Table } from "../files/csv/table.ts";
import { type Excerpt, excerptOf } from "../recordings/excerpt.ts";
import { choiceFor, type DeckMapping, guessDeckMapping, isTilt, unitsOf } from "../recordings/mapping.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { parseTypedNumber } from "../scenario/numbers.ts";
import { columns } from "./columns.ts";
import type { Arguments, Terminal } from "./command.ts";
import { nameOf, readFile } from "./readFile.ts";

type Target = keyof DeckMapping;
const TARGETS: readonly string[] = ["time", ...DECK_AXES];

function split(flag: string, text: string): [Target, string] {
  const [, target = "", value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (TARGETS.includes(target)) return [target as Target, value];
  throw new InputError(
    `--${flag} is ${quote(text)}; it must start with one of ${TARGETS.map((name) => `${name}=`).join(" ")}`,
  );
}

/** By its header, with or without its unit, or by its number from 1. */
function columnCalled(table: Table, wanted: string): number {
  const plain = (text: string) => text.trim().toLowerCase();
  const headers = table.columns.map(({ header }) => plain(header));
  const places = [
    headers.indexOf(plain(wanted)),
    headers.findIndex((header) => plain(header.split(/[([]/)[0]) === plain(wanted)),
    Number(wanted) - 1,
  ];
  const found = places.find((place) => table.columns[place]);
  if (found === undefined)
    throw new InputError(`${table.name} has no column ${quote(wanted)}; it has ${listHeaders(table)}`);
  return found;
}

function corrected(table: Table, flags: Arguments["flags"]): DeckMapping {
  const mapping = guessDeckMapping(table);
  for (const [target, wanted] of (flags.get("column") ?? []).map((text) => split("column", text))) {
    if (wanted === "none") mapping[target] = undefined;
    else
      mapping[target] =
        target === "time"
          ? timeIn(table, columnCalled(table, wanted))
          : choiceFor(table, columnCalled(table, wanted), target);
  }
  for (const [target, wanted] of (flags.get("unit") ?? []).map((text) => split("unit", text))) {
    const [choice, unit] = [mapping[target], unitNamed(wanted)];
    const known = Object.keys(target === "time" ? UNITS.time : unitsOf(target));
    if (!known.includes(unit))
      throw new InputError(`--unit ${target} is ${quote(wanted)}; it must be one of ${known.join(", ")}`);
    if (!choice) throw new InputError(`--unit names ${target}, which has no column; add --column ${target}=<header>`);
    choice.unit = unit;
  }
  return mapping;
}

function preview(table: Table, mapping: DeckMapping, { recording, notes }: Excerpt): string {
  const rangeOf = (axis: DeckAxis) => {
    const [least, most] = [Math.min, Math.max].map((pick) => recording[axis].reduce((a, b) => pick(a, b)).toFixed(3));
    return `${least} to ${most} ${isTilt(axis) ? "rad" : "m"}`;
  };
  const rows = (TARGETS as Target[]).flatMap((target): [string, string][] => {
    const choice = mapping[target];
    if (!choice) return [];
    return [
      [
        target,
        `${quote(table.columns[choice.column].header)} in ${choice.unit}${target === "time" ? "" : `, ${rangeOf(target)}`}`,
      ],
    ];
  });
  return [`${table.name}, from ${recording.start} s:`, columns(rows, "  "), ...notes.map((note) => `  ${note}`)].join(
    "\n",
  );
}

/** Reads the window that a run of `duration` needs, and says on standard error how it was read. */
export async function loadRecording(
  path: string,
  flags: Arguments["flags"],
  duration: number,
  { warn }: Terminal,
): Promise<Excerpt["recording"]> {
  const text = flags.get("start")?.at(-1) ?? "0";
  const start = /,\d{3}$/.test(text) ? null : parseTypedNumber(text);
  if (start === null || start < 0)
    throw new InputError(`--start is ${quote(text)}; it must be a number of seconds, 0 or more, such as 1000`);
  const table = readTable(nameOf(path), await readFile(path, CSV_LIMITS.bytes));
  const mapping = corrected(table, flags);
  try {
    const excerpt = excerptOf(table, readClockOf(table, mapping.time ?? null), mapping, { start, duration });
    warn(preview(table, mapping, excerpt));
    return excerpt.recording;
  } catch (error) {
    if (!(error instanceof InputError) || !/unit|column/.test(error.message)) throw error;
    throw new InputError(
      `${error.message}\nCorrect the reading with flags such as --column z=<header> and --unit roll=deg`,
    );
  }
}
