import type { Quat } from "../math/vectors.ts";

type Attributes = Record<string, string | number | boolean | Iterable<number> | undefined>;

/** One XML element. A list becomes numbers with spaces between, and an undefined attribute is left out. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${typeof value === "object" ? [...value].join(" ") : value}"`);
  return `<${name}${written.join("")}>${children.join("\n")}</${name}>`;
}

/** MuJoCo puts a quaternion's w first. */
export const wFirst = ([x, y, z, w]: Quat): number[] => [w, x, y, z];
