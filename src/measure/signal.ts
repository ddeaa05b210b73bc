// A signal is one number in every frame of a run, by which it can be plotted and exported.
import { turned, type XY } from "../math/vectors.ts";
import type { Measured } from "./snapshot.ts";

export interface Signal<Seen = Measured> {
  unit: string;
  about: string;
  /** It jumps at a landing, so it is not interpolated across one. */
  jumps?: boolean;
  /** It is NaN in the reduced model. */
  fullOnly?: boolean;
  read: (seen: Seen) => number;
}

type Make = <Seen = Measured>(unit: string, about: string, read: (seen: Seen) => number) => Signal<Seen>;

export const smooth: Make = (unit, about, read) => ({ unit, about, read });
export const jumping: Make = (unit, about, read) => ({ unit, about, read, jumps: true });

export const fullOnly = <Table extends Record<string, object>>(table: Table): Table =>
  Object.fromEntries(Object.entries(table).map(([name, signal]) => [name, { ...signal, fullOnly: true }])) as Table;

/** One signal for each coordinate of a vector, next to each other in the frame. */
export function vector<Name extends string, Axis extends string>(
  name: Name,
  axes: readonly Axis[],
  unit: string,
  about: string,
  read: (seen: Measured) => Float64Array,
) {
  const entries = axes.map((axis, i) => [
    `${name}.${axis}`,
    smooth(unit, `${about}: ${axis}`, (seen) => read(seen)[i]),
  ]);
  return Object.fromEntries(entries) as Record<`${Name}.${Axis}`, Signal>;
}

export const MOMENTUM = "kg·m²/s";

const along: XY = { x: 0, y: 0 };

/** A world vector, along and across the support foot. The result is reused. */
export const toHeading = ({ gait }: Measured, x: number, y: number): XY =>
  turned(x, y, -gait.state.present.heading, along);

/** The angular momentum that goes with a velocity of the pendulum, about one of the support foot's axes. */
export const momentumAbout =
  <Seen extends Measured>(name: "Lx" | "Ly", velocity: (seen: Seen, axis: "x" | "y") => number) =>
  (seen: Seen): number => {
    const { mass, height } = seen.gait.state.present;
    const { x, y } = toHeading(seen, velocity(seen, "x"), velocity(seen, "y"));
    return name === "Ly" ? mass * height * x : -(mass * height) * y;
  };

/** On the deck, what lies that far from the support foot. */
export const fromFoot = ({ pendulum }: Measured, axis: "x" | "y", length: number): number =>
  pendulum.place[axis] - pendulum[axis].offset + length;
