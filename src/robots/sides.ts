export type Side = "left" | "right";
export const SIDES = ["left", "right"] as const;
export const otherSide = (side: Side): Side => (side === "left" ? "right" : "left");
/** The sign of y on that side of the robot. */
export const sideSign = (side: Side): 1 | -1 => (side === "left" ? 1 : -1);

export const perSide = <Value>(create: (side: Side) => Value): Record<Side, Value> => ({
  left: create("left"),
  right: create("right"),
});
