import { runNames } from "../run/names.ts";
import { palette } from "../theme.ts";
import type { LegendEntry } from "./legend.ts";

/** For a figure that draws the main run in the colours of its feet. */
export function feetLegend(): LegendEntry[] {
  const [{ left, right, other }, names] = [palette(), runNames()];
  const of = names ? `${names[0]}, ` : "";
  return [
    { label: `${of}left foot`, colour: left },
    { label: `${of}right foot`, colour: right },
    ...(names ? [{ label: names[1], colour: other }] : []),
  ];
}

/** For a figure that draws the main run in ink. Alone, it needs none. */
export function runsLegend(): LegendEntry[] {
  const { ink, other } = palette();
  return (runNames() ?? []).map((label, i) => ({ label, colour: i ? other : ink }));
}
