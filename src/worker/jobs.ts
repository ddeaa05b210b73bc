// One of the page's workers that makes whole runs with nobody watching.
import { expose } from "comlink";
import { BEAT, listenToBeats } from "../scenario/heartbeat.ts";
import { newAnswerer } from "../sweep/jobs.ts";

listenToBeats(() => postMessage(BEAT));
expose(newAnswerer());
