import { useFrame } from "@react-three/fiber";
import { type ReactNode, useRef } from "react";
import type { Group } from "three";
import { usePlayback, usePlayground, useRunNames } from "../../../kit/context.ts";
import { usePalette } from "../../../kit/theme.ts";
import type { Track } from "../../../player/Track.ts";
import { placeOnDeck } from "../deckFrame.ts";
import { laneMatrix } from "../lanes.ts";
import { drawOverlays } from "../overlays/drawOverlays.ts";
import { Footprints } from "./Footprints.tsx";
import { NameTag } from "./NameTag.tsx";
import { Robot } from "./Robot.tsx";
import { SolidSketch } from "./SolidSketch.ts";
import { useOwned } from "./useOwned.ts";
import { Treadmill } from "./world/Treadmill.tsx";
import { Walkway } from "./world/Walkway.tsx";

const COMPARED_SHELL = "#c4679f";

/** One robot with all that belongs to it. */
export function Lane({ track, children }: { track: Track; children?: ReactNode }) {
  const lane = useRef<Group>(null);
  const deck = useRef<Group>(null);
  const sketch = useOwned(() => new SolidSketch());
  const playground = usePlayground();
  const { player } = playground;
  const onTreadmill = usePlayback(({ scenario }) => scenario.deck.kind === "treadmill");
  const names = useRunNames();
  const colours = usePalette();
  const isMain = track === player.run;
  useFrame(() => {
    if (!lane.current || !deck.current) return;
    lane.current.visible = isMain || player.compared === track;
    if (!lane.current.visible) return;
    laneMatrix(lane.current.matrix, track, player.run, player.other !== null);
    placeOnDeck(deck.current, track.frame);
    sketch.erase();
    drawOverlays(sketch, track, playground);
  });
  return (
    <group ref={lane} matrixAutoUpdate={false}>
      <group ref={deck}>
        {onTreadmill && <Treadmill />}
        <Walkway track={track} />
        <Footprints track={track} />
      </group>
      <Robot track={track} deck={deck} shell={isMain ? undefined : COMPARED_SHELL} />
      <primitive object={sketch} />
      {names && <NameTag track={track} name={names[isMain ? 0 : 1]} colour={isMain ? colours.accent : colours.other} />}
      {children}
    </group>
  );
}
