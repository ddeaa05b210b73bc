// Finds a policy's description and its network among some files.
import { crc32Final, crc32Init, crc32Update } from "@foxglove/crc";
import { type PolicyDescription, parseDescription } from "../control/policy/description.ts";
import type { NetworkFiles, Policy } from "../control/policy/roster.ts";
import { readJson } from "../files/json.ts";
import { baseName } from "../files/tables/recognise.ts";
import { listNames } from "../files/tables/table.ts";
import { decodeText } from "../files/text.ts";
import { type Folder, folderOf, tidyPath } from "../robotFiles/folder.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import { lookUp } from "../scenario/paths.ts";
import { fromMjswan, isMjswan } from "./mjswan.ts";
import { readNetwork, TORCH_FILE, torchRefusal } from "./network.ts";

const MOST_DESCRIPTION_BYTES = 1_000_000;
const NETWORK = /\.onnx$/i;
/** Names that say nothing of which policy it is. */
const PLAIN = /^(policy|deploy|params|exported|model|config|\.*)$/i;

const withoutEnding = (path: string) => path.replace(/\.\w+$/, "");

/** Null if there is no such file. */
async function readDescription(folder: Folder, path: string): Promise<PolicyDescription | null> {
  const [name, bytes] = [baseName(path), await folder.read(path, MOST_DESCRIPTION_BYTES)];
  if (!bytes) return null;
  if (/\.ya?ml$/i.test(path)) {
    const { fromUnitree, readYaml } = await import("./unitree.ts");
    return parseDescription(name, fromUnitree(name, readYaml(name, decodeText(bytes))));
  }
  const content = readJson(name, bytes);
  if (!isMjswan(content) && lookUp(content, ["observations"]) === undefined)
    throw new InputError(`${name} is no policy's description: it has neither observations nor mjswan's obs_config`);
  return parseDescription(name, isMjswan(content) ? fromMjswan(name, content) : content);
}

/** The id covers what it does, and not what its files are called. It may never change, since links hold it. */
export function policyFrom(name: string, description: PolicyDescription, files: NetworkFiles): Policy {
  const { name: own = name, network: _, ...rest } = description;
  const parts = [new TextEncoder().encode(JSON.stringify(rest)), files.graph, ...Object.values(files.weights)];
  const hash = crc32Final(parts.reduce((sum, part) => crc32Update(sum, part), crc32Init()));
  const id = `${hash.toString(36).padStart(7, "0")}${files.graph.length.toString(36)}`;
  return { name: own.slice(0, LIMITS.nameLength), id, description, files };
}

const nameFor = (...paths: string[]) =>
  paths.flatMap((path) => withoutEnding(path).split("/").reverse().slice(0, 3)).find((step) => !PLAIN.test(step)) ??
  "Policy";

export interface Found {
  name: string;
  files: NetworkFiles;
  /** Null for a network that came without one. */
  description: PolicyDescription | null;
}

async function described(folder: Folder, path: string): Promise<Found | null> {
  const description = await readDescription(folder, path);
  if (!description) return null;
  const networks = folder.paths.filter((one) => NETWORK.test(one));
  const [named, beside] = [description.network, baseName(description.network)].map((one) =>
    tidyPath(/^([/\\]|[a-z]:)/i.test(one) ? one : folderOf(path) + one),
  );
  for (const place of [named, `${withoutEnding(path)}.onnx`, beside, ...(networks.length === 1 ? networks : [])]) {
    const files = await readNetwork(folder, place);
    if (files) return { name: nameFor(path, place), description, files };
  }
  throw new InputError(
    `${baseName(path)} describes the network ${quote(description.network)}, which is not there. Give that too`,
  );
}

const isDescription = async (folder: Folder, path: string) =>
  /\.(json|ya?ml)$/i.test(path) &&
  /^joint_ids_map:|"(obs_config|observations)"\s*:/m.test(
    decodeText((await folder.read(path, MOST_DESCRIPTION_BYTES).catch(() => null)) ?? new Uint8Array()),
  );

/** `entry` is a description or a network. Without one, the folder must hold one policy. */
export async function findIn(folder: Folder, entry?: string): Promise<Found> {
  if (entry !== undefined && TORCH_FILE.test(entry)) throw torchRefusal(baseName(entry));
  if (entry !== undefined && !NETWORK.test(entry)) {
    const found = await described(folder, entry);
    if (found) return found;
    throw new InputError(`${entry} is not among the files`);
  }
  const near = entry && [
    `${withoutEnding(entry)}.json`,
    ...["policy.json", "deploy.yaml", "../params/deploy.yaml"].map((one) => tidyPath(folderOf(entry) + one)),
  ];
  const descriptions: string[] = [];
  for (const path of new Set(near || folder.paths)) if (await isDescription(folder, path)) descriptions.push(path);
  const networks = entry ? [entry] : folder.paths.filter((path) => NETWORK.test(path));
  const rivals = descriptions.length > 0 ? descriptions : networks;
  if (!entry && rivals.length > 1)
    throw new InputError(`There are several policies here: ${listNames(rivals)}. Give one of them`);
  const torch = folder.paths.find((path) => TORCH_FILE.test(path));
  if (networks.length === 0 && torch) throw torchRefusal(baseName(torch));
  const found = descriptions.length > 0 && (await described(folder, descriptions[0]));
  if (found && (!entry || found.files.name === baseName(entry))) return found;
  const files = networks.length > 0 && (await readNetwork(folder, networks[0]));
  if (!files) throw new InputError("There is no .onnx network among these files");
  return { name: nameFor(networks[0]), description: null, files };
}

export async function loadPolicy(folder: Folder, entry?: string): Promise<Policy> {
  const { name, description, files } = await findIn(folder, entry);
  if (description) return policyFrom(name, description, files);
  throw new InputError(
    `${files.name} has no description beside it. Drop it on the page, whose form writes one, or see docs/policies.md`,
  );
}
