// A network's file, with those that hold its weights.
import type { NetworkFiles } from "../control/policy/roster.ts";
import { baseName } from "../files/tables/recognise.ts";
import { type Folder, folderOf } from "../robotFiles/folder.ts";
import { InputError, quote } from "../scenario/errors.ts";

/** A walking policy has a few megabytes. */
export const MOST_NETWORK_BYTES = 100_000_000;

export const TORCH_FILE = /\.(pt|pth|jit|torchscript|ckpt)$/i;

export const torchRefusal = (name: string): InputError =>
  new InputError(
    `${name} is a PyTorch or TorchScript file. Export it to ONNX: torch.onnx.export(torch.jit.load("policy.pt"), torch.zeros(1, INPUTS), "policy.onnx", dynamo=False). Or drive it from Python, with --controller`,
  );

/** Where those bytes, each as one character, next end in the graph. */
function* endsOf(graph: Uint8Array, text: string): Generator<number> {
  const wanted = Array.from(text, (letter) => letter.charCodeAt(0));
  for (let at = graph.indexOf(wanted[0]); at >= 0; at = graph.indexOf(wanted[0], at + 1))
    if (wanted.every((byte, i) => graph[at + i] === byte)) yield at + wanted.length;
}

/** As protobuf writes a tensor's `location`, and a node whose operator is `Loop`. */
const [LOCATION, LOOP] = ["\x0a\x08location\x12", "\x22\x04Loop"];

/** Null if there is no such file. Weights must lie beside it. */
export async function readNetwork(folder: Folder, path: string): Promise<NetworkFiles | null> {
  const name = baseName(path);
  if (TORCH_FILE.test(path)) throw torchRefusal(name);
  const graph = await folder.read(path, MOST_NETWORK_BYTES);
  if (!graph) return null;
  if (graph[0] === 0x50 && graph[1] === 0x4b) throw torchRefusal(name);
  if (String.fromCharCode(...graph.subarray(0, 23)) === "version https://git-lfs")
    throw new InputError(`${name} is only a Git LFS pointer. Fetch it with: git lfs pull`);
  if (!endsOf(graph, LOOP).next().done)
    throw new InputError(
      `${name} has a Loop, which might never end. Export one step of the policy, with its state as inputs and outputs`,
    );
  const weights: NetworkFiles["weights"] = {};
  let room = MOST_NETWORK_BYTES - graph.length;
  for (const at of endsOf(graph, LOCATION)) {
    const file = new TextDecoder().decode(graph.subarray(at + 1, at + 1 + graph[at]));
    if (Object.hasOwn(weights, file)) continue;
    if (!/^[^./\\:][^/\\:]*$/.test(file) || graph[at] > 127)
      throw new InputError(`${name} names the file ${quote(file)} for its weights. Only a file beside it is read`);
    const bytes = await folder.read(folderOf(path) + file, room);
    if (!bytes) throw new InputError(`${name} keeps its weights in ${quote(file)}, which must be given beside it`);
    weights[file] = bytes;
    room -= bytes.length;
  }
  return { name, graph, weights };
}
