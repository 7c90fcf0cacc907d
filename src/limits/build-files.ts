import { MIB, type LimitTable } from './limit.js'

/** Past these, a value or the rest of a build is unknown. That is a gap where it bears on a finding. */
const UNKNOWN = {
  beyond: 'gap',
  remedy: 'Name the public headers under `public`, or let the build tool answer with `--configure`.',
} as const

/** Reading build files. They come from the change, so they are not trusted. */
export const BUILD_FILE_LIMITS = {
  buildSteps: { most: 3_000_000, what: 'Steps in reading the files of one build system', ...UNKNOWN },
  buildText: { most: 256 * MIB, unit: 'bytes', what: 'Text that those steps handle', ...UNKNOWN },
  // A last resort, for a regular expression that backtracks without end.
  buildSeconds: { most: 20, unit: 'seconds', what: 'Reading the files of one build system', ...UNKNOWN },
  buildValueLength: { most: 2 * MIB, unit: 'bytes', what: 'One value in a build file', ...UNKNOWN },
  buildDepth: { most: 64, what: 'Nesting of calls, blocks and includes in build files', ...UNKNOWN },
  buildLoopRounds: { most: 2000, what: 'Rounds of a loop in a build file', ...UNKNOWN },
  uncertainLoopRounds: { most: 100, what: 'Rounds of a `while` whose condition is uncertain', ...UNKNOWN },
  arithmeticTokens: { most: 200, what: "Tokens in an expression of CMake's `math`", ...UNKNOWN },
  buildFileLoads: { most: 8, what: 'Rounds of loading the files that a build reads from git', ...UNKNOWN },
  configureChecks: { most: 2000, what: 'Checks of a build that the compiler answers', ...UNKNOWN },
  checkPrograms: { most: 16, what: 'Checks with a test program of their own', ...UNKNOWN },
  fillingCandidates: { most: 50, what: 'Headers that are searched for a guessed value', ...UNKNOWN },
  fillingHeaders: { most: 2, what: 'Headers on which other guessed values are compiled', ...UNKNOWN },
  configureSeconds: {
    most: 600,
    unit: 'seconds',
    what: 'Running `configure` on one side',
    beyond: 'gap',
    remedy: 'Configure in an earlier step, and leave `configure` out.',
  },
  responseFiles: { most: 64, what: 'Response files in one command of the database', beyond: 'ends-run' },
  configureMessageLength: { most: 500, what: "Characters in a build tool's message", beyond: 'shortens-text' },
  listedBuildFailures: { most: 3, what: 'Unreadable build files that a report names', beyond: 'shortens-text' },
} satisfies LimitTable
