// Which of a network's inputs take the observation, which carry its memory, and which output is the action.
import { InputError, quote } from "../../scenario/errors.ts";
import type { Binding } from "./binding.ts";
import type { PolicyDescription } from "./description.ts";

/** An input or an output. A free dimension counts as 1. */
export interface Port {
  name: string;
  type: string;
  shape: number[];
}

export interface Ports {
  inputs: Port[];
  outputs: Port[];
}

export interface Wiring {
  observed: Port[];
  action: Port;
  /** A recurrent network's state: each of these inputs is given what that output gave last, and zeros at first. */
  carried: [input: Port, output: Port][];
  /** True for the first call alone. */
  starts: Port[];
}

export const lengthOf = ({ shape }: Port): number => shape.reduce((length, side) => length * side, 1);

const stemOf = ({ name }: Port) =>
  name
    .toLowerCase()
    .replace(/(?<![a-z])(in|out|input|output|next|new|prev|last)(?![a-z])|[_,. ]|(?<=^[hc])_?[0n]$/g, "");

export function wiringOf(
  { inputs, outputs }: Ports,
  given: Pick<PolicyDescription, "observations" | "output"> | null,
): Wiring {
  const places = [...new Set(given?.observations.flatMap(({ input }) => input ?? []))].sort((a, b) => a - b);
  const named = Math.max(
    0,
    inputs.findIndex(({ name }) => /^(obs|policy$)/i.test(name)),
  );
  const observed = (places.length ? places : [named]).map((place) => inputs[place]);
  const action =
    outputs[
      given?.output ??
        Math.max(
          0,
          outputs.findIndex(({ name }) => /actions?$/i.test(name)),
        )
    ];
  if (!action || !observed.every(Boolean))
    throw new InputError(
      `The network has ${inputs.length} inputs and ${outputs.length} outputs, which is fewer than are named`,
    );
  const free = outputs.filter((port) => port !== action);
  const others = inputs.filter((port) => !observed.includes(port));
  const carried = others
    .filter(({ type }) => type !== "bool")
    .map((input): [Port, Port] => {
      const fitting = free.filter((output) => lengthOf(output) === lengthOf(input) && output.type === input.type);
      const output = fitting.find((one) => stemOf(one) === stemOf(input)) ?? fitting[0];
      if (!output)
        throw new InputError(
          `The network's input ${quote(input.name)}, of ${lengthOf(input)}, is neither its observation nor a state that it gives back`,
        );
      return [input, free.splice(free.indexOf(output), 1)[0]];
    });
  const odd = [...observed, action, ...carried.flat()].find(({ type }) => type !== "float32");
  if (odd) throw new InputError(`The network's ${quote(odd.name)} is ${odd.type}; export it with 32-bit floats`);
  return { observed, action, carried, starts: others.filter(({ type }) => type === "bool") };
}

export function checkSizes({ observed, action }: Wiring, { terms, joints }: Binding): void {
  if (lengthOf(action) !== joints.length)
    throw new InputError(
      `The network gives ${lengthOf(action)} actions, and there are ${joints.length} joints for them; list its joints`,
    );
  const places = [...new Set(terms.map(({ input = 0 }) => input))].sort((a, b) => a - b);
  for (const [i, port] of observed.entries()) {
    const own = terms.filter(({ input = 0 }) => input === places[i]);
    const size = own.reduce((sum, { width, ages }) => sum + width * ages.length, 0);
    const parts = own.map(({ term, width, ages }) => `${term} ${width}${ages.length > 1 ? ` × ${ages.length}` : ""}`);
    if (size !== lengthOf(port))
      throw new InputError(
        `The network takes ${lengthOf(port)} inputs, and the observations make ${size}: ${parts.join(", ")}`,
      );
  }
}
