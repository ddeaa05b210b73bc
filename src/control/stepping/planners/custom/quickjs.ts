// QuickJS with a memory of fixed size and a fuel gauge, since it can count neither its memory nor its built-ins' work.
import variant from "@jitl/quickjs-singlefile-browser-release-sync";
import { newQuickJSWASMModuleFromVariant, newVariant, type QuickJSWASMModule } from "quickjs-emscripten-core";
import { FUEL, metered } from "./metering.ts";

export const MEGABYTES = 32;
/** Of 64 KiB: the code's share, and 5.25 MB of the engine's own stack and tables. Pages that are never touched cost nothing. */
const PAGES = 16 * MEGABYTES + 84;
/** For one call of a planner. A million plain operations, which is all that the sandbox allows, burn about a tenth of it. */
const FULL_TANK = 2e8;

export interface QuickJS {
  module: QuickJSWASMModule;
  refuel(): void;
  /** The fuel that it has burnt since. */
  burnt(): number;
  /** What it has run out of since it was refuelled. It cannot be trusted after that. */
  lacks(): "memory" | "fuel" | null;
}

let compiled: Promise<WebAssembly.Module> | undefined;
let lastStart: Promise<unknown> = Promise.resolve();

async function start(): Promise<QuickJS> {
  const wasmMemory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
  let [isFull, fuel] = [false, { value: 0 }];
  wasmMemory.grow = () => {
    isFull = true;
    throw new RangeError("The sandbox is full");
  };
  const refuel = () => {
    isFull = false;
    fuel.value = FULL_TANK;
  };
  // The package keeps its binary to itself, and shows it only as it instantiates it. Ours is known by its memory.
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = (async (binary: Uint8Array<ArrayBuffer>, imports: WebAssembly.Imports = {}) => {
    if (!Object.values(imports).some((part) => Object.values(part).includes(wasmMemory)))
      return instantiate(binary, imports);
    compiled ??= WebAssembly.compile(metered(binary));
    const instance = await instantiate(await compiled, imports);
    fuel = instance.exports[FUEL] as WebAssembly.Global;
    refuel();
    return { instance, module: await compiled };
  }) as typeof instantiate;
  try {
    const module = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }));
    return {
      module,
      refuel,
      burnt: () => FULL_TANK - fuel.value,
      lacks: () => (isFull ? "memory" : fuel.value < 0 ? "fuel" : null),
    };
  } finally {
    WebAssembly.instantiate = instantiate;
  }
}

/** One at a time, so that each puts back the `instantiate` that it found. */
export function startQuickJS(): Promise<QuickJS> {
  const started = lastStart.then(start, start);
  lastStart = started;
  return started;
}
