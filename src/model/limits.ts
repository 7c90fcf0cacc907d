const MIB = 1024 * 1024

/** What the repository's files may cost. The time limit of a compile is in the configuration. */
export const LIMITS = {
  fileBytes: 16 * MIB,
  memoryBytes: 2048 * MIB,
  compilerOutputBytes: 8 * MIB,
  preprocessedBytes: 64 * MIB,
  databaseBytes: 256 * MIB,
  configurationBytes: MIB / 4,
  commandBytes: MIB / 4,
  conditionalDepth: 256,
  pathLength: 4096,
  globSeconds: 2,
  messageLength: 2000,
  cacheBytes: 256 * MIB,
} as const

export const inMiB = (bytes: number): string => `${Math.round(bytes / MIB)} MiB`
