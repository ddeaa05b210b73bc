// A worker thread that answers each scenario with its result.
import { parentPort } from "node:worker_threads";
import { simulate } from "../simulation/simulate.ts";

parentPort?.on("message", async (scenario) => parentPort?.postMessage(await simulate(scenario)));
