// A worker of the page's pool, which makes whole runs with nobody watching.
import { expose } from "comlink";
import { newAnswerer } from "../sweep/jobs.ts";

expose(newAnswerer());
