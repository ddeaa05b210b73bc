import { readTable } from "../src/files/csv/table.ts";
import { readClockOf } from "../src/files/tables/clock.ts";
import { guessTime } from "../src/files/tables/timeColumns.ts";
import { type Figure, timed } from "./report.ts";

async function secondsFor(count: number): Promise<number> {
  const rows = Array.from({ length: count }, (_, i) =>
    [i / 100, ...[1, 2, 3].map((k) => Math.sin(i / (90 * k)).toFixed(5))].join(),
  );
  const bytes = Buffer.from(`time (s),x (m),y (m),z (m)\n${rows.join("\n")}\n`);
  return timed(() => {
    const table = readTable("long.csv", bytes);
    readClockOf(table, guessTime(table));
  }, 3);
}

export async function csv(): Promise<Figure[]> {
  const [tenth, whole] = [await secondsFor(100_000), await secondsFor(1_000_000)];
  return [
    { name: "Reading a million rows of four columns", value: whole, unit: "s" },
    { name: "Time per row, over that at 100,000 rows", value: whole / tenth / 10, unit: "×", atMost: 1.5 },
  ];
}
