export const CSV_LIMITS = { bytes: 200_000_000, cells: 40_000_000 } as const;
