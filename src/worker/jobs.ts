// One of the page's workers that makes whole runs with nobody watching.
import { expose } from "comlink";
import { newAnswerer } from "../sweep/jobs.ts";

expose(newAnswerer());
