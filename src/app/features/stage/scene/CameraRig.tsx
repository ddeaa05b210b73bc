import { useFrame, useThree } from "@react-three/fiber";
import { useEffect, useMemo, useRef } from "react";
import { type PerspectiveCamera, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { DEGREE, lerp, wrapAngle } from "../../../../math/scalars.ts";
import { AT } from "../../../../simulation/signals.ts";
import { prefersStillness } from "../../../browser/surroundings.ts";
import { usePlayground, useView } from "../../../kit/context.ts";
import type { Viewpoint } from "../../../playground/View.ts";
import { lanesOf } from "../lanes.ts";
import { statureIn } from "../stature.ts";

/** Around the robot from straight ahead and above the horizon, in degrees; the distance in m. */
const VIEWS: Record<Viewpoint, { bearing: number; elevation: number; distance: number }> = {
  orbit: { bearing: -52, elevation: 11, distance: 4.7 },
  side: { bearing: -90, elevation: 4, distance: 4.7 },
  front: { bearing: 0, elevation: 5, distance: 4.7 },
  top: { bearing: -90, elevation: 89, distance: 5.2 },
};
/** With two robots: how much farther off it is, and its three-quarter bearing while both walk and once one is down, in degrees. */
const FOR_TWO = { distance: 1.2, bearings: [-40, -20] };
/** The view is at least this much broader than the robots, m. */
const MARGIN = 0.7;
/** Of the point that it looks at, m. This and the distances are for Digit. */
const TARGET_HEIGHT = 0.72;
/** In a view that is lower than this, px, it looks higher, so that two robots' names stay clear of the buttons. */
const LOW_VIEW = { below: 340, targetHeight: 1.05 };
/** How fast the camera closes on a view, 1/s. */
const GLIDE_RATE = 7;

const offset = new Vector3();

/** Orbits the focus. A named view turns with the robot, until the person moves the camera. */
export function CameraRig() {
  const { camera, gl, set, invalidate } = useThree();
  const { player, view } = usePlayground();
  const chosen = useView((state) => state.camera);
  const left = useRef<typeof chosen>(null);
  const placed = useRef(false);
  const controls = useMemo(() => new OrbitControls(camera), [camera]);

  useEffect(() => {
    Object.assign(controls, { enablePan: false, minDistance: 0.5, maxDistance: 25, maxPolarAngle: 93 * DEGREE });
    controls.connect(gl.domElement);
    const takeOver = () => {
      left.current = view.getState().camera;
    };
    const show = () => invalidate();
    controls.addEventListener("start", takeOver);
    controls.addEventListener("change", show);
    set({ controls });
    return () => {
      controls.removeEventListener("start", takeOver);
      controls.removeEventListener("change", show);
      controls.dispose();
    };
  }, [controls, gl, set, invalidate, view]);

  useFrame(({ size }, elapsed) => {
    const [stature, { target }] = [statureIn(player), controls];
    const height = stature * (player.other && size.height < LOW_VIEW.below ? LOW_VIEW.targetHeight : TARGET_HEIGHT);
    if (target.z !== height) {
      // Another robot is framed at once.
      target.z = height;
      left.current = null;
      placed.current = false;
    }
    if (left.current === chosen) return;
    const goal = VIEWS[chosen.view];
    // The three-quarter view keeps its bearing in the world, so that a turn can be seen.
    const heading = chosen.view === "orbit" ? 0 : player.run.frame[AT.heading];
    const share = placed.current && !prefersStillness() ? 1 - Math.exp(-GLIDE_RATE * Math.min(elapsed, 0.1)) : 1;
    placed.current = true;
    offset.subVectors(camera.position, target);
    const from = Math.atan2(offset.y, offset.x);
    const { fallen, breadth } = lanesOf(player);
    const isOblique = player.other && chosen.view === "orbit";
    const wanted = isOblique ? lerp(FOR_TWO.bearings[0], FOR_TWO.bearings[1], fallen) : goal.bearing;
    const bearing = from + share * wrapAngle(wanted * DEGREE + heading - from);
    const elevation = lerp(Math.asin(offset.z / offset.length()), goal.elevation * DEGREE, share);
    const { fov, aspect } = camera as PerspectiveCamera;
    const toFit = Math.max(chosen.breadth, breadth && breadth + MARGIN) / (2 * aspect * Math.tan((fov * DEGREE) / 2));
    const usual = stature * goal.distance * (player.other ? FOR_TWO.distance : 1);
    const distance = lerp(offset.length(), Math.max(usual, toFit), share);
    offset.set(Math.cos(bearing), Math.sin(bearing), Math.tan(elevation)).setLength(distance);
    camera.position.addVectors(target, offset);
    controls.update();
  });
  return null;
}
