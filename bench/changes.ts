import { simulate } from "../src/simulation/simulate.ts";
import { type Figure, timed } from "./report.ts";

const withChanges = (count: number) => ({
  changes: Array.from({ length: count }, (_, i) => ({
    time: (20 * i) / count,
    set: { "sway.x.0.amplitude": 0.02 + 0.01 * Math.sin(i), "sway.x.0.period": 3 + Math.cos(i) },
  })),
});

/** The most changes that a scenario may have, all of them to the sway, and a quarter of that. */
export async function changes(): Promise<Figure[]> {
  const [few, most] = [
    await timed(() => simulate(withChanges(2500)), 1),
    await timed(() => simulate(withChanges(10_000)), 1),
  ];
  return [
    { name: "10,000 changes of sway in 20 s", value: most, unit: "s" },
    { name: "  over 2,500 of them, where 4 is linear", value: most / few, unit: "×", atMost: 5 },
  ];
}
