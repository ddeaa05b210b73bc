// Runs that a person has named. They stay until they are deleted, each under a key of its own.

import { InputError } from "../../scenario/errors.ts";
import { LIMITS } from "../../scenario/limits.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { PRESETS } from "../../scenario/presets/index.ts";
import type { ScenarioInput } from "../../scenario/schema.ts";
import type { Linked, Place } from "./link.ts";
import type { Database } from "./Shelf.ts";
import { newKey, storageProblem } from "./Shelf.ts";
import { type Comparison, likelyShoves, shovesIn, type Workspace } from "./Workspace.ts";

export interface KeptRun {
  version: 1;
  key: string;
  name: string;
  /** ms since 1970. */
  keptAt: number;
  /** Where the playhead was, s. */
  time: number;
  preset: string | null;
  /** Check it before use, since another release may have written it. */
  scenario: ScenarioInput;
  /** Release 2 kept none of these. */
  playing?: boolean;
  watched?: number;
  shoves?: number;
  comparison?: Comparison | null;
}

const PREFIX = "run ";

const orSay = <Value>(work: Promise<Value>, outcome: string): Promise<Value> =>
  work.catch((error) => {
    throw new InputError(`${storageProblem(error)}, so ${outcome}`);
  });

export function newKeptRun(name: string, { walk, comparison }: Workspace, place: Place): KeptRun {
  if (name.trim() === "" || name.length > LIMITS.nameLength)
    throw new InputError(`A run's name must have from 1 to ${LIMITS.nameLength} characters.`);
  const work = { ...place, preset: walk.preset, scenario: walk.scenario, shoves: shovesIn(walk), comparison };
  return { version: 1, key: PREFIX + newKey(), name: name.trim(), keptAt: Date.now(), ...work };
}

/** It opens as a link does. */
export function asLinked(kept: KeptRun): Linked {
  const { time, playing = true, watched, comparison = null } = kept;
  const scenario = parseScenario(kept.scenario);
  const preset = kept.preset && Object.hasOwn(PRESETS, kept.preset) ? kept.preset : null;
  return {
    scenario,
    preset,
    shoves: kept.shoves ?? likelyShoves(scenario, preset),
    comparison:
      comparison && "scenario" in comparison
        ? { ...comparison, scenario: parseScenario(comparison.scenario) }
        : comparison,
    place: { time, playing, watched },
    ...{ lesson: null, log: null, missing: null },
  };
}

export const keepRun = (database: Database, kept: KeptRun): Promise<void> =>
  orSay(database.set(kept.key, kept), "the run was not kept. Save the scenario as a file instead.");

export const deleteRun = (database: Database, { key }: KeptRun): Promise<void> =>
  orSay(database.delete(key), "the run was not deleted.");

/** The newest first. */
export function listRuns(database: Database): Promise<KeptRun[]> {
  const read = async () => {
    const keys = (await database.keys()).filter((key) => key.startsWith(PREFIX));
    const runs = (await Promise.all(keys.map((key) => database.get(key)))) as (KeptRun | undefined)[];
    return runs.filter((kept) => kept !== undefined).sort((a, b) => b.keptAt - a.keptAt);
  };
  return orSay(read(), "no runs can be kept here. Save the scenario as a file instead.");
}
