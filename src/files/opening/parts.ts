// The parts of a file that a person named.
import { InputError, quote } from "../../scenario/errors.ts";
import type { Contents, Part } from "../contents.ts";
import { type Corrections, plainPath } from "../tables/corrections.ts";

const LISTED = 30;

/** One to a line. */
export function listParts(parts: readonly Part[]): string {
  const lines = parts.slice(0, LISTED).map(({ name, about }) => `\n  ${quote(name)}: ${about}`);
  return lines.join("") + (parts.length > LISTED ? `\n  and ${parts.length - LISTED} more` : "");
}

const stemOf = (name: string) => plainPath(name.replace(/\.(csv|tsv|txt)$/i, ""));

/** By its whole name or its end, so that `imu`, `base_link` and `Accelerometer` will do. `/tf` gives all its frames. */
function partsCalled({ name, parts }: Pick<Contents, "name" | "parts">, wanted: string): Part[] {
  const path = stemOf(wanted);
  const found = [
    parts.filter((part) => stemOf(part.name) === path),
    parts.filter((part) => stemOf(part.name).endsWith(path)),
    parts.filter((part) => part.isFrame && stemOf(part.name).startsWith(`${path}.`)),
  ].find((some) => some.length > 0);
  if (!found) {
    const has = parts[0]?.name ? `it has:${listParts(parts)}` : "it is one table";
    throw new InputError(`${name} has no topic or part ${quote(wanted)}; ${has}`);
  }
  if (!found.some(({ sample }) => sample))
    throw new InputError(`${name}: ${quote(found[0].name)} cannot be read: ${found[0].about}`);
  return found;
}

/** The part with the longest name that begins a column's path; or the only one that has such a column. */
function partWith(parts: Part[], column: string): Part[] {
  const path = plainPath(column);
  const owners = parts.filter(({ name, sample }) => sample && `${path}.`.startsWith(`${stemOf(name)}.`));
  if (owners.length > 0) return owners.sort((a, b) => b.name.length - a.name.length).slice(0, 1);
  const holders = parts.filter(({ sample }) => sample?.columns.some(({ header }) => plainPath(header).endsWith(path)));
  return holders.length === 1 ? holders : [];
}

/** For each part or column that was named, the parts that it may mean. */
export function namedParts(
  contents: Pick<Contents, "name" | "parts">,
  { parts = [], columns = {} }: Corrections,
): Part[][] {
  const paths = Object.values(columns).map((column) => column.split(",")[0]);
  return [
    ...parts.map((wanted) => partsCalled(contents, wanted)),
    ...paths.map((path) => partWith(contents.parts, path)),
  ].filter((some) => some.length > 0);
}
