// The robots that are at hand. A scenario only names its robot; this is where that name leads. An entry is known by
// a hash of its model, so adding one never changes what another scenario means.

import type { Biped } from "../scenario/bipedSchema.ts";
import { InputError, quote } from "../scenario/errors.ts";
import type { Description } from "./biped/description.ts";
import { DIGIT } from "./digit/digit.ts";
import { namesModel } from "./identity.ts";
import type { Robot } from "./robot.ts";

interface Entry {
  description: Description;
  /** With a person's corrections. It throws if they make no biped of it. */
  build(biped: Biped): Robot;
  built: Map<string, Robot>;
}

/** Of the biped that comes with Sea Legs. */
export const EXAMPLE_NAME = "Skipper";

const entries = new Map<string, Entry>();

export function enrol(description: Description, build: Entry["build"]): void {
  // The latest is the one that a name, or an id of release 2, leads to.
  entries.delete(description.id);
  entries.set(description.id, { description, build, built: new Map() });
}

/** For a worker, which has a roster of its own. */
export const descriptionsAtHand = (): Description[] => Array.from(entries.values(), ({ description }) => description);

/** What builds a robot loads on demand, since most visits have only Digit. */
export async function takeDescriptions(descriptions: readonly Description[]): Promise<void> {
  for (const description of descriptions.filter(({ id }) => !entries.has(id))) {
    const { buildBiped } = await import("./biped/build.ts");
    enrol(description, (biped) => buildBiped(description, biped));
  }
}

const entryFor = ({ id, name }: Biped) =>
  entries.get(id) ??
  [...entries.values()].findLast(({ description }) =>
    id ? namesModel(id, description.id) : description.name === name,
  );

export const descriptionOf = (biped: Biped): Description | undefined => entryFor(biped)?.description;

export function robotOf({ biped }: { biped?: Biped | null }): Robot {
  if (!biped) return DIGIT;
  const entry = entryFor(biped);
  if (!entry)
    throw new InputError(
      `This run is for the robot ${quote(biped.name)}, whose model is not at hand; give its MJCF or URDF file`,
    );
  const key = JSON.stringify(biped);
  const robot = entry.built.get(key) ?? entry.build(biped);
  entry.built.set(key, robot);
  return robot;
}
