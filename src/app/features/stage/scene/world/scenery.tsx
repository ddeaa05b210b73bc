import type { ComponentType } from "react";
import type { Scenario } from "../../../../../scenario/schema.ts";
import { useView } from "../../../../kit/context.ts";
import { focus } from "../../focus.ts";
import { Deck } from "./Deck.tsx";
import { WATER_LEVEL } from "./extent.ts";
import { Piles } from "./Piles.tsx";
import { SeaAndSky } from "./SeaAndSky.tsx";
import { FREEBOARD, Ship } from "./Ship.tsx";
import { Carriage, RAIL_LEVEL, Railway } from "./Train.tsx";
import { Laboratory } from "./Treadmill.tsx";

type Kind = Scenario["deck"]["kind"];

interface Scenery {
  /** Drawn about the camera, in the world, and in the deck's frame. */
  Around: ComponentType;
  Fixed?: ComponentType;
  Moving?: ComponentType;
}

function Plain() {
  const dark = useView(({ theme }) => theme === "dark");
  return <SeaAndSky level={() => RAIL_LEVEL - 0.1 - focus.z} chop={0} land={dark ? "#16241f" : "#7f9668"} />;
}

export const SCENERY: Record<Kind, Scenery> = {
  pontoon: { Around: () => <SeaAndSky level={() => WATER_LEVEL - focus.z} chop={0.014} />, Fixed: Piles, Moving: Deck },
  // The water rises and falls with the ship, which floats on it.
  ship: { Around: () => <SeaAndSky level={() => -FREEBOARD} chop={0.04} />, Moving: Ship },
  train: { Around: Plain, Fixed: Railway, Moving: Carriage },
  treadmill: { Around: Laboratory },
};

/** A pontoon between its piles cannot be out at sea. */
export const sceneryOf = ({ deck, sea, recording }: Scenario): Kind =>
  deck.kind === "pontoon" && (sea.height > 0 || recording) ? "ship" : deck.kind;
