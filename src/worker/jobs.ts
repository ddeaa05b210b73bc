// One of the page's workers that makes whole runs with nobody watching.
import { expose } from "comlink";
import { newAnswerer } from "../jobs/jobs.ts";
import { BEAT, listenToBeats } from "../scenario/heartbeat.ts";

listenToBeats(() => postMessage(BEAT));
expose(newAnswerer());
