// NumPy's arrays, from an .npy file or from those in an .npz. Those with a row for each sample make one table.

import { InputError } from "../../scenario/errors.ts";
import { TABLE_LIMITS } from "../tables/limits.ts";
import { recognised } from "../tables/recognise.ts";
import { listNames, newColumn, type Table } from "../tables/table.ts";

export const isNpy = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, 6)) === "\x93NUMPY";

interface NumpyArray {
  shape: number[];
  /** By its place along each axis. A number, or for an array of text a string. */
  at(place: number[]): number | string;
}

type Read = (view: DataView, at: number, isLittle: boolean) => number;
const NUMBERS: Record<string, Read> = {
  f4: (view, at, isLittle) => view.getFloat32(at, isLittle),
  f8: (view, at, isLittle) => view.getFloat64(at, isLittle),
  i2: (view, at, isLittle) => view.getInt16(at, isLittle),
  i4: (view, at, isLittle) => view.getInt32(at, isLittle),
  i8: (view, at, isLittle) => Number(view.getBigInt64(at, isLittle)),
  u4: (view, at, isLittle) => view.getUint32(at, isLittle),
  u8: (view, at, isLittle) => Number(view.getBigUint64(at, isLittle)),
  u1: (view, at) => view.getUint8(at),
  b1: (view, at) => view.getUint8(at),
};

/** Null for any other type. Python objects are pickled, and are never unpacked. */
function readArray(name: string, bytes: Uint8Array): NumpyArray | null {
  const damaged = new InputError(`${name} is a damaged or unfinished NumPy array`);
  if (!isNpy(bytes) || bytes.length < 12) throw damaged;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = bytes[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  const header = String.fromCharCode(...bytes.subarray(10, Math.min(start, 4096)));
  const [, order, kind, width] = /'descr':\s*'([<>|=])(\w)(\d+)'/.exec(header) ?? [];
  const shape = (/'shape':\s*\(([^)]*)\)/.exec(header)?.[1].match(/\d+/g) ?? []).map(Number);
  const [isLittle, size] = [order !== ">", Number(width) * (kind === "U" ? 4 : 1)];
  const text = (at: number) =>
    new TextDecoder(kind === "U" ? "utf-16" : "utf-8")
      .decode(bytes.subarray(at, at + Math.min(size, 400)))
      .replaceAll("\0", "");
  const read = kind === "U" || kind === "S" ? (_: DataView, at: number) => text(at) : NUMBERS[kind + width];
  if (!read) return null;
  if (start + size * shape.reduce((count, length) => count * length, 1) > bytes.length) throw damaged;
  const axes = /'fortran_order':\s*True/.test(header) ? [...shape.keys()].reverse() : [...shape.keys()];
  const indexOf = (place: number[]) => axes.reduce((index, axis) => index * shape[axis] + (place[axis] ?? 0), 0);
  return { shape, at: (place) => read(view, start + size * indexOf(place), isLittle) };
}

/** A lone number, such as `fps`, goes into the title. Of an array for several bodies, the first is the base. */
export function tableOfArrays(name: string, files: Map<string, Uint8Array>): Table {
  const read = [...files].map(([key, bytes]) => ({ key, array: readArray(key ? `${name}/${key}` : name, bytes) }));
  const arrays = read.flatMap(({ key, array }) => (array && !array.shape.includes(0) ? { key, ...array } : []));
  const isText = ({ at }: NumpyArray) => typeof at([]) === "string";
  const rows = Math.max(0, ...arrays.filter((one) => !isText(one)).map(({ shape }) => shape[0] ?? 0));
  const series = arrays.filter((one) => rows > 1 && one.shape[0] === rows && !isText(one) && one.shape.length <= 3);
  const unread = read.filter(({ array }) => !array).map(({ key }) => key);
  const notes = unread.length ? [`Left out ${listNames(unread)}: only arrays of numbers or text are read.`] : [];
  if (series.length === 0)
    throw new InputError([`${name} has no array with a row for each sample.`, ...notes].join(" "));
  const widthOf = ({ shape }: NumpyArray) => (shape.length > 1 ? shape[shape.length - 1] : 1);
  const width = series.reduce((sum, one) => sum + widthOf(one), 0);
  if (width > TABLE_LIMITS.columns || rows * width > TABLE_LIMITS.cells)
    throw new InputError(
      `${name} is too large: the limits are ${TABLE_LIMITS.columns} columns and ${TABLE_LIMITS.cells / 1e6} million cells`,
    );
  const columns = series.flatMap((one) => {
    const { key, shape, at } = one;
    const names =
      /dof|joint|^q/.test(key) &&
      arrays.find((list) => isText(list) && /dof|joint/.test(list.key) && list.shape[0] === shape[1]);
    return Array.from({ length: widthOf(one) }, (_, i) => {
      const header = !key
        ? `column ${i + 1}`
        : shape.length === 1
          ? key
          : names
            ? `${key}/${names.at([i])}`
            : `${key}[${i}]`;
      return newColumn(
        header,
        new Float64Array(rows).map((_, row) => at(shape.length > 2 ? [row, 0, i] : [row, i]) as number),
      );
    });
  });
  const lone = arrays.filter(({ shape }) => shape.every((length) => length === 1));
  const title = lone
    .map(({ key, at }) => (key === "dt" ? `fps: ${1 / Number(at([]))}` : `${key}: ${at([])}`))
    .join("\n");
  return recognised({
    name,
    columns,
    lines: new Uint32Array(rows).map((_, row) => row + 1),
    rowName: "line",
    notes,
    title,
  });
}
