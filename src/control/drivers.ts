import type { Scenario } from "../scenario/schema.ts";
import type { Driver } from "./controller.ts";

type Load = (scenario: Scenario) => Promise<Driver>;

/** Each `controller` of the schema but the stepping one. They load on demand. */
const DRIVERS: Record<Exclude<Scenario["controller"], "stepping">, Load> = {};

export const driverFor = (scenario: Scenario): Promise<Driver> | undefined =>
  (DRIVERS as Record<string, Load | undefined>)[scenario.controller]?.(scenario);
