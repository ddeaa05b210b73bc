import type { OnProgress } from "../engine/download.ts";
import { InputError } from "../scenario/errors.ts";
import type { Scenario } from "../scenario/schema.ts";
import type { Driver } from "./controller.ts";
import { policyOf } from "./policy/roster.ts";

type Load = (scenario: Scenario, onProgress?: OnProgress) => Promise<Driver>;

let program: Driver | undefined;

/** Only the command line's flag calls this, so no scenario can start a program. */
export function offerProgram(driver: Driver | undefined): void {
  program = driver;
}

/** Each `controller` of the schema but the stepping one. They load on demand. */
const DRIVERS: Record<Exclude<Scenario["controller"], "stepping">, Load> = {
  async policy({ network }, onProgress) {
    const policy = policyOf(network);
    return (await import("./policy/PolicyController.ts")).policyDriver(policy, onProgress);
  },
  async program() {
    if (program) return program;
    throw new InputError("This run was driven by an outside program. Give that on the command line, with --controller");
  },
};

export const driverFor = (scenario: Scenario, onProgress?: OnProgress): Promise<Driver> | undefined =>
  (DRIVERS as Record<string, Load | undefined>)[scenario.controller]?.(scenario, onProgress);
