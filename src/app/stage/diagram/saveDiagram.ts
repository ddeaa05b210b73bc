import type { LegendEntry } from "../../plots/legend.ts";
import { feetLegend } from "../../plots/runLegend.ts";
import { saveSvg } from "../../plots/slide.ts";
import { runName } from "../../sharing/download.ts";
import { useStore } from "../../store.ts";
import { palette } from "../../theme.ts";
import { diagramFigure } from "./diagramFigure.ts";

const VIEWS = { orbit: "", side: ", from the side", front: ", from the front", top: ", from above" };

function legend(): LegendEntry[] {
  const [colours, { overlays, scenario }] = [palette(), useStore.getState()];
  const entries: [boolean, LegendEntry][] = [
    [overlays.plan, { label: "planned step", colour: colours.predicted }],
    [true, { label: overlays.deckVelocity ? "deck and its velocity" : "deck", colour: colours.deck }],
    [overlays.pushes && scenario.pushes.length > 0, { label: "push", colour: colours.push }],
  ];
  return [...feetLegend(), ...entries.flatMap(([isShown, entry]) => (isShown ? entry : []))];
}

export function saveDiagram(): void {
  const { view } = useStore.getState().camera;
  saveSvg({
    name: `${runName()} diagram`,
    title: `Digit on the deck${VIEWS[view]}`,
    figure: diagramFigure,
    legend,
    page: { left: 0, top: 0, width: view === "orbit" ? 960 : 640, height: 540 },
  });
}
