// Writes the little of ONNX's protobuf that a small network needs. The field numbers are those of onnx.proto.

const varint = (value: number): number[] =>
  value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];
const whole = (field: number, value: number) => Buffer.from([...varint(8 * field), ...varint(value)]);
function nested(field: number, ...parts: (Uint8Array | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from([...varint(8 * field + 2), ...varint(body.length)]), body]);
}

const FLOAT = 1;
const EXTERNAL = 1;

export interface Graph {
  /** By name, their shapes. */
  inputs: Record<string, number[]>;
  outputs: Record<string, number[]>;
  /** One with a `file` is all of that file, and is not written here. */
  weights: Record<string, { shape: number[]; values?: ArrayLike<number>; file?: string }>;
  nodes: [operator: string, inputs: string[], output: string][];
}

export function onnxOf({ inputs, outputs, weights, nodes }: Graph): Buffer {
  const ports = (field: number, shapes: Graph["inputs"]) =>
    Object.entries(shapes).map(([name, shape]) => {
      const sides = shape.map((side) => nested(1, whole(1, side)));
      return nested(field, nested(1, name), nested(2, nested(1, whole(1, FLOAT), nested(2, ...sides))));
    });
  const tensors = Object.entries(weights).map(([name, { shape, values = [], file }]) => {
    const data = file
      ? [nested(13, nested(1, "location"), nested(2, file)), whole(14, EXTERNAL)]
      : [nested(9, new Uint8Array(Float32Array.from(values).buffer))];
    return nested(5, ...shape.map((side) => whole(1, side)), whole(2, FLOAT), nested(8, name), ...data);
  });
  const steps = nodes.map(([operator, from, to]) =>
    nested(1, ...from.map((name) => nested(1, name)), nested(2, to), nested(4, operator)),
  );
  const graph = nested(7, ...steps, nested(2, "policy"), ...tensors, ...ports(11, inputs), ...ports(12, outputs));
  return Buffer.concat([whole(1, 8), graph, nested(8, whole(2, 17))]);
}
