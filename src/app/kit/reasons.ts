/** The parts of a step, in the order in which they are laid head to tail. */
export const REASONS = [
  { part: "offset", name: "To under the CoM", colour: "muted" },
  { part: "momentum", name: "Catch the present momentum", colour: "predicted" },
  { part: "goal", name: "Reach the desired momentum", colour: "desired" },
  { part: "deck", name: "Meet the deck's coming motion", colour: "deck" },
] as const;
