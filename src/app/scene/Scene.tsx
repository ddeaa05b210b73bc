import { useFrame, useThree } from "@react-three/fiber";
import { useEffect, useRef } from "react";
import type { Group } from "three";
import { onPicture, run } from "../run/playback.ts";
import { useStore } from "../store.ts";
import { CameraRig } from "./CameraRig.tsx";
import { placeOnDeck } from "./deckFrame.ts";
import { focus, moveFocus } from "./focus.ts";
import { Lighting } from "./Lighting.tsx";
import { DeckVelocity, PushArrow } from "./overlays/arrows.tsx";
import { Footprints } from "./overlays/Footprints.tsx";
import { PlannedStep } from "./overlays/PlannedStep.tsx";
import { Pendulum, Trail } from "./overlays/pendulum.tsx";
import { Robot } from "./Robot.tsx";
import { ShoveHandle } from "./ShoveHandle.tsx";
import { Deck } from "./world/Deck.tsx";
import { Piles } from "./world/Piles.tsx";
import { SeaAndSky } from "./world/SeaAndSky.tsx";
import { Walkway } from "./world/Walkway.tsx";

/** Runs before the other frame callbacks, which read the focus. */
const FIRST = -1;

export function Scene() {
  const world = useRef<Group>(null);
  const deck = useRef<Group>(null);
  const overlays = useStore((state) => state.overlays);
  const invalidate = useThree((state) => state.invalidate);
  useEffect(() => onPicture(() => invalidate()), [invalidate]);
  useFrame(() => {
    if (!world.current || !deck.current || run.history.isEmpty) return;
    moveFocus(run);
    world.current.position.copy(focus).negate();
    world.current.visible = true;
    placeOnDeck(deck.current, run.frame);
  }, FIRST);
  return (
    <>
      <CameraRig />
      <Lighting />
      <SeaAndSky />
      <group ref={world} visible={false}>
        <group ref={deck}>
          <Deck />
          <Walkway />
          <Footprints track={run} />
          {overlays.plan && <PlannedStep track={run} />}
          {overlays.deckVelocity && <DeckVelocity track={run} />}
        </group>
        <Piles />
        <Robot track={run} />
        <ShoveHandle />
        {overlays.pendulum && <Pendulum track={run} />}
        {overlays.trail && <Trail track={run} />}
        {overlays.pushes && <PushArrow track={run} />}
      </group>
    </>
  );
}
