// A file that a person has given the page. One that cannot be used leaves the run alone.

import { checkFileSize, readJson, scenarioIn } from "../../../files/json.ts";
import { decodeText } from "../../../files/text.ts";
import { withRobotDefaults } from "../../../robots/settings.ts";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import { InputError } from "../../../scenario/errors.ts";
import { bipedIn, parseScenario } from "../../../scenario/parse.ts";
import { lookUp, withValue } from "../../../scenario/paths.ts";
import type { Playground } from "../../playground/Playground.ts";
import { contentsOf, filesGiven } from "./givenFiles.ts";

async function bytesOf(file: File, part: Blob = file): Promise<Uint8Array> {
  try {
    return new Uint8Array(await part.arrayBuffer());
  } catch {
    throw new InputError(`${file.name} cannot be read; is it a folder?`);
  }
}

async function openFile(playground: Playground, file: File): Promise<void> {
  const { commands } = playground;
  const start = decodeText(await bytesOf(file, file.slice(0, 64)));
  if (!/\.json$/i.test(file.name) && !/^\s*\{/.test(start)) {
    return (await import("./openData.ts")).openData(playground, file);
  }
  checkFileSize(file.name, file.size);
  const content = readJson(file.name, await bytesOf(file));
  if (["goals", "controls", "set"].some((key) => lookUp(content, [key]) !== undefined))
    return playground.view.takeClassFiles([{ name: file.name, read: () => bytesOf(file) }]);
  const inFile = (error: unknown) =>
    playground.view.report(error instanceof InputError ? new InputError(`${file.name}: ${error.message}`) : error);
  const open = (biped: Biped | null) => {
    try {
      const written = scenarioIn(content);
      const checked = parseScenario(biped ? withRobotDefaults(withValue(written, "biped", biped)) : written);
      commands.withConsent(checked, (scenario) => commands.openRun(file.name, scenario));
    } catch (error) {
      inFile(error);
    }
  };
  try {
    await commands.withRobotAtHand(bipedIn(scenarioIn(content)), open);
  } catch (error) {
    inFile(error);
  }
}

export async function openFiles(
  playground: Playground,
  files: File[],
  entries: (FileSystemEntry | null)[],
): Promise<void> {
  const { view } = playground;
  const given = await filesGiven(files, entries);
  const contents = await contentsOf(given);
  const having = (ending: RegExp) => contents.filter(({ path }) => ending.test(path));
  const jsons = having(/\.json$/i);
  const isLoneFile = given.length === 1 && given[0].path === files[0].name;
  if (having(/\.(xml|mjcf|urdf|xacro)$/i).length) return view.loadRobot(given);
  if (jsons.length && !(isLoneFile && (jsons[0].path === files[0].name || having(/\.csv$/i).length))) {
    // Among several, one that is no JSON at all is a damaged hand-in. In a zip or a folder it is something else.
    return view.takeClassFiles(
      (given.length === files.length && !isLoneFile ? contents : jsons).map(({ path, size, unpack }) => ({
        name: path,
        async read() {
          checkFileSize(path, size);
          return unpack();
        },
      })),
    );
  }
  if (!isLoneFile && entries[0]?.isDirectory)
    throw new InputError(`${files[0].name} holds neither a robot's model nor hand-ins.`);
  await openFile(playground, files[0]);
}
