import { useFrame } from "@react-three/fiber";
import { Vector3 } from "three";
import { ANKLE_HEIGHT } from "../../../digit/leg.ts";
import { turned } from "../../../math/vectors.ts";
import { ankleAt, supportIn } from "../../../simulation/frames.ts";
import { AT } from "../../../simulation/signals.ts";
import { REASONS } from "../../debugger/reasons.ts";
import type { Track } from "../../run/Track.ts";
import { useStore } from "../../store.ts";
import { palette } from "../../theme.ts";
import { useOwned } from "../useOwned.ts";
import { Arrow } from "./Arrow.ts";

/** Each arrow lies this much lower than the one before, m, so that one that doubles back can be seen. */
const RISE = 0.025;

const tail = new Vector3();
const vector = new Vector3();

function Reason({ track, order }: { track: Track; order: number }) {
  const arrow = useOwned(() => new Arrow(0.007, true));
  useFrame(() => {
    const { frame } = track;
    const { selectedStep } = useStore.getState();
    const reasons = selectedStep === frame[AT.step] ? track.landing(selectedStep)?.reasons : null;
    arrow.visible = false;
    if (!reasons) return;
    tail.fromArray(frame, ankleAt(supportIn(frame))).z += RISE * (REASONS.length - 1 - order) - ANKLE_HEIGHT;
    vector.set(0, 0, 0);
    for (const { part } of REASONS.slice(0, order + 1)) {
      tail.add(vector);
      turned(reasons[part].x, reasons[part].y, frame[AT.heading], vector);
    }
    arrow.show(tail, vector, palette()[REASONS[order].colour]);
  });
  return <primitive object={arrow} />;
}

/** The parts of the selected step, head to tail from the support foot to the foothold. */
export const StepReasons = ({ track }: { track: Track }) =>
  REASONS.map(({ part }, order) => <Reason key={part} track={track} order={order} />);
