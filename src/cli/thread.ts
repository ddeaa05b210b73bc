// A thread of the pool.
import { parentPort } from "node:worker_threads";
import { newAnswerer } from "../jobs/jobs.ts";
import { BEAT, listenToBeats } from "../scenario/heartbeat.ts";

listenToBeats(() => parentPort?.postMessage(BEAT));
const answer = newAnswerer();
parentPort?.on("message", async (request) => parentPort?.postMessage(await answer(request)));
