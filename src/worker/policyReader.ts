// A worker that looks into a policy's network, and into the robot that it is to drive. It reaches only what it is handed.

import { expose } from "comlink";
import { Network } from "../control/policy/Network.ts";
import type { Ports } from "../control/policy/ports.ts";
import type { NetworkFiles } from "../control/policy/roster.ts";
import type { OnShare } from "../files/contents.ts";
import { type Found, findIn } from "../policyFiles/load.ts";
import { withRobotDefaults } from "../robots/settings.ts";
import type { Biped } from "../scenario/bipedSchema.ts";
import { parseScenario } from "../scenario/parse.ts";
import { type AtHand, takeAll } from "../simulation/atHand.ts";
import { folderOfGiven, type GivenFile } from "./givenFiles.ts";

export interface ReadPolicy extends Found {
  ports: Ports;
}

const portsOf = async (files: NetworkFiles, onShare: OnShare) => (await Network.of(files, onShare)).ports;

async function read(given: GivenFile[] | Found, onShare: OnShare): Promise<ReadPolicy> {
  const found = Array.isArray(given) ? await findIn(await folderOfGiven(given)) : given;
  return { ...found, ports: await portsOf(found.files, onShare) };
}

async function motorsOf(biped: Biped | null, atHand: AtHand, onShare: OnShare): Promise<Motors> {
  await takeAll(atHand);
  const [{ loadEngine }, assembly] = await Promise.all([
    import("../engine/engine.ts"),
    import("../simulation/full/assemble.ts"),
  ]);
  const plant = assembly.plantAsWritten(await loadEngine(onShare), parseScenario(withRobotDefaults({ biped })));
  return { driven: plant.motors.driven, hasServos: plant.motors.hasServos };
}

/** Of a robot's model as it is written. */
export interface Motors {
  driven: readonly number[];
  hasServos: boolean;
}

const reader = { read, motorsOf };
export type PolicyReader = typeof reader;

expose(reader);
