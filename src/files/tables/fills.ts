// Numbers such as −999 that loggers write for "missing".
import { quantile } from "../../math/scalars.ts";
import { type Column, firstValues } from "./table.ts";

const INTEGER_ENDS = new Set([32_767, 32_768, 65_535, 2_147_483_647, 2_147_483_648, 4_294_967_295, 999.25]);

function looksLikeFill(value: number): boolean {
  const size = Math.abs(value);
  return size >= 9.99 && (size >= 1e10 || INTEGER_ENDS.has(size) || /^(99+(\.9+)?|9\.99+)$/.test(String(size)));
}

const cleaned = new WeakMap<Float64Array, Float64Array>();

/** Its values, blank where they only stand for "missing". A 99 in line with its neighbours is a measurement. */
export function withoutFills({ values }: Column): Float64Array {
  const result = cleaned.get(values) ?? (values.some(looksLikeFill) ? blanked(values) : values);
  cleaned.set(values, result);
  return result;
}

function blanked(values: Float64Array): Float64Array {
  const others = values.map((value) => (looksLikeFill(value) ? Number.NaN : value));
  const sample = firstValues(others, 200_000);
  if (sample.length < 2) return others;
  const [least, most] = [quantile(sample, 0), quantile(sample, 1)];
  const step = quantile(
    sample.slice(1).map((value, i) => Math.abs(value - sample[i])),
    0.99,
  );
  let last = sample[0];
  return values.map((value, row) => {
    if (!Number.isNaN(others[row])) last = value;
    const isOutside = Math.max(least - value, value - most) > (most - least) / 4;
    return looksLikeFill(value) && (isOutside || Math.abs(value - last) > 5 * step) ? Number.NaN : value;
  });
}
