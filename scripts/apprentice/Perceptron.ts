// A small network with ELU between its layers, fitted by Adam to the mean squared error.
import { normalAt } from "../../src/math/random.ts";
import type { Graph } from "./onnx.ts";

export interface Example {
  input: Float32Array;
  wanted: Float32Array;
}

/** Each row of `weights` is one output's, and ends with its bias. */
const layerOf = (from: number, to: number, seed: number) => {
  const list = () => new Float32Array((from + 1) * to);
  const weights = list().map((_, i) => normalAt(seed, i) / Math.sqrt(from));
  return {
    from,
    to,
    weights,
    slope: list(),
    mean: list(),
    square: list(),
    input: new Float32Array(from + 1),
    error: new Float32Array(to),
  };
};

export class Perceptron {
  private readonly layers: ReturnType<typeof layerOf>[];
  private steps = 0;

  constructor(sizes: number[]) {
    this.layers = sizes.slice(1).map((to, i) => layerOf(sizes[i], to, i + 1));
  }

  run(input: Float32Array): Float32Array {
    let values = input;
    for (const [depth, { from, to, weights, input: kept }] of this.layers.entries()) {
      kept.set(values);
      kept[from] = 1;
      values = new Float32Array(to);
      for (let row = 0, at = 0; row < to; row++) {
        let sum = 0;
        for (let i = 0; i <= from; i++) sum += weights[at++] * kept[i];
        values[row] = sum > 0 || depth === this.layers.length - 1 ? sum : Math.expm1(sum);
      }
    }
    return values;
  }

  /** One step on those examples. It gives their mean squared error. */
  learn(examples: Example[], rate: number): number {
    const loss = examples.reduce((sum, example) => sum + this.addSlopes(example), 0) / examples.length;
    this.steps++;
    const pace = (rate * Math.sqrt(1 - 0.999 ** this.steps)) / (1 - 0.9 ** this.steps);
    for (const { weights, slope, mean, square } of this.layers) {
      for (let i = 0; i < weights.length; i++) {
        mean[i] += 0.1 * (slope[i] - mean[i]);
        square[i] += 0.001 * (slope[i] * slope[i] - square[i]);
        weights[i] -= (pace * mean[i]) / (Math.sqrt(square[i]) + 1e-8);
      }
      slope.fill(0);
    }
    return loss;
  }

  graph(): Graph {
    const { layers } = this;
    const last = layers.length - 1;
    const graph: Graph = {
      inputs: { obs: [1, layers[0].from] },
      outputs: { actions: [1, layers[last].to] },
      weights: {},
      nodes: [],
    };
    for (const [i, { from, to, weights }] of layers.entries()) {
      const at = (input: number, output: number) => weights[output * (from + 1) + input];
      graph.weights[`w${i}`] = {
        shape: [from, to],
        values: Array.from({ length: from * to }, (_, k) => at(Math.floor(k / to), k % to)),
      };
      graph.weights[`b${i}`] = { shape: [to], values: Array.from({ length: to }, (_, k) => at(from, k)) };
      graph.nodes.push(["Gemm", [i ? `h${i}` : "obs", `w${i}`, `b${i}`], i < last ? `s${i}` : "actions"]);
      if (i < last) graph.nodes.push(["Elu", [`s${i}`], `h${i + 1}`]);
    }
    return graph;
  }

  private addSlopes({ input, wanted }: Example): number {
    const { layers } = this;
    const misses = this.run(input).map((value, i) => value - wanted[i]);
    // A landing's jolt makes outliers, which must not pull as hard as they are large.
    layers[layers.length - 1].error.set(misses.map((miss) => Math.max(-0.3, Math.min(0.3, miss))));
    for (let depth = layers.length - 1; depth >= 0; depth--) {
      const { from, to, weights, slope, input: kept, error } = layers[depth];
      const before = layers[depth - 1]?.error.fill(0);
      for (let row = 0; row < to; row++) {
        const [own, start] = [error[row], row * (from + 1)];
        for (let i = 0; i <= from; i++) slope[start + i] += own * kept[i];
        if (before) for (let i = 0; i < from; i++) before[i] += own * weights[start + i];
      }
      if (before) for (let i = 0; i < from; i++) before[i] *= kept[i] > 0 ? 1 : kept[i] + 1;
    }
    return misses.reduce((sum, miss) => sum + miss * miss, 0) / misses.length;
  }
}
