import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

// Two folders up is the package's root, both from src/cli and from dist/lib.
const ROOT = new URL("../../", import.meta.url);

export const APP_FOLDER = fileURLToPath(new URL("dist/app", ROOT));
export const EXERCISES_FOLDER = fileURLToPath(new URL("exercises", ROOT));

export const installedVersion = (): string => JSON.parse(readFileSync(new URL("package.json", ROOT), "utf8")).version;
