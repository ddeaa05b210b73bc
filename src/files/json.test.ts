import { expect, test } from "vitest";
import { readJson } from "./json.ts";

const TEXT = '{\r\n  "gait": { "momentum": 4.1 }\r\n}\r\n';
const BOM = "\ufeff";

test.each([
  ["with CRLF", Buffer.from(TEXT)],
  ["with a byte-order mark", Buffer.from(BOM + TEXT)],
  ["as UTF-16 LE", Buffer.from(BOM + TEXT, "utf16le")],
  ["as UTF-16 BE", Buffer.from(BOM + TEXT, "utf16le").swap16()],
  ["as unmarked UTF-16 LE", Buffer.from(TEXT, "utf16le")],
  ["as unmarked UTF-16 BE", Buffer.from(TEXT, "utf16le").swap16()],
])("a scenario saved %s reads normally", (_how, bytes) => {
  expect(readJson("walk.json", bytes)).toEqual({ gait: { momentum: 4.1 } });
});

test.each([
  [" \n", "walk.json is empty"],
  ['{\n  "duration": NaN\n}', 'unexpected "NaN" at line 2, column 15'],
  ['{ "duration": 4,\n}', "a comma too many before the } at line 2, column 1"],
  ["// A walk\n{}", "a comment, which JSON does not allow, at line 1"],
  ['{ "duration": 4', "close brace expected"],
])("%j is refused with its fault", (text, message) => {
  expect(() => readJson("walk.json", Buffer.from(text))).toThrow(message);
});
