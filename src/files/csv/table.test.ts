import fc from "fast-check";
import { expect, test } from "vitest";
import { readClockOf } from "../tables/clock.ts";
import { guessTime } from "../tables/timeColumns.ts";
import { readTable } from "./table.ts";

const TIMES = [0, 0.5, 1, 1.5, 2];
const VALUES = [0.125, -1.5, 2.25, 0.001, 4];

function read(content) {
  const table = readTable("sea.csv", Buffer.from(content));
  const clock = readClockOf(table, guessTime(table));
  const heave = table.columns.find(({ words }) => words.includes("heave"));
  return {
    times: [...clock.times],
    values: [...clock.rows].map((row) => heave.values[row]),
    unit: heave.unit,
    notes: [...table.notes, ...clock.notes].join(" "),
  };
}

const file = (header, row) => `${[header, ...TIMES.map((time, i) => row(time, VALUES[i], i))].join("\n")}\n`;
const clean = file("time (s),heave (m)", (t, v) => `${t},${v}`);
const comma = (value) => String(value).replace(".", ",");
const iso = (t) => new Date(Date.UTC(2024, 0, 31, 23, 59, 59) + 1000 * t).toISOString();
const date = (t, form) => iso(t).replace(/(\d+)-(\d+)-(\d+)T(.*)Z/, form);

test.each(
  Object.entries({
    clean,
    "a byte-order mark and CRLF": `\ufeff${clean.replaceAll("\n", "\r\n")}`,
    "CR alone": clean.replaceAll("\n", "\r"),
    "UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le"),
    "semicolons and decimal commas": file("Time [s];Heave [m]", (t, v) => `${comma(t)};${comma(v)}`),
    "tabs and exponents with commas": file(
      '"Time (s)"\t"Heave (m)"',
      (t, v) => `${comma(t.toExponential(6))}\t${comma(v.toExponential(6))}`,
    ),
    "quoted decimal commas": file("time_s,heave_m", (t, v) => `"${comma(t)}","${comma(v)}"`),
    "aligned spaces under a NumPy header": file("# time heave_m", (t, v) => `  ${t}    ${v}`),
    "a title, and empty rows": `Ferry run 7, 2024\n\n${clean.replaceAll("\n", "\n,\n\n")}`,
    "a row of units": file("TIME,HEAVE\ns,m", (t, v) => `${t},${v}`),
    "a quoted header with a comma": file('time,"heave, bow (m)"', (t, v) => `${t},${v}`),
    "an unnamed index": file(",time,heave (m)", (t, v, i) => `${i},${t},${v}`),
    "R's row numbers": file('"time","heave (m)"', (t, v, i) => `"${i + 1}",${t},${v}`),
    "an unnamed flag": file("time,heave (m)", (t, v, i) => `${t},${v},${i % 2 ? "I" : ""}`),
    "epoch seconds": file("timestamp,heave (m)", (t, v) => `${1727103264 + t},${v}`),
    "epoch milliseconds": file("time,heave (m)", (t, v) => `${1727103264000 + 1000 * t},${v}`),
    "epoch nanoseconds": file("time,heave (m)", (t, v) => `${1727103264000 + 1000 * t}000000,${v}`),
    milliseconds: file("t,heave (m)", (t, v) => `${1000 * t},${v}`),
    "ISO dates": file("when,heave (m)", (t, v) => `${iso(t)},${v}`),
    "a date and a time": file("Date,Time,heave (m)", (t, v) => `${date(t, "$3.$2.$1,$4")},${v}`),
    "American dates": file("Date,heave (m)", (t, v) => `${date(t, "$2/$3/$1 $4")},${v}`),
    "a time of day that passes midnight": file("clock,heave (m)", (t, v) => `${date(t, "$4")},${v}`),
    "units in the cells": file("time,heave", (t, v) => `${t}s,${v} m`),
    "negatives in brackets": clean.replace("-1.5", "(1.5)"),
    "a trailing minus": clean.replace("-1.5", "1.5-"),
    "full-width digits": clean.replace("0.125", "０.１２５"),
    "no last newline": clean.trimEnd(),
  }),
)("a file with %s reads as a clean one", (_, content) => {
  expect(read(content)).toMatchObject({ times: TIMES, values: VALUES, unit: "m" });
});

test("what is skipped or mended is said, with its line", () => {
  const { times, values, notes } = read(
    "Title\ntime,heave (m),b\n0,1,0\n2,3,0\n1,2,0\n2,9,0\n,5,0\n3,oops,0\n4,,0\n5,-",
  );
  expect(times).toEqual([0, 1, 2, 3, 4]);
  expect(values).toEqual([1, 2, 3, Number.NaN, Number.NaN]);
  for (const said of [
    /1 line above/,
    /back in time \(at line 5/,
    /repeated time \(at line 6/,
    /no time \(at line 7/,
    /be read \(at line 8/,
    /cut off \(at line 10/,
  ]) {
    expect(notes).toMatch(said);
  }
});

test.each([
  ["", "is empty"],
  ["time,heave (m)\n0,1\n1,2 cm\n", 'line 3: "2 cm" is in a column whose unit is "m"'],
  ["just some words\nand more", "no rows of numbers"],
  ["a,heave\n0.1,2\n0.2,3\n", "no column that looks like time"],
  ["time,heave\n0,1\n5000,2\n10000,3\n", "cannot be told"],
  ["time;heave\n0.5;1,200\n1.5;1,300\n", "decimal mark cannot be told"],
  ["time,heave\n0,5,1,25\n1,5,1,75\n", "line 2: 4 fields under 2 names"],
  ['time,heave\n0,1\n1,2\n2,"3\n3,4\n', "line 4: a quote opens"],
])("%j is refused: %s", (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test("any bytes give a table or a clear message", { tags: "long" }, () => {
  const pieces = fc.constantFrom(
    "time",
    "heave",
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\n",
    '"',
    "0",
    "1.5",
    "2,5",
    "12:00:01",
    "2024-01-02",
    "#",
    "left",
  );
  const texts = fc.array(pieces, { maxLength: 80, size: "max" }).map((parts) => Buffer.from(parts.join("")));
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array({ size: "large" }), texts), (bytes) => {
      try {
        const table = readTable("any.csv", bytes);
        expect(readClockOf(table, guessTime(table)).times.every((time, i, all) => time > (all[i - 1] ?? -1))).toBe(
          true,
        );
      } catch (error) {
        expect(error.name, error.stack).toBe("InputError");
      }
    }),
    { seed: 2, numRuns: 3000 },
  );
});
