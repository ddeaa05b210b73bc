import type { Column } from "../tables/table.ts";

const MOST_LABELS = 255;

/** The values of a column of text, as long as they are few. */
export class Labels {
  private readonly places = new Map<string, number>();
  private readonly ofRow: Uint8Array;

  constructor(rows: number) {
    this.ofRow = new Uint8Array(rows);
  }

  add(row: number, cell: string): void {
    const { places } = this;
    if (places.size > MOST_LABELS) return;
    if (!places.has(cell)) places.set(cell, places.size);
    this.ofRow[row] = places.get(cell) as number;
  }

  finish(rows: number): Column["labels"] {
    const names = [...this.places.keys()];
    return names.length > MOST_LABELS ? undefined : { names, ofRow: this.ofRow.subarray(0, rows) };
  }
}
