import { useFrame } from "@react-three/fiber";
import { type ReactNode, useRef } from "react";
import { type Group, Matrix4, Object3D } from "three";
import { AT } from "../../simulation/signals.ts";
import { comparedRun, other, run } from "../run/playback.ts";
import type { Track } from "../run/Track.ts";
import { useStore } from "../store.ts";
import { placeOnDeck } from "./deckFrame.ts";
import { smoothed } from "./focus.ts";
import { DeckVelocity, PushArrow } from "./overlays/arrows.tsx";
import { Contacts } from "./overlays/Contacts.tsx";
import { Footprints } from "./overlays/Footprints.tsx";
import { PlannedStep } from "./overlays/PlannedStep.tsx";
import { Pendulum, Trail } from "./overlays/pendulum.tsx";
import { StepReasons } from "./overlays/StepReasons.tsx";
import { Robot } from "./Robot.tsx";
import { Treadmill } from "./world/Treadmill.tsx";
import { Walkway } from "./world/Walkway.tsx";

const COMPARED_SHELL = "#c4679f";
/** Two robots walk this far apart, m. */
const LANE_WIDTH = 1.2;
/** The second is moved back by whole multiples of these, m, when it would otherwise leave the picture. */
const WRAP = { x: 3, y: 1 };

const mainDeck = new Object3D();
const shift = new Matrix4();

/** One robot with all that belongs to it. In a comparison each has a lane of the first one's deck. */
export function Lane({ track, children }: { track: Track; children?: ReactNode }) {
  const lane = useRef<Group>(null);
  const deck = useRef<Group>(null);
  const overlays = useStore((state) => state.overlays);
  const onTreadmill = useStore(({ scenario }) => scenario.deck.kind === "treadmill");
  const isMain = track === run;
  useFrame(() => {
    if (!lane.current || !deck.current) return;
    lane.current.visible = isMain || comparedRun() === track;
    const wrap = (axis: "x" | "y") => {
      const lead = smoothed(track, AT[`place.${axis}`]) - smoothed(run, AT[`place.${axis}`]);
      return WRAP[axis] * Math.round(lead / WRAP[axis]);
    };
    if (isMain) shift.makeTranslation(0, other ? -LANE_WIDTH / 2 : 0, 0);
    else shift.makeTranslation(-wrap("x"), LANE_WIDTH / 2 - wrap("y"), 0);
    placeOnDeck(mainDeck, run.frame);
    placeOnDeck(deck.current, track.frame);
    mainDeck.updateMatrix();
    deck.current.updateMatrix();
    lane.current.matrix.copy(deck.current.matrix).invert().premultiply(shift).premultiply(mainDeck.matrix);
  });
  return (
    <group ref={lane} matrixAutoUpdate={false}>
      <group ref={deck}>
        {onTreadmill && <Treadmill />}
        <Walkway track={track} />
        <Footprints track={track} />
        {overlays.plan && <PlannedStep track={track} />}
        {isMain && overlays.deckVelocity && <DeckVelocity track={track} />}
      </group>
      <Robot track={track} shell={isMain ? undefined : COMPARED_SHELL} />
      {overlays.pendulum && <Pendulum track={track} />}
      {overlays.trail && <Trail track={track} />}
      {overlays.pushes && <PushArrow track={track} />}
      {overlays.contacts && <Contacts track={track} />}
      {isMain && <StepReasons track={track} />}
      {children}
    </group>
  );
}
