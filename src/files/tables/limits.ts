export const TABLE_LIMITS = {
  /** Of a text file, and of all that is unpacked from a zip. */
  bytes: 200_000_000,
  cells: 40_000_000,
  columns: 1000,
} as const;

/** Of a sample rate that a person gives, Hz. */
export const RATES = { least: 0.1, most: 100_000 } as const;
