// A glTF file's triangles, placed as its scene has them.

import { Logger, type Node, WebIO } from "@gltf-transform/core";
import { decodeText } from "../../files/text.ts";
import { InputError, quote } from "../../scenario/errors.ts";
import { type Mesh, transformed } from "./mesh.ts";

const TRIANGLES = 4;

function meshesOf(node: Node): Mesh[] {
  const own = (node.getMesh()?.listPrimitives() ?? []).flatMap((primitive) => {
    const positions = primitive.getAttribute("POSITION")?.getArray();
    if (!positions || primitive.getMode() !== TRIANGLES) return [];
    const indices = primitive.getIndices()?.getArray();
    const mesh = {
      isYUp: true,
      positions: Float32Array.from(positions),
      corners: indices ? Uint32Array.from(indices) : new Uint32Array(positions.length / 3).map((_, i) => i),
      colour: primitive.getMaterial()?.getBaseColorTexture()
        ? undefined
        : primitive.getMaterial()?.getBaseColorFactor().slice(0, 3),
    };
    return transformed(mesh, node.getWorldMatrix());
  });
  return [...own, ...node.listChildren().flatMap(meshesOf)];
}

/** `beside` reads a buffer that the file names. It fetches nothing itself, and pictures are left out. */
export async function readGltf(
  bytes: Uint8Array,
  beside: (uri: string) => Promise<Uint8Array | undefined>,
): Promise<Mesh[]> {
  const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  try {
    const isBinary = String.fromCharCode(...bytes.subarray(0, 4)) === "glTF";
    // A copy, since it takes views of the buffer, which must be aligned.
    const { json, resources } = isBinary
      ? await io.binaryToJSON(new Uint8Array(bytes))
      : { json: JSON.parse(decodeText(bytes)), resources: {} as Record<string, Uint8Array<ArrayBuffer>> };
    if (json.extensionsRequired?.length)
      throw new InputError(`it needs ${json.extensionsRequired.map(quote).join(", ")}`);
    for (const { uri } of json.buffers ?? []) {
      const found = uri && !uri.startsWith("data:") && (await beside(uri));
      if (found) resources[uri] = new Uint8Array(found);
    }
    json.images = json.images?.map(() => ({ uri: "data:image/png;base64," }));
    const root = (await io.readJSON({ json, resources })).getRoot();
    return (root.getDefaultScene() ?? root.listScenes()[0])?.listChildren().flatMap(meshesOf) ?? [];
  } catch (error) {
    throw error instanceof InputError ? error : new InputError("it is damaged");
  }
}
