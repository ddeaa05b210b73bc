// Small made-up files, each of a kind that is easy to misread; and real ones, which are not ours to ship.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const caseAt = (path: string) => fileURLToPath(new URL(`cases/${path}`, import.meta.url));

const SAMPLES = process.env.SEALEGS_SAMPLES ?? fileURLToPath(new URL("../../../shared", import.meta.url));
export const sampleAt = (path: string) => `${SAMPLES}/${path}`;
export const hasSamples = (...paths: string[]) => paths.every((path) => existsSync(sampleAt(path)));
