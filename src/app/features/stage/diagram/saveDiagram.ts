import { runName } from "../../../kit/naming.ts";
import type { LegendEntry } from "../../../kit/plots/legend.ts";
import { feetLegend } from "../../../kit/plots/runLegend.ts";
import { saveSvg } from "../../../kit/plots/slide.ts";
import type { Palette } from "../../../kit/theme.ts";
import type { Playground } from "../../../playground/Playground.ts";
import { diagramFigure } from "./diagramFigure.ts";

const VIEWS = { orbit: "", side: ", from the side", front: ", from the front", top: ", from above" };

function legend(colours: Palette, { view, player }: Playground): LegendEntry[] {
  const { overlays } = view.getState();
  const entries: [boolean, LegendEntry][] = [
    [overlays.plan, { label: "planned step", colour: colours.predicted }],
    [true, { label: overlays.deckVelocity ? "deck and its velocity" : "deck", colour: colours.deck }],
    [overlays.pushes && player.run.pushes.length > 0, { label: "push", colour: colours.push }],
  ];
  return [...feetLegend(colours, player), ...entries.flatMap(([isShown, entry]) => (isShown ? entry : []))];
}

export function saveDiagram(playground: Playground): void {
  const { view } = playground.view.getState().camera;
  saveSvg(
    {
      name: `${runName(playground)} diagram`,
      title: `Digit on the deck${VIEWS[view]}`,
      figure: diagramFigure,
      legend,
      page: { left: 0, top: 0, width: view === "orbit" ? 960 : 640, height: 540 },
    },
    playground,
  );
}
