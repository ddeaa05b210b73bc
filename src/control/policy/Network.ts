// A network in ONNX Runtime, whose WebAssembly has no file system: it can reach only the bytes that it is handed.
import { env, InferenceSession, Tensor } from "onnxruntime-web/wasm";
import type { OnProgress } from "../../engine/download.ts";
import { InputError } from "../../scenario/errors.ts";
import { lengthOf, type Port, type Ports, type Wiring } from "./ports.ts";
import type { NetworkFiles } from "./roster.ts";
import { runtimeBinary } from "./runtimeBinary.ts";

/** A call that takes longer than this, ms, would make a minute's walk last a quarter of an hour. */
const SLOWEST = 300;

let last: Promise<unknown> = Promise.resolve();
/** The runtime has one stack, so its calls must not overlap. */
function inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
  const value = last.then(work);
  last = value.catch(() => {});
  return value;
}

const wordsOf = (error: unknown) =>
  String((error as Error).message ?? error)
    .replace(/^.*ERROR_MESSAGE: /s, "")
    .replace(/\/\S+\.(cc|h):\d+ .*?\) (?=\S*[A-Z])/gs, "")
    .replace(/\p{C}+/gu, " ")
    .slice(0, 300);

const portsOf = (all: readonly InferenceSession.ValueMetadata[]): Port[] =>
  all.map((one) => ({
    name: one.name,
    type: one.isTensor ? one.type : "no tensor",
    shape: one.isTensor ? one.shape.map((side) => (typeof side === "number" && side > 0 ? side : 1)) : [],
  }));

export interface Answer {
  action: Float32Array;
  state: Float32Array[];
}

export class Network {
  /** A sweep asks for the same network again and again. */
  private static kept = new WeakMap<Uint8Array, Promise<Network>>();
  readonly ports: Ports;

  private constructor(
    private readonly name: string,
    private readonly session: InferenceSession,
  ) {
    this.ports = { inputs: portsOf(session.inputMetadata), outputs: portsOf(session.outputMetadata) };
  }

  static async of(files: NetworkFiles, onProgress?: OnProgress): Promise<Network> {
    env.wasm.wasmBinary ??= await runtimeBinary(onProgress);
    const network = Network.kept.get(files.graph) ?? inTurn(() => Network.load(files));
    Network.kept.set(files.graph, network);
    return network;
  }

  private static async load({ name, graph, weights }: NetworkFiles): Promise<Network> {
    env.wasm.numThreads = 1;
    env.logLevel = "fatal";
    const externalData = Object.entries(weights).map(([path, data]) => ({ path, data }));
    try {
      return new Network(name, await InferenceSession.create(graph, { externalData, logSeverityLevel: 4 }));
    } catch (error) {
      throw new InputError(`${name} is damaged, or is no ONNX network. ONNX Runtime says: ${wordsOf(error)}`);
    }
  }

  /** Runs it once on zeros, so that one which cannot run says so before a walk begins. */
  async check(wiring: Wiring): Promise<void> {
    const zeros = wiring.observed.map((port) => new Float32Array(lengthOf(port)));
    const timed = async () => {
      const start = performance.now();
      await this.run(wiring, zeros, null);
      return performance.now() - start;
    };
    // The first call also warms it up.
    if ((await timed()) > SLOWEST && (await timed()) > SLOWEST)
      throw new InputError(`${this.name} is too large to walk with: one call takes over ${SLOWEST} ms`);
  }

  /** `state` is what the last call gave, or null for the first. */
  async run(
    { observed, action, carried, starts }: Wiring,
    inputs: Float32Array[],
    state: Float32Array[] | null,
  ): Promise<Answer> {
    const feeds: Record<string, Tensor> = {};
    for (const [i, { name, shape }] of observed.entries()) feeds[name] = new Tensor(inputs[i], shape);
    for (const [i, [port]] of carried.entries())
      feeds[port.name] = new Tensor(state?.[i] ?? new Float32Array(lengthOf(port)), port.shape);
    for (const port of starts) feeds[port.name] = new Tensor("bool", Array(lengthOf(port)).fill(!state), port.shape);
    try {
      const results = await inTurn(() => this.session.run(feeds, { logSeverityLevel: 4 }));
      const dataOf = ({ name }: Port) => results[name].data as Float32Array;
      return { action: dataOf(action), state: carried.map(([, output]) => dataOf(output)) };
    } catch (error) {
      throw new InputError(`${this.name} does not run. ONNX Runtime says: ${wordsOf(error)}`);
    }
  }
}
