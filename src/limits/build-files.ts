import { MIB, type LimitTable } from './limit.js'

/** Reading build files. They come from the change, so they are not trusted. */
export const BUILD_FILE_LIMITS = {
  buildSteps: { most: 3_000_000, what: 'Steps in reading the files of one build system', beyond: 'hides-finding' },
  buildText: { most: 256 * MIB, unit: 'bytes', what: 'Text that those steps handle', beyond: 'hides-finding' },
  // A last resort, for a regular expression that backtracks without end.
  buildSeconds: { most: 20, unit: 'seconds', what: 'Reading the files of one build system', beyond: 'hides-finding' },
  buildValueLength: { most: 2 * MIB, unit: 'bytes', what: 'One value in a build file', beyond: 'hides-finding' },
  buildDepth: { most: 64, what: 'Nesting of calls, blocks and includes in build files', beyond: 'hides-finding' },
  buildLoopRounds: { most: 2000, what: 'Rounds of a loop in a build file', beyond: 'hides-finding' },
  uncertainLoopRounds: { most: 100, what: 'Rounds of a `while` whose condition is uncertain', beyond: 'hides-finding' },
  arithmeticTokens: { most: 200, what: "Tokens in an expression of CMake's `math`", beyond: 'hides-finding' },
  substitutionLength: { most: 1000, what: 'Characters in an m4 macro or an `@NAME@`', beyond: 'hides-finding' },
  buildFileLoads: { most: 4, what: 'Rounds of loading the files that a build reads from git', beyond: 'hides-finding' },
  configureChecks: { most: 2000, what: 'Checks of a build that the compiler answers', beyond: 'hides-finding' },
  checkPrograms: { most: 16, what: 'Checks with a test program of their own', beyond: 'hides-finding' },
  fillingCandidates: { most: 50, what: 'Headers that are searched for a guessed value', beyond: 'hides-finding' },
  fillingHeaders: { most: 2, what: 'Headers on which other guessed values are tried', beyond: 'hides-finding' },
  responseFiles: { most: 16, what: 'Response files in one command of the database', beyond: 'hides-finding' },
  configuredFiles: { most: 20_000, what: 'Headers and folders that `configure` leaves', beyond: 'hides-finding' },
  configureSeconds: { most: 600, unit: 'seconds', what: 'Running `configure` on one side', beyond: 'ends-run' },
  configureMessageLength: { most: 500, what: "Characters in a build tool's message", beyond: 'shortens-text' },
  listedBuildFailures: { most: 3, what: 'Unreadable build files that a report names', beyond: 'shortens-text' },
} satisfies LimitTable
