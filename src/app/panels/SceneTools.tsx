import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, DraftingCompass } from "lucide-react";
import { IconButton } from "../controls/IconButton.tsx";
import { Segments } from "../controls/Segments.tsx";
import { Term } from "../controls/Term.tsx";
import { shoveAlongHeading } from "../run/actions.ts";
import { notify, useStore } from "../store.ts";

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
  const { view } = useStore((state) => state.camera);
  const hasWebGL = useStore((state) => state.hasWebGL);
  const diagram = useStore((state) => state.diagram) || !hasWebGL;
  return (
    <div className="scene-tools">
      <Segments
        label="View"
        options={[["orbit", diagram ? "All" : "3/4"] as const, ...PLANES]}
        value={view}
        onChange={(view) => useStore.setState({ camera: { view } })}
      >
        <button
          type="button"
          className="diagram-choice"
          aria-label="Diagram"
          aria-pressed={diagram}
          title={hasWebGL ? "A line drawing in place of the 3D view" : NO_WEBGL}
          onClick={() => (hasWebGL ? useStore.setState({ diagram: !diagram }) : notify("info", NO_WEBGL))}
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
          <IconButton key={way} icon={icon} label={`Shove ${way}`} onClick={() => shoveAlongHeading(forward, left)} />
        ))}
      </fieldset>
    </div>
  );
}
