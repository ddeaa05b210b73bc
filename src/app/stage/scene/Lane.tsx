import { useFrame } from "@react-three/fiber";
import { type ReactNode, useRef } from "react";
import type { Group } from "three";
import { useRunNames } from "../../run/names.ts";
import { comparedRun, other, run } from "../../run/playback.ts";
import type { Track } from "../../run/Track.ts";
import { useStore } from "../../store.ts";
import { usePalette } from "../../theme.ts";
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
  const onTreadmill = useStore(({ scenario }) => scenario.deck.kind === "treadmill");
  const names = useRunNames();
  const colours = usePalette();
  const isMain = track === run;
  useFrame(() => {
    if (!lane.current || !deck.current) return;
    lane.current.visible = isMain || comparedRun() === track;
    if (!lane.current.visible) return;
    laneMatrix(lane.current.matrix, track, run, other !== null);
    placeOnDeck(deck.current, track.frame);
    sketch.erase();
    drawOverlays(sketch, track);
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
