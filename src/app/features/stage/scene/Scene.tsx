import { useFrame } from "@react-three/fiber";
import { useRef } from "react";
import type { Group } from "three";
import { AT } from "../../../../simulation/signals.ts";
import { usePlayback, usePlayer, useWork } from "../../../kit/context.ts";
import { placeOnDeck } from "../deckFrame.ts";
import { focus, moveFocus } from "../focus.ts";
import { lanesOf } from "../lanes.ts";
import { CameraRig } from "./CameraRig.tsx";
import { Lane } from "./Lane.tsx";
import { Lighting } from "./Lighting.tsx";
import { ShoveHandle } from "./ShoveHandle.tsx";
import { keepUnder } from "./world/extent.ts";
import { SCENERY, sceneryOf } from "./world/scenery.tsx";

/** Runs before the other frame callbacks, which read the focus. */
const FIRST = -1;

export function Scene() {
  const world = useRef<Group>(null);
  const deck = useRef<Group>(null);
  const { Around, Fixed, Moving } = usePlayback(({ scenario }) => SCENERY[sceneryOf(scenario)]);
  const player = usePlayer();
  const { run } = player;
  const other = useWork(() => player.other);
  useFrame(() => {
    if (!world.current || !deck.current || run.history.isEmpty) return;
    const lanes = lanesOf(player);
    moveFocus(run, lanes);
    keepUnder(player.other ? lanes.middle : run.frame[AT["place.y"]], run.time < 0.2, player.other !== null);
    world.current.position.copy(focus).negate();
    world.current.visible = true;
    placeOnDeck(deck.current, run.frame);
  }, FIRST);
  return (
    <>
      <CameraRig />
      <Lighting />
      <Around />
      <group ref={world} visible={false}>
        <group ref={deck}>{Moving && <Moving />}</group>
        {Fixed && <Fixed />}
        <Lane track={run}>
          <ShoveHandle />
        </Lane>
        {other && <Lane track={other} />}
      </group>
    </>
  );
}
