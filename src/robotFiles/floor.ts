// The geom that a robot stands on, whose place the deck takes.
import { DECK_FRICTION } from "../robots/biped/build.ts";
import { SPECK } from "./mjcf.ts";
import type { Element } from "./xml.ts";
import { added, attribute, childrenOf, ownedBy, remove, within } from "./xml.ts";

const FLOOR = "sealegs/floor";

/**
 * Gives the name of the model's floor, having laid one if it has none; a robot's own file may name one that is in its
 * scene's. `plane` is the place of the first plane among the world's geoms, or −1.
 */
export function nameFloor(top: Element, plane: number): string {
  const ground = childrenOf(top, "worldbody").flatMap((world) => ownedBy(world, "geom"));
  const own = ground[plane] ?? ground.find((geom) => /floor|ground|terrain/i.test(attribute(geom, "name") ?? ""));
  // Terrain has been made a speck that touches nothing.
  if (own && attribute(own, "size") !== SPECK.size) {
    own.setAttribute("name", attribute(own, "name") ?? FLOOR);
    return attribute(own, "name") as string;
  }
  if (own) remove(own);
  const known = new Set(within(top, "geom").map((geom) => attribute(geom, "name")));
  const name =
    [...within(top, "pair"), ...within(top, "contact")]
      .flatMap((pair) => [attribute(pair, "geom1"), attribute(pair, "geom2")])
      .find((named) => named !== undefined && !known.has(named)) ?? FLOOR;
  const contacts = { contype: 0x7fffffff, conaffinity: 0x7fffffff, condim: 3, friction: DECK_FRICTION };
  added(added(top, "worldbody"), "geom", { name, type: "plane", size: "0 0 1", ...contacts });
  return name;
}
