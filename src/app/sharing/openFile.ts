// A file that a person has given the page. One that cannot be used leaves the run alone.

import { checkFileSize, readJson, scenarioIn } from "../../files/json.ts";
import { decodeText } from "../../files/text.ts";
import { InputError } from "../../scenario/errors.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { withConsent } from "../editor/consent.ts";
import { open } from "../run/actions.ts";
import { useStore } from "../store.ts";

async function bytesOf(file: File, part: Blob = file): Promise<Uint8Array> {
  try {
    return new Uint8Array(await part.arrayBuffer());
  } catch {
    throw new InputError(`${file.name} cannot be read; is it a folder?`);
  }
}

export async function openFile(file: File): Promise<void> {
  const start = decodeText(await bytesOf(file, file.slice(0, 64)));
  if (!/\.json$/i.test(file.name) && !/^\s*\{/.test(start)) {
    return (await import("../importing/openCsv.ts")).openCsv(file);
  }
  checkFileSize(file.name, file.size);
  const content = readJson(file.name, await bytesOf(file));
  try {
    withConsent(parseScenario(scenarioIn(content)), (scenario) => {
      useStore.setState({ lesson: null });
      open(scenario, null);
    });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`) : error;
  }
}
