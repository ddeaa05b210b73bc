import { formatFixed } from "../../../scenario/numbers.ts";

/** A figure in a table: with a true minus sign, and a dash where it is not known. */
export const shown = (value: number | null, decimals = 3): string =>
  value === null || !Number.isFinite(value) ? "–" : formatFixed(value, decimals).replace("-", "−");
