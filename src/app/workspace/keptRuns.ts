// Runs that a person has named. They stay until they are deleted, each under a key of its own.

import { InputError } from "../../scenario/errors.ts";
import { LIMITS } from "../../scenario/limits.ts";
import type { ScenarioInput } from "../../scenario/schema.ts";
import type { Database } from "./Shelf.ts";
import { newKey, storageProblem } from "./Shelf.ts";
import type { Walk } from "./Workspace.ts";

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
}

const PREFIX = "run ";

const orSay = <Value>(work: Promise<Value>, outcome: string): Promise<Value> =>
  work.catch((error) => {
    throw new InputError(`${storageProblem(error)}, so ${outcome}`);
  });

export function newKeptRun(name: string, { scenario, preset }: Walk, time: number): KeptRun {
  if (name.trim() === "" || name.length > LIMITS.nameLength)
    throw new InputError(`A run's name must have from 1 to ${LIMITS.nameLength} characters.`);
  return { version: 1, key: PREFIX + newKey(), name: name.trim(), keptAt: Date.now(), time, preset, scenario };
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
