import { KIB, MIB, type LimitTable } from './limit.js'

const SIMPLIFY = 'Simplify the header, or list it under `exclude`.'

/** What the repository's files, and the programs that read them, may cost. */
export const INPUT_LIMITS = {
  fileBytes: { most: 16 * MIB, unit: 'bytes', what: 'Size of a file', beyond: 'gap', remedy: SIMPLIFY },
  conditionalDepth: { most: 256, what: 'Nesting of `#if`', beyond: 'gap', remedy: SIMPLIFY },
  memoryBytes: {
    most: 2048 * MIB,
    unit: 'bytes',
    what: 'Memory of a compiler or parser, on Linux',
    beyond: 'gap',
    remedy: SIMPLIFY,
  },
  compilerOutputBytes: {
    most: 8 * MIB,
    unit: 'bytes',
    what: 'Messages of one compile',
    beyond: 'gap',
    remedy: SIMPLIFY,
  },
  preprocessedBytes: {
    most: 64 * MIB,
    unit: 'bytes',
    what: 'Output of the preprocessor',
    beyond: 'gap',
    remedy: SIMPLIFY,
  },
  stubLevelsUp: {
    most: 8,
    what: 'Leading `../` in an include that gets a stub',
    beyond: 'gap',
    remedy: 'Install the library.',
  },
  databaseBytes: { most: 256 * MIB, unit: 'bytes', what: 'Size of the compilation database', beyond: 'ends-run' },
  commandBytes: { most: 256 * KIB, unit: 'bytes', what: 'Size of one command in the database', beyond: 'ends-run' },
  configurationBytes: { most: 256 * KIB, unit: 'bytes', what: 'Size of the configuration', beyond: 'ends-run' },
  globSeconds: { most: 2, unit: 'seconds', what: 'Matching one path against a glob', beyond: 'ends-run' },
  // GitHub kills a cancelled step after ten seconds.
  cancellationSeconds: {
    most: 5,
    unit: 'seconds',
    what: 'Time to print the report of a cancelled run',
    beyond: 'ends-run',
  },
  pathLength: {
    most: 4096,
    what: 'Characters in the path of a source in the database; no file has more',
    beyond: 'costs-time',
  },
  cacheBytes: { most: 256 * MIB, unit: 'bytes', what: 'Size of the cache', beyond: 'costs-time' },
  messageLength: { most: 2000, what: 'Characters in the message of a finding', beyond: 'shortens-text' },
  diagnosticLength: { most: 600, what: "Characters in a compiler's message", beyond: 'shortens-text' },
  diagnosticLineLength: { most: 4000, what: "Characters in a line of a compiler's output", beyond: 'shortens-text' },
  instantiationNotes: { most: 32, what: 'Inner instantiations that are kept with an error', beyond: 'shortens-text' },
  includeStackDepth: { most: 256, what: 'Includes that are kept with an error', beyond: 'shortens-text' },
  instantiationIncludes: { most: 512, what: 'Includes that are kept with its instantiations', beyond: 'shortens-text' },
  comparedNameLength: {
    most: 1000,
    what: 'Characters in names that are compared for likeness',
    beyond: 'loses-advice',
  },
} satisfies LimitTable
