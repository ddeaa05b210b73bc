import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import { type Mesh, Vector3 } from "three";
import { SIDES, type Side } from "../../../digit/body.ts";
import { AT } from "../../../simulation/signals.ts";
import type { Track } from "../../run/Track.ts";
import { usePalette } from "../../theme.ts";
import { useOwned } from "../useOwned.ts";
import { Arrow } from "./Arrow.ts";

/** The robot's weight is drawn about 0.45 m long, and an impact no longer than a leg. */
const METRES_PER_NEWTON = 0.001;
const LONGEST = 0.9;

const force = new Vector3();

function Contact({ track, side }: { track: Track; side: Side }) {
  const arrow = useOwned(() => new Arrow(0.009, true));
  const centre = useRef<Mesh>(null);
  const colours = usePalette();
  useFrame(() => {
    if (!centre.current) return;
    const { position } = centre.current;
    position.fromArray(track.frame, AT[`${side}Pressure.x`]);
    force.fromArray(track.frame, AT[`${side}Force.x`]).multiplyScalar(METRES_PER_NEWTON).clampLength(0, LONGEST);
    arrow.show(position, force, colours[side]);
    centre.current.visible = arrow.visible &&= Number.isFinite(position.x);
  });
  return (
    <>
      <primitive object={arrow} />
      <mesh ref={centre} visible={false} renderOrder={4}>
        <sphereGeometry args={[0.014, 12, 8]} />
        <meshBasicMaterial color={colours.ink} depthTest={false} transparent toneMapped={false} />
      </mesh>
    </>
  );
}

/** The deck's force on each foot, from its centre of pressure. */
export const Contacts = ({ track }: { track: Track }) =>
  SIDES.map((side) => <Contact key={side} track={track} side={side} />);
