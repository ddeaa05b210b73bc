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
    ? new Float32Array(9 * count)
    : numbersAfter(/vertex\s+(\S+)\s+(\S+)\s+(\S+)/gi, decodeText(bytes));
  for (let i = 0; isBinary && i < positions.length; i++)
    positions[i] = view.getFloat32(STL.header + STL.triangle * Math.floor(i / 9) + STL.normal + 4 * (i % 9), true);
  const corners = new Uint32Array(3 * Math.floor(positions.length / 9));
  for (let i = 0; i < corners.length; i++) corners[i] = i;
  return { positions, corners };
}

/** The three numbers of each match. They are counted first, since a list of matches takes fifty times the memory. */
function numbersAfter(pattern: RegExp, text: string): Float32Array {
  let count = 0;
  while (pattern.test(text)) count++;
  const numbers = new Float32Array(3 * count);
  let at = 0;
  for (const found of text.matchAll(pattern)) for (let i = 1; i <= 3; i++) numbers[at++] = Number(found[i]);
  return numbers;
}

function readObj(bytes: Uint8Array): Mesh {
  const text = decodeText(bytes);
  const corners: number[] = [];
  let vertices = 0;
  for (const [, kind, rest] of text.matchAll(/^[ \t]*([vf])[ \t]+([^#\r\n]*)/gm)) {
    if (kind === "v") vertices++;
    else {
      const indices = rest
        .trim()
        .split(/\s+/)
        .map((field) => Number.parseInt(field, 10));
      addFan(
        corners,
        indices.map((index) => (index < 0 ? vertices + index : index - 1)),
      );
    }
  }
  return {
    positions: numbersAfter(/^[ \t]*v[ \t]+(\S+)[ \t]+(\S+)[ \t]+([^\s#]+)/gm, text),
    corners: Uint32Array.from(corners),
  };
}

type Beside = (uri: string) => Promise<Uint8Array | undefined>;
type Reader = (bytes: Uint8Array, beside: Beside) => Mesh | Mesh[] | Promise<Mesh[]>;

const readGltf: Reader = async (bytes, beside) => (await import("./gltf.ts")).readGltf(bytes, beside);

const READERS: Record<string, Reader> = { stl: readStl, obj: readObj, dae: readCollada, glb: readGltf, gltf: readGltf };

export const isLfsPointer = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 23)) === "version https://git-lfs";

/** `beside` reads a file that this one names. */
export async function readMeshes(path: string, bytes: Uint8Array, beside: Beside): Promise<Mesh[]> {
  const extension = path.split(".").at(-1)?.toLowerCase() ?? "";
  if (isLfsPointer(bytes)) throw new InputError("it is a Git LFS pointer; run git lfs pull");
  if (!Object.hasOwn(READERS, extension)) throw new InputError("only STL, OBJ, DAE and glTF are read");
  const meshes = [await READERS[extension](bytes, beside)].flat().filter(({ corners }) => corners.length > 0);
  const isSound = ({ positions, corners }: Mesh) =>
    positions.every(Number.isFinite) && corners.every((corner) => corner < positions.length / 3);
  if (meshes.length === 0 || !meshes.every(isSound)) throw new InputError("it is empty or damaged");
  return meshes.map(welded);
}
