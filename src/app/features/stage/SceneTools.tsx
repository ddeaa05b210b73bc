import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, DraftingCompass } from "lucide-react";
import { usePlayground, useView } from "../../kit/context.ts";
import { IconButton } from "../../kit/controls/IconButton.tsx";
import { Segments } from "../../kit/controls/Segments.tsx";
import { Term } from "../../kit/controls/Term.tsx";

const PLANES = [
  ["side", "Side"],
  ["front", "Front"],
  ["top", "Top"],
] as const;

const NO_WEBGL = "The 3D view needs WebGL 2, which this browser is not offering, so the diagram takes its place.";

/** N. Sideways there is less room before the legs cross. */
const SHOVES = [
  { icon: ArrowUp, way: "forward", force: [200, 0] },
  { icon: ArrowDown, way: "backward", force: [-200, 0] },
  { icon: ArrowLeft, way: "to its left", force: [0, 50] },
  { icon: ArrowRight, way: "to its right", force: [0, -50] },
];

export function SceneTools() {
  const { view, commands } = usePlayground();
  const viewpoint = useView(({ camera }) => camera.view);
  const hasWebGL = useView((state) => state.hasWebGL);
  const diagram = useView((state) => state.diagram) || !hasWebGL;
  return (
    <div className="scene-tools">
      <Segments
        label="View"
        options={[["orbit", diagram ? "All" : "3/4"] as const, ...PLANES]}
        value={viewpoint}
        onChange={view.lookFrom}
      >
        <button
          type="button"
          className="diagram-choice"
          aria-label="Diagram"
          aria-pressed={diagram}
          title={hasWebGL ? "A line drawing in place of the 3D view" : NO_WEBGL}
          onClick={() => (hasWebGL ? view.showDiagram(!diagram) : view.notify("info", NO_WEBGL))}
        >
          <DraftingCompass size={15} aria-hidden />
          <span>Diagram</span>
        </button>
      </Segments>
      <fieldset className="shoves" aria-label="Shove">
        <Term help="A push for 0.1 s: 200 N along the robot's heading, or 50 N across it. You can also drag on the robot.">
          Shove
        </Term>
        {SHOVES.map(({ icon, way, force: [forward, left] }) => (
          <IconButton
            key={way}
            icon={icon}
            label={`Shove ${way}`}
            onClick={() => commands.shoveAlongHeading(forward, left)}
          />
        ))}
      </fieldset>
    </div>
  );
}
