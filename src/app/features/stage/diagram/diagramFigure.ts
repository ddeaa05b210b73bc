import { Matrix4, Vector3 } from "three";
import { wrapAngle } from "../../../../math/scalars.ts";
import { AT } from "../../../../simulation/signals.ts";
import type { Box, Figure, Pen } from "../../../kit/plots/pen.ts";
import { textWidth } from "../../../kit/plots/textWidth.ts";
import type { Track } from "../../../player/Track.ts";
import type { Playground } from "../../../playground/Playground.ts";
import type { ViewState } from "../../../playground/View.ts";
import { focus, moveFocus } from "../focus.ts";
import { LANE_WIDTH, laneMatrix, WRAPS, wrapped } from "../lanes.ts";
import { drawOverlays } from "../overlays/drawOverlays.ts";
import { riseOf, statureIn } from "../stature.ts";
import { arrange, STANDING_HEIGHT } from "./arrangement.ts";
import { drawMarkings, drawPlan, drawRuler, drawSection, RULER, SLAB } from "./deckDrawing.ts";
import { DIMENSION_ROW, drawDimensions } from "./dimensions.ts";
import { FlatSketch } from "./FlatSketch.ts";
import { Pane } from "./Pane.ts";
import { drawRobot } from "./robotOutline.ts";

const TITLES = { side: "Side", front: "Front", top: "Top" };
/** px. Paper that is lower than the last has no room for a ruler. */
const GUTTER = 6;
const NAME_ROW = 16;
const LEAST_FOR_RULER = 330;
/** A name is this far above its robot's CoM, m, or beside it from above. */
const NAME_RISE = { side: 0.68, front: 0.68, top: 0.44 };

/** The heading jumps at each landing, so the views follow its mean over the last second. */
function steadyHeading({ history, time, frame }: Track): number {
  const present = frame[AT.heading];
  const lags = Array.from({ length: 30 }, (_, i) => wrapAngle(history.valueAt(time - i / 30, AT.heading) - present));
  return present + lags.reduce((sum, lag) => sum + lag) / lags.length || 0;
}

const hasRuler = ({ height }: Box) => height >= LEAST_FOR_RULER;

const roomUnderDeck = (paper: Box, { labels }: Framing) =>
  SLAB + (labels ? 2.5 : 0.5) * DIMENSION_ROW + (hasRuler(paper) ? RULER + 8 : 0);

/** `zoom` is over the largest drawing that fits. */
type Framing = ViewState["camera"] & { zoom: number; labels: boolean };

function chosenIn({ view }: Playground): Framing {
  const { camera, overlays } = view.getState();
  return { ...camera, zoom: 1, labels: overlays.labels === true };
}

/** The views of the present moment that go on that paper. */
export function panesIn(paper: Box, playground: Playground, camera = chosenIn(playground)): Pane[] {
  const { player } = playground;
  const [{ run, other }, stature] = [player, statureIn(player)];
  const under = roomUnderDeck(paper, camera);
  const margins = under + (other ? NAME_ROW : 0);
  const plane = camera.view === "orbit" ? null : camera.view;
  const { scale: digits, places } = arrange(paper, plane, { lanes: other ? LANE_WIDTH / stature : 0, margins });
  const scale = Math.min((camera.zoom * digits) / stature, paper.width / camera.breadth);
  const heading = steadyHeading(run);
  moveFocus(run);
  return places.map(({ plane, box: whole }) => {
    const box = { ...whole, left: whole.left + GUTTER, width: whole.width - 2 * GUTTER };
    const spare = box.height - margins - STANDING_HEIGHT * stature * scale;
    const y = box.top + (plane === "top" ? box.height / 2 : box.height - under - spare / 2);
    return new Pane(plane, box, scale, heading, focus.clone(), { x: box.left + box.width / 2, y });
  });
}

/** Says where a compared robot really is, if it has been moved to stay in the picture. */
function withTruePlace(name: string, track: Track, run: Track, { plane }: Pane): string {
  const moved = wrapped(track, run, WRAPS.diagram, plane === "front" ? "y" : "x");
  const way = (plane === "front" ? ["left", "right"] : ["ahead", "behind"])[moved > 0 ? 0 : 1];
  return moved ? `${name} (+${Math.abs(moved)} m ${way})` : name;
}

function drawName(pen: Pen, pane: Pane, track: Track, lane: Matrix4, name: string, isMain: boolean): void {
  const [x, y] = pane.place(new Vector3().fromArray(track.frame, AT["com.x"]).applyMatrix4(lane));
  // From the side, one robot is behind the other.
  const above =
    y - riseOf(track.robot, NAME_RISE[pane.plane]) * pane.scale - (pane.plane === "side" && !isMain ? NAME_ROW : 0);
  // A saved figure may be shown in a wider font.
  const half = 0.58 * textWidth(name, { bold: true });
  const { left, width } = pane.box;
  pen.text(name, Math.max(left + half, Math.min(x, left + width - half)), above, {
    colour: isMain ? pen.colours.accent : pen.colours.other,
    align: "center",
    bold: true,
  });
}

function drawPane(pen: Pen, pane: Pane, ruler: number | null, labels: boolean, playground: Playground): void {
  const [{ colours }, { run, other, names, shown }] = [pen, playground.player];
  const lanes = shown
    .map((track) => ({
      track,
      lane: laneMatrix(new Matrix4(), track, run, other !== null, WRAPS.diagram),
      ownColour: track === run ? undefined : colours.other,
    }))
    .reverse();
  (pane.plane === "top" ? drawPlan : drawSection)(pen, pane, run);
  for (const { track, lane, ownColour } of lanes) {
    drawRobot(pen, pane, track, lane, playground.robots, ownColour);
    drawMarkings(pen, pane, track, lane, ownColour);
    const sketch = new FlatSketch(pen, pane, lane, ownColour);
    if (track === run && pane.plane !== "top" && labels) drawDimensions(pen, pane, track, lane);
    drawOverlays(sketch, track, playground);
    sketch.finish();
    if (names)
      drawName(pen, pane, track, lane, ownColour ? withTruePlace(names[1], track, run, pane) : names[0], track === run);
  }
  if (ruler !== null && pane.plane !== "top") drawRuler(pen, pane, pane.at.y + ruler - RULER);
}

export const diagramFigure: Figure = (pen, paper, playground) => {
  if (playground.player.run.history.isEmpty) return;
  const framing = chosenIn(playground);
  const panes = panesIn(paper, playground, framing);
  for (const pane of panes) {
    pen.within(pane.box, () =>
      drawPane(pen, pane, hasRuler(paper) ? roomUnderDeck(paper, framing) : null, framing.labels, playground),
    );
    if (panes.length > 1)
      pen.text(TITLES[pane.plane], pane.box.left + 6, pane.box.top + 11, { colour: pen.colours.muted, bold: true });
  }
};

/** The robot alone, at about the size that the 3D view will give it. */
export const openingFigure: Figure = (pen, paper, playground) => {
  if (playground.player.run.history.isEmpty) return;
  const [pane] = panesIn(paper, playground, { view: "side", breadth: 0, zoom: 0.77, labels: false });
  drawPane(pen, pane, null, false, playground);
};
