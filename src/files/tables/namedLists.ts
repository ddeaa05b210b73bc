// A ROS JointState in a CSV file: `name0` says whose `position0` is, and the order may change from row to row.
import { wordsIn } from "./headers.ts";
import type { Column } from "./table.ts";

const ITEM = /^(.*?)(name|position|velocity|effort)[._/[]?(\d+)\]?$/i;

/** Each numbered column keeps its place, and holds the values of whoever came there first. */
export function withNamedLists(columns: Column[]): Column[] {
  const items = columns.flatMap((column) => {
    const [, stem, list, place] = ITEM.exec(column.header) ?? [];
    return list ? [{ column, stem, list: list.toLowerCase(), place }] : [];
  });
  const labelsOf = ({ stem, place }: (typeof items)[number]) =>
    items.find((other) => other.stem === stem && other.list === "name" && other.place === place)?.column.labels;
  return columns.map((column) => {
    const item = items.find((one) => one.column === column && one.list !== "name");
    const name = item && labelsOf(item)?.names.find(Boolean);
    if (!item || !name) return column;
    const values = new Float64Array(column.values.length).fill(Number.NaN);
    for (const other of items.filter(({ stem, list }) => stem === item.stem && list === item.list)) {
      const labels = labelsOf(other);
      const wanted = labels?.names.indexOf(name) ?? -1;
      if (!labels || wanted < 0) continue;
      for (let row = 0; row < values.length; row++)
        if (labels.ofRow[row] === wanted) values[row] = other.column.values[row];
    }
    return { ...column, header: `${column.header} (${name})`, words: [...wordsIn(name), item.list], values };
  });
}
