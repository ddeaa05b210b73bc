// Files that a person opens or drops on the page. One that cannot be used leaves the run alone.

import { checkFileSize, readJson, scenarioIn } from "../../files/json.ts";
import { decodeText } from "../../files/text.ts";
import { InputError } from "../../scenario/errors.ts";
import { parseScenario } from "../../scenario/parse.ts";
import { withConsent } from "../editor/consent.ts";
import { open, report } from "../run/actions.ts";
import { useStore } from "../store.ts";

async function bytesOf(file: File, part: Blob = file): Promise<Uint8Array> {
  try {
    return new Uint8Array(await part.arrayBuffer());
  } catch {
    throw new InputError(`${file.name} cannot be read; is it a folder?`);
  }
}

async function openFile(file: File): Promise<void> {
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

export function chooseFile(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: ".json,.csv,.tsv,.txt" });
  input.onchange = () => input.files?.[0] && openFile(input.files[0]).catch(report);
  input.click();
}

export function listenForDrops(): void {
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  const mark = (over: boolean) => document.body.classList.toggle("dropping", over);
  addEventListener("dragover", (event) => mark(hasFiles(event)) && event.preventDefault());
  addEventListener("dragleave", () => mark(false));
  addEventListener("drop", (event) => {
    mark(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    openFile(file).catch(report);
  });
}
