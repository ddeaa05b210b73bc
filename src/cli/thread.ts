// A thread of the pool.
import { parentPort } from "node:worker_threads";
import { newAnswerer } from "../sweep/jobs.ts";

const answer = newAnswerer();
parentPort?.on("message", async (request) => parentPort?.postMessage(await answer(request)));
