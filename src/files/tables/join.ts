// Several tables, each with its own times, as one.

import { lastAtMost } from "../../math/search.ts";
import { InputError } from "../../scenario/errors.ts";
import { counted } from "../../scenario/numbers.ts";
import { type Clock, firstRunOf, readClockOf } from "./clock.ts";
import { scaleOf } from "./headers.ts";
import { TABLE_LIMITS } from "./limits.ts";
import type { Column } from "./table.ts";
import { firstValues, newColumn, type Table } from "./table.ts";
import { guessTime, isTime, rawTimes, timeIn } from "./timeColumns.ts";

/** The header of the time at which each message of an MCAP file was recorded. */
export const ARRIVAL = "log time (s)";

const overlap = (clocks: Clock[]) =>
  Math.max(...clocks.map(({ origin }) => origin)) <
  Math.min(...clocks.map(({ origin, times }) => origin + times[times.length - 1]));

/** Sensors whose stamps count from different beginnings still share the recorder's clock. */
function clocksOf(name: string, tables: Table[]): Clock[] {
  const own = tables.map((table) => firstRunOf(readClockOf(table, guessTime(table))));
  if (overlap(own)) return own;
  const shifted = tables.map((table, i) => {
    const arrival = table.columns.find(({ header }) => header === ARRIVAL);
    return arrival ? { ...own[i], origin: arrival.values[own[i].rows[0]] } : own[i];
  });
  if (overlap(shifted)) return shifted;
  throw new InputError(`${name}: the parts that were chosen have no stretch of time in common`);
}

/** Two publishers on one topic give rows of one time, each with a part of the columns. The first then gets them all. */
function withTwinsMerged(table: Table): Table {
  const { columns, lines } = table;
  const time = columns.some(({ kind, values }) => kind === "number" && values.some(Number.isNaN)) && guessTime(table);
  if (!time) return table;
  const [firsts, twins] = [new Map<number, number>(), new Map<number, number>()];
  for (const [row, when] of rawTimes(table, time).entries()) {
    const first = firsts.get(when) ?? row;
    const addsTo = (one: number, other: number) =>
      columns.some(({ values }) => Number.isNaN(values[other]) && !Number.isNaN(values[one]));
    if (first === row) firsts.set(when, row);
    else if (!Number.isNaN(when) && addsTo(row, first) && addsTo(first, row)) twins.set(row, first);
  }
  if (twins.size === 0) return table;
  const isKept = (_: number, row: number) => !twins.has(row);
  const merged = columns.map((column) => {
    const values = column.values.slice();
    for (const [row, first] of twins) if (Number.isNaN(values[first])) values[first] = values[row];
    return { ...column, values: values.filter(isKept), labels: undefined };
  });
  const notes = [...table.notes, `Merged ${counted(twins.size, table.rowName)} into others of the same time.`];
  return { ...table, columns: merged, lines: lines.filter(isKept), notes };
}

/** Some loggers give each signal its own column of times, just before it. The columns keep their places. */
export function onOneClock(table: Table): Table {
  const { columns } = table;
  const starts = [...columns.keys()].filter((i) => isTime(columns[i]) && (i === 0 || !isTime(columns[i - 1])));
  const parts = starts.map((start, i) => ({ ...table, columns: columns.slice(start, starts[i + 1]) }));
  if (parts.length < 2 || starts[0] > 0 || parts.some((part) => part.columns.every(isTime))) return table;
  const [first, ...others] = parts.map((part) => {
    const { values, header } = part.columns[0];
    const { unit } = timeIn(part, 0);
    const sample = firstValues(values, Infinity);
    return {
      header,
      unit,
      values,
      length: (sample[sample.length - 1] - sample[0]) * scaleOf(unit, "time"),
      count: sample.length,
    };
  });
  const differs = (other: typeof first) =>
    other.header === first.header
      ? other.values.some((value, row) => Math.abs(value - first.values[row]) > 0)
      : Math.abs(other.length / other.count / (first.length / first.count) - 1) > 0.05;
  if (
    !others.some(differs) ||
    [first, ...others].some(({ values }) => firstValues(values).some((value, i, all) => value <= all[i - 1]))
  )
    return table;
  const whole = joined(table.name, parts);
  const data = whole.columns.slice(1);
  return {
    ...whole,
    columns: columns.map((column) =>
      isTime(column) ? { ...whole.columns[0], header: column.header } : (data.shift() as Column),
    ),
    notes: [...whole.notes, "Each column was read by the column of times before it."],
  };
}

export function joined(name: string, parts: Table[]): Table {
  const tables = parts.map(withTwinsMerged);
  if (tables.length === 1) return tables[0];
  const clocks = clocksOf(name, tables);
  const origin = Math.min(...clocks.map((clock) => clock.origin));
  const own = clocks.map((clock) =>
    clock.times.map((time) => Math.round((time + (clock.origin - origin)) * 1e6) / 1e6),
  );
  const all = Float64Array.from(own.flatMap((times) => Array.from(times)))
    .sort()
    .filter((time, i, list) => i === 0 || time > list[i - 1]);
  const width = tables.reduce((sum, { columns }) => sum + columns.length, 0);
  if (all.length * width > TABLE_LIMITS.cells) {
    throw new InputError(
      `${name} is too large: the parts together pass the limit of ${TABLE_LIMITS.cells / 1e6} million cells`,
    );
  }
  const lines = new Uint32Array(all.length);
  const columns = tables.flatMap((table, i) => {
    const places = Uint32Array.from(own[i], (time) => lastAtMost(all, time));
    for (const [k, row] of clocks[i].rows.entries()) lines[places[k]] ||= table.lines[row];
    return table.columns
      .filter((column) => !isTime(column))
      .map((column) => {
        const values = new Float64Array(all.length).fill(Number.NaN);
        for (const [k, row] of clocks[i].rows.entries()) values[places[k]] = column.values[row];
        return { ...column, values, labels: undefined, title: table.title };
      });
  });
  const notes = tables.flatMap((table, i) => [...table.notes, ...clocks[i].notes]);
  return {
    ...tables[0],
    name,
    title: [...new Set(tables.map(({ title }) => title))].join("\n"),
    lines,
    columns: [newColumn("time (s)", all), ...columns],
    notes: [...new Set(notes)],
    isJoined: true,
  };
}
