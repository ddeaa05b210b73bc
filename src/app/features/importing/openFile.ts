// A file that a person has given the page. One that cannot be used leaves the run alone.

import { checkFileSize, readJson, scenarioIn } from "../../../files/json.ts";
import { decodeText } from "../../../files/text.ts";
import { InputError } from "../../../scenario/errors.ts";
import { parseScenario } from "../../../scenario/parse.ts";
import type { Playground } from "../../playground/Playground.ts";

async function bytesOf(file: File, part: Blob = file): Promise<Uint8Array> {
  try {
    return new Uint8Array(await part.arrayBuffer());
  } catch {
    throw new InputError(`${file.name} cannot be read; is it a folder?`);
  }
}

export async function openFile(playground: Playground, file: File): Promise<void> {
  const { commands } = playground;
  const start = decodeText(await bytesOf(file, file.slice(0, 64)));
  if (!/\.json$/i.test(file.name) && !/^\s*\{/.test(start)) {
    return (await import("./openData.ts")).openData(playground, file);
  }
  checkFileSize(file.name, file.size);
  const content = readJson(file.name, await bytesOf(file));
  try {
    commands.withConsent(parseScenario(scenarioIn(content)), (scenario) => commands.openRun(file.name, scenario));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`) : error;
  }
}
