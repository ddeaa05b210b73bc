// A worker that reads one CSV file, so that the page stays alive however long it is.
import { expose, transfer } from "comlink";
import { readTable } from "../files/csv/table.ts";

async function read(file: File, onProgress: (share: number) => void) {
  const table = readTable(file.name, new Uint8Array(await file.arrayBuffer()), onProgress);
  return transfer(table, [table.lines.buffer, ...table.columns.map(({ values }) => values.buffer)]);
}

export type Read = typeof read;

expose(read);
