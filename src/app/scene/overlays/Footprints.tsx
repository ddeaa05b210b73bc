import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import { Color, InstancedMesh, MeshStandardMaterial, Object3D, ShapeGeometry } from "three";
import { otherSide } from "../../../digit/body.ts";
import { lerp } from "../../../math/scalars.ts";
import { AT } from "../../../simulation/signals.ts";
import type { Track } from "../../run/Track.ts";
import { useStore } from "../../store.ts";
import { palette } from "../../theme.ts";
import { useOwned } from "../useOwned.ts";
import { PLANK_COLOUR } from "../world/planks.ts";
import { soleShape } from "./soleShape.ts";

const COUNT = 40;
/** Each print is painted over a pale rim, so that it stands out from those that it overlaps. */
const LAYERS = [
  { scale: [1.03, 1.09], faded: 0.92 },
  { scale: [0.98, 0.94], faded: 0.1 },
];

const print = new Object3D();
const colour = new Color();
const planks = new Color();

/** Where the feet have landed, in the deck's frame. The older ones fade into the planks. */
export function Footprints({ track }: { track: Track }) {
  const shape = useOwned(() => new ShapeGeometry(soleShape(), 4));
  const paint = useOwned(() => new MeshStandardMaterial({ roughness: 0.9, transparent: true, depthWrite: false }));
  const mesh = useOwned(() => {
    const mesh = new InstancedMesh(shape, paint, COUNT * LAYERS.length);
    mesh.setColorAt(0, colour);
    return mesh;
  });
  const drawn = useRef<unknown[]>([]);
  useFrame(() => {
    const steps = track.recentSteps(COUNT);
    if (steps.at(-1) === drawn.current[0] && palette() === drawn.current[1]) return;
    drawn.current = [steps.at(-1), palette()];
    planks.set(PLANK_COLOUR[useStore.getState().theme]);
    // Relative to the robot, so that they stay precise far from the origin.
    mesh.position.set(track.frame[AT["place.x"]], track.frame[AT["place.y"]], 0);
    mesh.count = 0;
    for (const [i, { foothold, footYaw, support }] of steps.entries()) {
      print.position.set(foothold.x, foothold.y, 0.001).sub(mesh.position);
      print.rotation.z = footYaw;
      for (const { scale, faded } of LAYERS) {
        print.scale.set(scale[0], scale[1], 1);
        print.updateMatrix();
        colour.set(palette()[otherSide(support)]).lerp(planks, lerp(faded, 1, (steps.length - i) / COUNT));
        mesh.setMatrixAt(mesh.count, print.matrix);
        mesh.setColorAt(mesh.count++, colour);
      }
    }
    mesh.instanceMatrix.needsUpdate = true;
    if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
  });
  return <primitive object={mesh} frustumCulled={false} renderOrder={1} receiveShadow />;
}
