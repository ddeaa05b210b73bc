// A thread of the pool.

import { parentPort, workerData } from "node:worker_threads";
import { newAnswerer } from "../jobs/jobs.ts";
import { BEAT, listenToBeats } from "../scenario/heartbeat.ts";
import { driveWith } from "./controller.ts";

listenToBeats(() => parentPort?.postMessage(BEAT));
await driveWith(workerData);
const answer = newAnswerer();
parentPort?.on("message", async (request) => parentPort?.postMessage(await answer(request)));
