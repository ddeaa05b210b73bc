// `--recording`: the deck's motion from a file of measurements.

import { DECK_AXES } from "../deck/deck.ts";
import type { Contents } from "../files/contents.ts";
import { chooseParts, type Use } from "../files/opening/choosing.ts";
import { openContents, openSeveral } from "../files/opening/open.ts";
import { readClockOf } from "../files/tables/clock.ts";
import { CONVENTIONS } from "../files/tables/conventions.ts";
import type { Corrections } from "../files/tables/corrections.ts";
import { Question } from "../files/tables/corrections.ts";
import { joined } from "../files/tables/join.ts";
import { TABLE_LIMITS } from "../files/tables/limits.ts";
import type { Table } from "../files/tables/table.ts";
import type { TimeChoice } from "../files/tables/timeColumns.ts";
import { ROWS } from "../files/tables/timeColumns.ts";
import { quantile } from "../math/scalars.ts";
import { isTilt } from "../recordings/columns.ts";
import type { Excerpt } from "../recordings/excerpt.ts";
import { excerptOf } from "../recordings/excerpt.ts";
import type { DeckMapping } from "../recordings/mapping.ts";
import { deckMappingFor, FROM_ORIENTATION, signOf } from "../recordings/mapping.ts";
import { AS_DECK } from "../recordings/use.ts";
import { quote } from "../scenario/errors.ts";
import { formatFixed } from "../scenario/numbers.ts";
import { columns } from "./columns.ts";
import type { Arguments, Terminal } from "./command.ts";
import { sourcesUnder, withSource } from "./readFile.ts";
import { asked, correctionsIn, numberOf } from "./recordingFlags.ts";

function timeText({ columns }: Table, { column, unit, plus = [], rate }: TimeChoice): string {
  if (rate) return `${column === ROWS ? "its rows" : quote(columns[column].header)}, at ${rate} a second`;
  return [{ column, unit }, ...plus].map((part) => `${quote(columns[part.column].header)} in ${part.unit}`).join(" + ");
}

function preview(table: Table, mapping: DeckMapping, { recording, notes }: Excerpt): string {
  const rows = DECK_AXES.flatMap((axis): [string, string][] => {
    const choice = mapping[axis];
    if (!choice) return [];
    const header = (column = 0) => quote(table.columns[column].header);
    const source =
      choice.column === FROM_ORIENTATION
        ? `the quaternion of ${header(mapping.orientation?.columns[0])}`
        : `${header(choice.column)} in ${choice.unit}`;
    const range = [0, 1].map((share) => formatFixed(quantile(recording[axis], share), 3)).join(" to ");
    return [
      [axis, `${source}${signOf(mapping, axis) < 0 ? ", sign turned" : ""}, ${range} ${isTilt(axis) ? "rad" : "m"}`],
    ];
  });
  const axes = `${mapping.axes}: ${CONVENTIONS[mapping.axes].title}, ${mapping.axesBecause ? `as ${mapping.axesBecause}` : "assumed; --axes and --flip change it"}`;
  const lines = columns([["time", timeText(table, mapping.time as TimeChoice)], ...rows, ["axes", axes]], "  ");
  return [`${table.name}, from ${recording.start} s:`, lines, ...notes.map((note) => `  ${note}`)].join("\n");
}

/** Of a file, or of the files in a folder. */
export async function withContents<Value>(path: string, use: (contents: Contents) => Promise<Value>): Promise<Value> {
  const sources = await sourcesUnder(path);
  if (sources) return use(await openSeveral(path, sources));
  return withSource(path, TABLE_LIMITS.bytes, async (source) => use(await openContents(source)));
}

export async function tableIn(contents: Contents, use: Use, said: Corrections): Promise<Table> {
  const parts = chooseParts(contents, use, said);
  return joined(contents.name, await contents.read(parts, undefined, Object.values(said.columns ?? {})));
}

/** Reads the window that a run of `duration` needs, and says on standard error how it was read. */
export async function loadRecording(
  path: string,
  flags: Arguments["flags"],
  duration: number,
  { warn }: Terminal,
): Promise<Excerpt["recording"]> {
  const start = numberOf(flags, "start", (value) => value >= 0, "a number of seconds, 0 or more, such as 1000") ?? 0;
  const said = correctionsIn(flags);
  try {
    const table = await withContents(path, (contents) => tableIn(contents, AS_DECK, said));
    const mapping = deckMappingFor(table, said);
    const excerpt = excerptOf(table, readClockOf(table, mapping.time), mapping, { start, duration });
    warn(preview(table, mapping, excerpt));
    return excerpt.recording;
  } catch (error) {
    throw error instanceof Question ? asked(error) : error;
  }
}
