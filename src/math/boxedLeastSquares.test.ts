import fc from "fast-check";
import { expect, test } from "vitest";
import { BoxedLeastSquares } from "./boxedLeastSquares.ts";

const SIZE = 5;
const numbers = (count) => fc.array(fc.integer({ min: -30, max: 30 }), { minLength: count, maxLength: count });

test("no unknown can move within its bounds and lower the cost", () => {
  fc.assert(
    fc.property(numbers(SIZE * SIZE), numbers(SIZE), numbers(SIZE), (root, gradient, middles) => {
      const fit = new BoxedLeastSquares(SIZE);
      const row = (i) => root.slice(SIZE * i, SIZE * i + SIZE);
      for (let i = 0; i < SIZE; i++) {
        for (let j = 0; j < SIZE; j++)
          fit.hessian[SIZE * i + j] = row(i).reduce((sum, entry, k) => sum + entry * row(j)[k], i === j ? 1 : 0);
        [fit.gradient[i], fit.low[i], fit.high[i]] = [50 * gradient[i], middles[i] / 30 - 1, middles[i] / 30 + 1];
      }
      const best = new Float64Array(SIZE);
      fit.solve(best);
      for (let i = 0; i < SIZE; i++) {
        const slope = best.reduce((sum, value, j) => sum + fit.hessian[SIZE * i + j] * value, -fit.gradient[i]);
        expect(best[i]).toBeGreaterThan(fit.low[i] - 1e-9);
        expect(best[i]).toBeLessThan(fit.high[i] + 1e-9);
        if (best[i] > fit.low[i] + 1e-9) expect(slope).toBeLessThan(1e-5);
        if (best[i] < fit.high[i] - 1e-9) expect(slope).toBeGreaterThan(-1e-5);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
