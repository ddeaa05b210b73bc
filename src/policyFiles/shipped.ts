// The robot and the policy that come with Sea Legs, from the package's own files.
import type { Policy } from "../control/policy/roster.ts";
import type { Folder } from "../robotFiles/folder.ts";
import { InputError } from "../scenario/errors.ts";
import { loadPolicy } from "./load.ts";

export async function readShipped(url: URL): Promise<Uint8Array> {
  const disk = url.protocol === "file:" && Reflect.get(globalThis, "process")?.getBuiltinModule("node:fs/promises");
  const fetched = async () => {
    const response = await fetch(url);
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : null;
  };
  const bytes = await (disk ? disk.readFile(url) : fetched()).catch(() => null);
  if (bytes) return bytes;
  throw new InputError(`${url.pathname.split("/").at(-1)} could not be fetched. Check the connection, and try again.`);
}

/** The built library is as deep in the package as this file is. */
export function readShippedPolicy(): Promise<Policy> {
  const urls: Record<string, URL> = {
    "policy.json": new URL("../../robots/apprentice/policy.json", import.meta.url),
    "policy.onnx": new URL("../../robots/apprentice/policy.onnx", import.meta.url),
  };
  const folder: Folder = { paths: [], read: (path) => readShipped(urls[path]) };
  return loadPolicy(folder, "policy.json");
}
