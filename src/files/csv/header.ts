// The names of the columns, from the one or several rows above the data.
import { isUnit, unitNamed } from "../tables/headers.ts";
import { isBlank } from "./cells.ts";

export const filled = (row: string[]): string[] => row.filter((cell) => !isBlank(cell));

/** A unit, and any remark after it, as in "deg (+ bow up)". */
function partsOf(cell: string): string[] {
  const [, unit, remark] = /^[([]?([^\s([,;]+)[\s([,;]+(.*(?:[+-]|pos|neg|up|down).*)$/i.exec(cell) ?? [];
  const bare = (text: string) => text.replace(/[()[\]]/g, "");
  return unit && isUnit(unitNamed(bare(unit))) ? [unitNamed(bare(unit)), bare(remark)] : [unitNamed(bare(cell))];
}

const unitsIn = (row: string[]) => row.map((cell) => partsOf(cell)[0]);

/** Units that we do not know still show by their brackets, or by their company. */
function isUnitsRow(row: string[], above: string[]): boolean {
  const cells = filled(row);
  const known = unitsIn(cells).filter(isUnit).length;
  const bracketed = cells.filter((cell) => /^[([].*[)\]]$/.test(cell)).length;
  const isUnderNames = Math.abs(above.length - row.length) <= 1 && filled(above).length >= cells.length;
  return (
    Math.max(known, bracketed) >= cells.length / 2 ||
    (isUnderNames &&
      known > 0 &&
      !cells.some((cell) => /^time/i.test(cell)) &&
      cells.every((cell) => cell.length <= 9) &&
      known >= cells.length / 5)
  );
}

const FAMILIAR = /time|date|heave|surge|sway|roll|pitch|acc|pos|quat|^[rt]?[xyzw]$/i;
const familiarIn = (row: string[]) => row.filter((cell) => FAMILIAR.test(cell)).length;

/** Under a row of names, one that only remarks on them: how each was sampled, by which sensor, or a sentence of notes. */
function isRemark(row: string[], names: string[], width: number): boolean {
  const fits = ({ length }: string[]) => Math.abs(length - width) <= 1;
  if (filled(row).every((cell) => /^(smp|avg|tot|max|min|std|wvc)$/i.test(cell))) return true;
  if (!fits(names) || isUnitsRow(row, names)) return false;
  const isSentence = /^[#(*]/.test(row.join("")) && row.join(" ").split(" ").length > 2 * width;
  return familiarIn(names) >= 2 && (isSentence || row.length > width + 1 || familiarIn(row) === 0);
}

/** NumPy starts a header with #, and MATLAB with %. */
function namesIn([first = "", ...others]: string[], separator: string): string[] {
  const names = [first.replace(/^[#%]\s*/, ""), ...others];
  return separator === " " ? names.filter(Boolean) : names;
}

const isLetter = (name: string) => /^[rt]?[xyzw]$/i.test(name);

/** Puts over each bare or repeated name what the rows above say of it. A blank there continues the cell before it. */
function withGroups(names: string[], above: string[][]): string[] {
  const first = names.findIndex((name, i) => isLetter(name) || (name !== "" && names.lastIndexOf(name) > i));
  let grouped = names;
  for (const row of above.toReversed()) {
    const isRepeated = new Set(filled(grouped)).size < filled(grouped).length;
    const isOver = first > 0 && row.length <= names.length + 1 && isBlank(row[0] ?? "") && !isBlank(row[first] ?? "");
    if (!isOver || (grouped !== names && !isRepeated)) break;
    if (/^id$/i.test(row[first - 1])) continue;
    let group = "";
    grouped = grouped.map((name, i) => {
      group = i < first ? "" : row[i] || group;
      return group && name ? `${group} ${name}` : name;
    });
  }
  return grouped;
}

/** `headings` are the places of the rows that could be a header. `row` is the one that was, or −1. */
export function readHeader(rows: string[][], headings: number[], separator: string, width: number) {
  const remarks = headings.filter((place, i) =>
    headings.slice(Math.max(0, i - 3), i).some((above) => isRemark(rows[place], rows[above], width)),
  );
  const places = headings.filter((place) => !remarks.includes(place));
  const [upper, lower] = [places.at(-2), places.at(-1)];
  if (lower === undefined) return { row: -1, names: [], remarks };
  const hasUnits = upper !== undefined && isUnitsRow(rows[lower], rows[upper]);
  const row = hasUnits ? upper : lower;
  const names = withGroups(namesIn(rows[row], separator), rows.slice(0, row));
  const units = hasUnits ? namesIn(rows[lower], separator).map((cell) => partsOf(cell).join("; ")) : [];
  return {
    row,
    remarks,
    names: names.map((name, i) => (name && !isBlank(units[i] ?? "") ? `${name} (${units[i]})` : name)),
  };
}
