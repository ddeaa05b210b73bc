// The ways in which files lay out their axes. Sea Legs has x forward, y to the left and z up.

export type Letter = "x" | "y" | "z";
export const LETTERS = ["x", "y", "z"] as const;

interface Convention {
  title: string;
  /** For each of our axes, the file's axis that lies along it, and which way that points. */
  along: Record<Letter, readonly [Letter, 1 | -1]>;
}

export const CONVENTIONS = {
  "z-up": { title: "x forward, y left, z up", along: { x: ["x", 1], y: ["y", 1], z: ["z", 1] } },
  marine: { title: "x forward, y to starboard, z down", along: { x: ["x", 1], y: ["y", -1], z: ["z", -1] } },
  "y-up": { title: "x forward, y up, z right", along: { x: ["x", 1], y: ["z", -1], z: ["y", 1] } },
} as const satisfies Record<string, Convention>;

export type Axes = keyof typeof CONVENTIONS;
export const AXES = Object.keys(CONVENTIONS) as Axes[];

/** A vector of the file's, in our axes. */
export const inOurAxes = (axes: Axes, vector: ArrayLike<number>): number[] =>
  LETTERS.map((letter) => {
    const [source, sign] = CONVENTIONS[axes].along[letter];
    return sign * vector[LETTERS.indexOf(source)];
  });
