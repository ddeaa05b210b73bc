// An MJCF made ready for MuJoCo: in one piece, and with no word of any file. What is only for show is left out.

import { megabytes } from "../files/json.ts";
import { InputError, quote } from "../scenario/errors.ts";
import { folderOf, MODEL_LIMITS, type ReadNamed } from "./folder.ts";
import { attribute, childrenOf, type Element, parseXml, remove, within } from "./xml.ts";

const MOST_INCLUDES = 200;
const DROPPED =
  "size visual statistic custom extension deformable texture layer hfield skin light composite flexcomp plugin".split(
    " ",
  );

/** Puts each included file in its place, and gives the text of them all. */
export async function includeAll(top: Element, path: string, read: ReadNamed): Promise<Uint8Array[]> {
  const texts: Uint8Array[] = [];
  const from = new Map<Element, string>();
  for (let [next] = within(top, "include"); next; [next] = within(top, "include")) {
    const written = attribute(next, "file") ?? "";
    const found = await read(written, [from.get(next) ?? folderOf(path), folderOf(path)], MODEL_LIMITS.textBytes);
    if (!found) throw new InputError(`it includes ${quote(written)}, which is not among its files`);
    if (
      texts.push(found.bytes) > MOST_INCLUDES ||
      texts.reduce((sum, { length }) => sum + length, 0) > MODEL_LIMITS.textBytes
    ) {
      throw new InputError(
        `its includes go round in a circle at ${quote(written)}, or pass ${megabytes(MODEL_LIMITS.textBytes)}`,
      );
    }
    const included = parseXml(found.path, found.bytes);
    for (const inner of within(included, "include")) from.set(inner, folderOf(found.path));
    for (const child of childrenOf(included)) next.parentNode?.insertBefore(child, next);
    remove(next);
  }
  return texts;
}

function bodiesIn(parent: Element): number {
  const copies = parent.tagName === "replicate" ? Number(attribute(parent, "count")) || 1 : 1;
  return (
    copies *
    childrenOf(parent).reduce(
      (sum, child) => sum + bodiesIn(child),
      parent.tagName === "body" ? 1 : parent.tagName === "geom" ? 0.1 : 0.01,
    )
  );
}

export function strip(top: Element): void {
  if (within(top, "attach").length > 0)
    throw new InputError("it attaches another model, which is not read. Save it from MuJoCo as one file");
  for (const tag of [...DROPPED, "model"]) within(top, tag).forEach(remove);
  if (childrenOf(top, "worldbody").reduce((sum, world) => sum + bodiesIn(world), 0) > 3 * MODEL_LIMITS.bodies) {
    throw new InputError(`it is too large; the limit is ${MODEL_LIMITS.bodies} bodies`);
  }
  for (const material of within(top, "material")) material.removeAttribute("texture");
  for (const geom of within(top, "geom")) if (geom.hasAttribute("hfield")) standIn(geom, "hfield");
  const compiler = top.ownerDocument?.createElement("compiler") as Element;
  const settings = {
    balanceinertia: "true",
    discardvisual: "false",
    fusestatic: "false",
    alignfree: "false",
    usethread: "false",
    meshdir: "",
    assetdir: "",
  };
  for (const [name, value] of Object.entries(settings)) compiler.setAttribute(name, value);
  top.appendChild(compiler);
}

export const SPECK = { type: "sphere", size: "1e-6", rgba: "0 0 0 0", contype: "0", conaffinity: "0" };

/** Makes a geom an unseen speck, so that what names it still compiles. */
function standIn(geom: Element, asset: string): void {
  geom.removeAttribute(asset);
  for (const [name, value] of Object.entries(SPECK)) geom.setAttribute(name, value);
}

/** The last that any `compiler` gives. */
export const compilerSetting = (top: Element, name: string): string | undefined =>
  childrenOf(top, "compiler")
    .map((compiler) => attribute(compiler, name))
    .findLast((value) => value !== undefined);
