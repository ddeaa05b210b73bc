// A ship's NMEA 0183 log. Of its sentences, only PASHR tells how the ship moves.
import { InputError } from "../../scenario/errors.ts";
import { recognised } from "../tables/recognise.ts";
import { Tally } from "../tables/Tally.ts";
import { listNames, newColumn, type Table } from "../tables/table.ts";

/** A logger may put its own time before the $. */
const SENTENCE = /[$!]([A-Z][A-Z\d]{3,5},[^$*\n\r]{0,200})(?:\*([\dA-F]{2}))?/gi;
/** Time, heading, T, roll, pitch and heave, and then at least one more field, so that heave is whole. */
const PASHR = /^PASHR,(?:(\d\d)(\d\d)(\d\d(?:\.\d+)?))?,[\d.]*,T?,([-+\d. ]*),([-+\d. ]*),([-+\d. ]*),/i;

const sentencesIn = (text: string) => Array.from(text.slice(0, 20_000).matchAll(SENTENCE), ([, body]) => body);

export const isNmea = (text: string): boolean =>
  sentencesIn(text).length > text.slice(0, 20_000).split("\n").length / 3;

function checksumOf(body: string): number {
  let sum = 0;
  for (let i = 0; i < body.length; i++) sum ^= body.charCodeAt(i);
  return sum;
}

export function readNmea(name: string, text: string): Table {
  const [lines, times, ...motions]: number[][] = [[], [], [], [], []];
  const damaged = new Tally();
  let [line, lineEnd, hasChecksums] = [0, -1, false];
  for (const { 1: body, 2: checksum, index } of text.matchAll(SENTENCE)) {
    for (; lineEnd < index; line++) lineEnd = (text.indexOf("\n", lineEnd + 1) + 1 || Infinity) - 1;
    // PASHR,ATT and PASHR,POS are other sentences.
    if (!/^PASHR,(?![A-Z])/i.test(body)) continue;
    const fields = PASHR.exec(body);
    hasChecksums ||= checksum !== undefined;
    if (!fields || (hasChecksums && checksumOf(body) !== Number.parseInt(checksum, 16))) {
      damaged.add(line);
      continue;
    }
    lines.push(line);
    times.push(3600 * Number(fields[1]) + 60 * Number(fields[2]) + Number(fields[3]));
    for (const [i, values] of motions.entries()) values.push(fields[4 + i].trim() ? Number(fields[4 + i]) : Number.NaN);
  }
  const notes = damaged.note("PASHR sentence", (count) => `Skipped ${count} with a wrong checksum or missing fields`);
  if (lines.length <= damaged.count) {
    const kinds = [...new Set(sentencesIn(text).map((body) => body.split(",")[0]))];
    const problem = damaged.count
      ? `in which most PASHR sentences are damaged. ${notes[0]}`
      : `with no PASHR sentence, which is the one that is read; it has ${listNames(kinds)}`;
    throw new InputError(`${name} is an NMEA log ${problem}`);
  }
  const columns = [
    { ...newColumn("UTC", Float64Array.from(times)), kind: "clock" as const },
    ...["roll (deg)", "pitch (deg)", "heave (m)"].map((header, i) =>
      newColumn(`PASHR ${header}`, Float64Array.from(motions[i])),
    ),
  ].map((column) => (column.values.every(Number.isNaN) ? { ...column, kind: "text" as const } : column));
  return recognised({ name, columns, lines: Uint32Array.from(lines), rowName: "line", notes, title: "" });
}
