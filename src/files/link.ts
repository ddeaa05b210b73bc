// A scenario as text that fits in an address: JSON, deflated with zlib's checksum, in URL-safe base 64.

import { InputError, quote } from "../scenario/errors.ts";
import { LIMITS } from "../scenario/limits.ts";
import { parseScenario } from "../scenario/parse.ts";
import { PRESETS } from "../scenario/presets/index.ts";
import type { Scenario } from "../scenario/schema.ts";

async function pipe(bytes: Uint8Array<ArrayBuffer>, through: GenericTransformStream): Promise<Uint8Array> {
  const reader = new Blob([bytes]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(through).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0, chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > LIMITS.fileBytes) {
      await reader.cancel();
      throw new InputError(`The link's run is too large; the limit is ${LIMITS.fileBytes / 1e6} MB`);
    }
    chunks.push(chunk.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Or an exercise. */
export async function packScenario(scenario: object): Promise<string> {
  const bytes = await pipe(new TextEncoder().encode(JSON.stringify(scenario)), new CompressionStream("deflate"));
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function unpack(packed: string): Promise<unknown> {
  let bytes: Uint8Array;
  try {
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    bytes = await pipe(
      Uint8Array.from(binary, (letter) => letter.charCodeAt(0)),
      new DecompressionStream("deflate"),
    );
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      "The link is damaged: its run is cut short or has a wrong character. Copy the whole link again",
    );
  }
  // On demand: the usual first visit has no run in its address.
  const { readJson } = await import("./json.ts");
  return readJson("The link's run", bytes);
}

export const unpackScenario = async (packed: string): Promise<Scenario> => parseScenario(await unpack(packed));

/** The run that a link's parameters describe, and the preset that it began as. */
export async function readLink(parameters: URLSearchParams): Promise<{ scenario: Scenario; preset: string | null }> {
  const [named, packed] = [parameters.get("preset"), parameters.get("run")];
  const preset = named !== null && Object.hasOwn(PRESETS, named) ? named : null;
  if (packed !== null) return { scenario: await unpackScenario(packed), preset };
  if (preset !== null) return { scenario: parseScenario(PRESETS[preset].scenario), preset };
  if (named === null) throw new InputError("The link is damaged: it has neither a run nor a preset");
  throw new InputError(`The link names the preset ${quote(named)}, and there is none of that name`);
}

/** The value of a parameter that is a time, s. */
export function readTime(name: string, text: string): number {
  if (text !== "" && Number(text) >= 0 && Number(text) <= LIMITS.eventTime) return Number(text);
  throw new InputError(`The link's ${name} is ${quote(text)}; it must be a time between 0 and ${LIMITS.eventTime} s`);
}
