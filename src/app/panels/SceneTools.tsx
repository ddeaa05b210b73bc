import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp } from "lucide-react";
import { IconButton } from "../controls/IconButton.tsx";
import { Segments } from "../controls/Segments.tsx";
import { Term } from "../controls/Term.tsx";
import { shoveAlongHeading } from "../run/actions.ts";
import { useStore } from "../store.ts";

const VIEWS = [
  ["orbit", "3/4"],
  ["side", "Side"],
  ["front", "Front"],
  ["top", "Top"],
] as const;

/** N. Sideways there is less room before the legs cross. */
const SHOVES = [
  { icon: ArrowUp, way: "forward", force: [200, 0] },
  { icon: ArrowDown, way: "backward", force: [-200, 0] },
  { icon: ArrowLeft, way: "to its left", force: [0, 50] },
  { icon: ArrowRight, way: "to its right", force: [0, -50] },
];

export function SceneTools() {
  const { view } = useStore((state) => state.camera);
  return (
    <div className="scene-tools">
      <Segments
        label="View"
        options={VIEWS}
        value={view}
        onChange={(view) => useStore.setState({ camera: { view } })}
      />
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
