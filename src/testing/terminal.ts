import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { runCommandLine } from "../cli/commandLine.ts";

/** Each test file gets its own. */
export const folder = mkdtempSync(join(tmpdir(), "sealegs-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export async function sealegs(...args) {
  const [out, err] = [[], []];
  const status = await runCommandLine(args, { print: (text) => out.push(text), warn: (text) => err.push(text) });
  return { status, out: out.join("\n"), err: err.join("\n") };
}
