// STL and OBJ, and the choice among the formats. Three's loaders need a page, and Node has none.
import { decodeText } from "../../files/text.ts";
import { InputError } from "../../scenario/errors.ts";
import { readCollada } from "./collada.ts";
import { addFan, type Mesh, welded } from "./mesh.ts";

const STL = { header: 84, triangle: 50, normal: 12 };

function readStl(bytes: Uint8Array): Mesh {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = bytes.length >= STL.header ? view.getUint32(STL.header - 4, true) : Infinity;
  // A binary file may also begin with "solid", so its length decides.
  const isBinary = STL.header + count * STL.triangle <= bytes.length;
  const positions = isBinary
    ? new Float32Array(9 * count).map((_, i) =>
        view.getFloat32(STL.header + STL.triangle * Math.floor(i / 9) + STL.normal + 4 * (i % 9), true),
      )
    : Float32Array.from(
        Array.from(decodeText(bytes).matchAll(/vertex\s+(\S+)\s+(\S+)\s+(\S+)/gi), (found) =>
          found.slice(1).map(Number),
        ).flat(),
      );
  return { positions, corners: new Uint32Array(3 * Math.floor(positions.length / 9)).map((_, i) => i) };
}

function readObj(bytes: Uint8Array): Mesh {
  const [positions, corners]: number[][] = [[], []];
  for (const [, kind, rest] of decodeText(bytes).matchAll(/^[ \t]*([vf])[ \t]+([^#\r\n]*)/gm)) {
    const fields = rest.trim().split(/\s+/);
    if (kind === "v") positions.push(Number(fields[0]), Number(fields[1]), Number(fields[2]));
    else
      addFan(
        corners,
        fields
          .map((field) => Number.parseInt(field, 10))
          .map((index) => (index < 0 ? positions.length / 3 + index : index - 1)),
      );
  }
  return { positions: Float32Array.from(positions), corners: Uint32Array.from(corners) };
}

const READERS: Record<string, (bytes: Uint8Array) => Mesh | Mesh[]> = { stl: readStl, obj: readObj, dae: readCollada };

export function readMeshes(path: string, bytes: Uint8Array): Mesh[] {
  const extension = path.split(".").at(-1)?.toLowerCase() ?? "";
  if (!Object.hasOwn(READERS, extension)) throw new InputError("only STL, OBJ and DAE are read");
  const meshes = [READERS[extension](bytes)].flat().filter(({ corners }) => corners.length > 0);
  const isSound = ({ positions, corners }: Mesh) =>
    positions.every(Number.isFinite) && corners.every((corner) => corner < positions.length / 3);
  if (meshes.length === 0 || !meshes.every(isSound)) throw new InputError("it is empty or damaged");
  return meshes.map(welded);
}
