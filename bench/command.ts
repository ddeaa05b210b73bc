import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const COMMAND = fileURLToPath(new URL("../dist/lib/cli.js", import.meta.url));

/** The whole built command, from starting Node to the last line. */
export function runCommand(...args: string[]): void {
  const { status } = spawnSync(process.execPath, [COMMAND, ...args], { stdio: ["ignore", "ignore", "inherit"] });
  if (status !== 0) throw new Error(`sealegs ${args.join(" ")} failed`);
}
