// ROS 1 and ROS 2 messages, from their definitions. Foxglove's ROS 1 reader builds code from the file's own text,
// and both of its readers unpack every image; this one runs no code, and steps over long lists.
import rosmsg from "@foxglove/rosmsg";
import { Cursor } from "./Cursor.ts";

type Definition = ReturnType<typeof rosmsg.parse>[number];
type Field = Definition["definitions"][number];

/** A longer list of numbers is an image or a scan, and comes out empty. */
export const LONGEST_LIST = 256;
const DEEPEST = 16;
/** Values in one message. */
const MOST_VALUES = 200_000;

type Reading = readonly [size: number, read: (view: DataView, at: number, isLittleEndian: boolean) => number];

const NUMBERS = new Map<string, Reading>([
  ["bool", [1, (view, at) => view.getUint8(at)]],
  ["int8", [1, (view, at) => view.getInt8(at)]],
  ["uint8", [1, (view, at) => view.getUint8(at)]],
  ["int16", [2, (view, at, order) => view.getInt16(at, order)]],
  ["uint16", [2, (view, at, order) => view.getUint16(at, order)]],
  ["int32", [4, (view, at, order) => view.getInt32(at, order)]],
  ["uint32", [4, (view, at, order) => view.getUint32(at, order)]],
  ["int64", [8, (view, at, order) => Number(view.getBigInt64(at, order))]],
  ["uint64", [8, (view, at, order) => Number(view.getBigUint64(at, order))]],
  ["float32", [4, (view, at, order) => view.getFloat32(at, order)]],
  ["float64", [8, (view, at, order) => view.getFloat64(at, order)]],
]);

class Decoding {
  private values = 0;

  constructor(
    private readonly types: ReadonlyMap<string | undefined, Definition>,
    private readonly cursor: Cursor,
    /** CDR puts each number at a multiple of its size, up to this. ROS 1 has 1. */
    private readonly alignment: number,
  ) {}

  message({ definitions }: Definition, depth: number): object {
    if (depth > DEEPEST) throw new RangeError("it is nested too deep");
    const fields = definitions.filter(({ isConstant }) => !isConstant);
    // ROS 2 gives an empty message one byte.
    if (fields.length === 0 && this.alignment > 1) this.cursor.skip(1);
    return Object.fromEntries(
      fields.map((field) => [field.name, field.isArray ? this.list(field, depth) : this.value(field, depth)]),
    );
  }

  private align(size: number): void {
    const step = Math.min(size, this.alignment);
    this.cursor.skip((step - (this.cursor.at % step)) % step);
  }

  private number(type: string): number {
    const [size, read] = NUMBERS.get(type) as Reading;
    this.align(size);
    return read(this.cursor.view, this.cursor.skip(size), this.cursor.isLittleEndian);
  }

  private list(field: Field, depth: number): unknown[] {
    const length = field.arrayLength ?? this.number("uint32");
    const size = NUMBERS.get(field.type)?.[0];
    if (length > this.cursor.left) throw new RangeError("a list is longer than its message");
    if (!size || length <= LONGEST_LIST) return Array.from({ length }, () => this.value(field, depth));
    this.align(size);
    this.cursor.skip(length * size);
    return [];
  }

  private value({ type }: Field, depth: number): unknown {
    if (++this.values > MOST_VALUES) throw new RangeError("it has too many values");
    if (NUMBERS.has(type)) return this.number(type);
    if (type === "time" || type === "duration") return { sec: this.number("int32"), nsec: this.number("uint32") };
    if (type === "string") {
      this.align(4);
      return this.cursor.text().replace(/\0$/, "");
    }
    const definition = this.types.get(type);
    if (!definition) throw new RangeError(`the type ${type} is not read`);
    return this.message(definition, depth + 1);
  }
}

/** The first two bytes of a CDR message: plain version 1 or 2, each in either byte order. */
const CDR_ALIGNMENTS: Record<number, number> = { 0: 8, 1: 8, 6: 4, 7: 4, 16: 4, 17: 4 };

export function rosDecoder(definition: string, isRos2: boolean): (data: Uint8Array) => unknown {
  const definitions = rosmsg.parse(definition, { ros2: isRos2 });
  const types = new Map(definitions.map((one) => [one.name, one]));
  return (data) => {
    const alignment = isRos2 ? CDR_ALIGNMENTS[data[1]] : 1;
    if (!alignment) throw new RangeError("its kind of CDR is not read");
    const cursor = isRos2 ? new Cursor(data.subarray(4), data[1] % 2 === 1) : new Cursor(data);
    const message = new Decoding(types, cursor, alignment).message(definitions[0], 0);
    // More than padding left over means that the definition is another message's.
    if (cursor.left >= 8) throw new RangeError("it is longer than its definition");
    return message;
  };
}
