import { existsSync } from "node:fs";
import { readJson, scenarioIn } from "../files/json.ts";
import { readLink } from "../files/link.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import { presets } from "../scenario/presets/index.ts";
import { nameOf, readFile, STANDARD_INPUT } from "./readFile.ts";
import { suggest } from "./suggest.ts";

/** The scenario as it is written, still unchecked. A preset wins over a file of the same name: write ./push for that. */
export async function loadScenario(source: string): Promise<unknown> {
  if (Object.hasOwn(presets, source)) return presets[source];
  if (/^https?:.*#/.test(source)) return (await readLink(new URLSearchParams(source.split("#")[1]))).scenario;
  const looksLikePath = source === STANDARD_INPUT || /[./\\]/.test(source);
  if (!looksLikePath && !existsSync(source)) {
    const advice = suggest(source, Object.keys(presets), "presets");
    throw new InputError(`${quote(source)} is neither a preset nor a file; ${advice}`);
  }
  return scenarioIn(readJson(nameOf(source), await readFile(source, LIMITS.fileBytes)));
}
