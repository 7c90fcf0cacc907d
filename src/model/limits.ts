const MIB = 1024 * 1024

/** What one header may cost. The time limit is in the configuration. */
export const LIMITS = {
  fileBytes: 16 * MIB,
  memoryBytes: 2048 * MIB,
  compilerOutputBytes: 8 * MIB,
  preprocessedBytes: 64 * MIB,
  messageLength: 2000,
  cacheBytes: 256 * MIB,
} as const

export const inMiB = (bytes: number): string => `${Math.round(bytes / MIB)} MiB`
