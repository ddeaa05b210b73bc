// A ship's log of NMEA 0183 sentences or TSS1 strings, of which one kind tells how the ship moves.
import { InputError } from "../../scenario/errors.ts";
import { recognised } from "../tables/recognise.ts";
import { Tally } from "../tables/Tally.ts";
import { listNames, newColumn, type Table } from "../tables/table.ts";
import { SENTENCES, type Sentence } from "./sentences.ts";

/** A logger may put its own time before it. */
const SENTENCE = /[$!]([A-Z][A-Z\d]{3,6},[^$*\n\r]{0,200})(?:\*([\dA-F]{2}))?|(:[\dA-F]{6} [ +-]\d{4}[^\n\r]{0,12})/gi;
/** Those of a GPS that begin with the time. */
const TIME_SENTENCE = /^\w\w(?:ZDA|GGA|RMC|GNS),(\d{6}(?:\.\d+)?)/;
const SAMPLED = 20_000;

const sentencesIn = (text: string) =>
  Array.from(text.slice(0, SAMPLED).matchAll(SENTENCE), ([, body, , tss]) => body ?? tss);

export const isNmea = (text: string): boolean =>
  sentencesIn(text).length > text.slice(0, SAMPLED).split(/[\r\n]+/).length / 3;

function checksumOf(body: string): number {
  let sum = 0;
  for (let i = 0; i < body.length; i++) sum ^= body.charCodeAt(i);
  return sum;
}

const secondsOfDay = (hhmmss = "") =>
  hhmmss ? 3600 * Number(hhmmss.slice(0, 2)) + 60 * Number(hhmmss.slice(2, 4)) + Number(hhmmss.slice(4)) : Number.NaN;

/** The time of day in what a logger wrote before a sentence, or its seconds since 1970. */
function loggedTime(prefix: string): number {
  const clock = /(\d\d):(\d\d):(\d\d(?:\.\d+)?)(?![:\d])/.exec(prefix);
  if (clock) return secondsOfDay(clock.slice(1).join(""));
  const [, seconds, thousandths = ""] = /(?<![\d.])(\d{10}(?:\.\d+)?)(\d{3})?(?!\d)/.exec(prefix) ?? [];
  return Number(seconds + (thousandths && `.${thousandths}`));
}

function rowsOf({ start, pattern, scale = 1 }: Sentence, text: string) {
  const [lines, own, logged, told, roll, pitch, heave]: number[][] = [[], [], [], [], [], [], []];
  const damaged = new Tally();
  let [line, lineStart, lineEnd, lastTold, hasChecksums] = [0, 0, -1, Number.NaN, false];
  for (const { 1: sentence, 2: checksum, 3: tss, index } of text.matchAll(SENTENCE)) {
    for (; lineEnd < index; line++)
      [lineStart, lineEnd] = [lineEnd + 1, (text.indexOf("\n", lineEnd + 1) + 1 || Infinity) - 1];
    const body = sentence ?? tss;
    const gps = TIME_SENTENCE.exec(body);
    if (gps) lastTold = secondsOfDay(gps[1]);
    if (!start.test(body)) continue;
    const fields = pattern.exec(body)?.groups;
    hasChecksums ||= checksum !== undefined;
    if (!fields || (hasChecksums && checksumOf(body) !== Number.parseInt(checksum, 16))) {
      damaged.add(line);
      continue;
    }
    lines.push(line);
    own.push(secondsOfDay(fields.time));
    logged.push(loggedTime(text.slice(lineStart, Math.min(index, lineStart + 100))));
    told.push(lastTold);
    for (const [name, values] of Object.entries({ roll, pitch, heave }))
      values.push(fields[name]?.trim() ? scale * Number(fields[name]) : Number.NaN);
  }
  // The sensor's own clock is the truest, and a GPS's the coarsest.
  const times = [own, logged, told].find((some) => some.some(Number.isFinite)) ?? own;
  return { lines, times, roll, pitch, heave, damaged };
}

export function readNmea(name: string, text: string): Table {
  const bodies = sentencesIn(text);
  const sentence = SENTENCES.find(({ start }) => bodies.some((body) => start.test(body)));
  if (!sentence) {
    const kinds = [...new Set(bodies.map((body) => body.split(",")[0]))];
    throw new InputError(
      `${name} is an NMEA log with none of the sentences that are read (${SENTENCES.map((one) => one.name).join("; ")}). It has ${listNames(kinds)}`,
    );
  }
  const { lines, times, roll, pitch, heave, damaged } = rowsOf(sentence, text);
  const kind = sentence.name;
  const notes = damaged.note(`${kind} sentence`, (count) => `Skipped ${count} with a wrong checksum or missing fields`);
  if (lines.length <= damaged.count)
    throw new InputError(`${name} is an NMEA log in which most ${kind} sentences are damaged. ${notes[0]}`);
  const ofHeave = sentence.heave ? `, and its heave as ${sentence.heave}` : "";
  const dispute = sentence.isDisputed ? " Makers differ on heave: if yours counts it the other way, flip z." : "";
  notes.push(`${kind}'s roll was taken as port up, its pitch as bow up${ofHeave}.${dispute}`);
  // A sign that is only usual gives way to the axes that a person names.
  const heaveSign = sentence.isDisputed && sentence.heave === "up" ? "" : `, + ${sentence.heave}`;
  const columns = [
    { ...newColumn("UTC", Float64Array.from(times)), kind: "clock" as const },
    newColumn(`${kind} roll (deg, + port up)`, Float64Array.from(roll)),
    newColumn(`${kind} pitch (deg, + bow up)`, Float64Array.from(pitch)),
    ...(sentence.heave ? [newColumn(`${kind} heave (m${heaveSign})`, Float64Array.from(heave))] : []),
  ].map((column) => (column.values.every(Number.isNaN) ? { ...column, kind: "text" as const } : column));
  return recognised({
    name,
    columns,
    lines: Uint32Array.from(lines),
    rowName: "line",
    notes,
    title: "",
    isJoined: kind === "XDR",
  });
}
