// Several tables, each with its own times, as one.
import { lastAtMost } from "../../math/search.ts";
import { InputError } from "../../scenario/errors.ts";
import { type Clock, firstRunOf, readClockOf } from "./clock.ts";
import { TABLE_LIMITS } from "./limits.ts";
import { newColumn, type Table } from "./table.ts";
import { guessTime, isTime } from "./timeColumns.ts";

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

export function joined(name: string, tables: Table[]): Table {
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
        return { ...column, values, labels: undefined };
      });
  });
  const notes = tables.flatMap((table, i) => [...table.notes, ...clocks[i].notes]);
  return {
    ...tables[0],
    name,
    lines,
    columns: [newColumn("time (s)", all), ...columns],
    notes: [...new Set(notes)],
    isJoined: true,
  };
}
