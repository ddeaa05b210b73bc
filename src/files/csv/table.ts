// The one CSV reader, for gait logs and deck recordings alike. It takes a file as people really save it, and
// says what it skipped. Its time and memory grow in proportion to the file.
import Papa from "papaparse";
import { InputError } from "../../scenario/errors.ts";
import { checkFileSize } from "../json.ts";
import { TABLE_LIMITS } from "../tables/limits.ts";
import { recognised } from "../tables/recognise.ts";
import type { Table } from "../tables/table.ts";
import { decodeText } from "../text.ts";
import { findLayout } from "./layout.ts";
import { Rows } from "./Rows.ts";

const CHUNK = 1 << 20;

function countLines(text: string): number {
  let lines = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  return lines;
}

/** `metadata` is text that came beside the file, and counts as its title. */
export function readTable(name: string, bytes: Uint8Array, onProgress?: (share: number) => void, metadata = ""): Table {
  checkFileSize(name, bytes.length, TABLE_LIMITS.bytes);
  const text = decodeText(bytes).replace(/\r+\n?/g, "\n");
  if (text.trim() === "") throw new InputError(`${name} is empty`);
  const layout = findLayout(name, text);
  const lineCount = countLines(text);
  if (lineCount * layout.headers.length > TABLE_LIMITS.cells) {
    const size = `${lineCount} lines of ${layout.headers.length} columns`;
    throw new InputError(`${name} is too large: ${size}; the limit is ${TABLE_LIMITS.cells / 1e6} million cells`);
  }
  const rows = new Rows(name, layout, lineCount, text.endsWith("\n"));
  let reported = 0;
  Papa.parse<string[]>(text, {
    delimiter: layout.separator,
    newline: "\n",
    step({ data, errors, meta }) {
      if (errors.some(({ code }) => code === "MissingQuotes") && data.at(-1)?.includes("\n")) {
        throw new InputError(`${name}, line ${rows.line + 1}: a quote opens and never closes`);
      }
      rows.add(data);
      if (meta.cursor < reported + CHUNK) return;
      reported = meta.cursor;
      onProgress?.(reported / text.length);
    },
  });
  const table = rows.finish();
  return recognised({ ...table, title: table.title + metadata });
}
