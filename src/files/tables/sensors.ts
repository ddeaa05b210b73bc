// Some loggers write several sensors into one table, with a column that says whose each row is.
import { wordsIn } from "./headers.ts";
import type { Column, Table } from "./table.ts";

const WHOSE = /^(device|sensor|source|topic|node|tag|body|marker|name|id|type|unit)$/;
const MOST_SENSORS = 40;

function labelsOf({ kind, values, labels }: Column): Column["labels"] {
  if (kind !== "number") return labels;
  const ids = new Map<number, number>();
  const ofRow = new Uint8Array(values.length);
  for (const [row, id] of values.entries()) {
    if (!Number.isInteger(id) || ids.size > MOST_SENSORS) return undefined;
    if (!ids.has(id)) ids.set(id, ids.size);
    ofRow[row] = ids.get(id) as number;
  }
  return { names: [...ids.keys()].map(String), ofRow };
}

function tableOf(table: Table, name: string, rows: number[]): Table {
  const columns = table.columns.map((column) => ({
    ...column,
    context: wordsIn(name),
    values: Float64Array.from(rows, (row) => column.values[row]),
    labels: undefined,
  }));
  return { ...table, columns, lines: Uint32Array.from(rows, (row) => table.lines[row]) };
}

/** A table for each sensor, by its name. Null unless their rows are mixed together. */
export function bySensor(table: Table): Map<string, Table> | null {
  for (const column of table.columns) {
    const labels = WHOSE.test(column.words.at(-1) ?? "") ? labelsOf(column) : undefined;
    if (!labels || labels.names.length > MOST_SENSORS) continue;
    const { names, ofRow } = labels;
    const changes = ofRow.filter((label, row) => row > 0 && label !== ofRow[row - 1]).length;
    if (changes < Math.max(ofRow.length / 20, 4 * names.length)) continue;
    const rows = names.map((): number[] => []);
    for (const [row, label] of ofRow.entries()) rows[label].push(row);
    return new Map(
      names.flatMap((name, i) => (name && rows[i].length > 1 ? [[name, tableOf(table, name, rows[i])]] : [])),
    );
  }
  return null;
}
