import type { LimitTable } from './limit.js'

/** Making a file compile, and finding whose fault a failure is. */
export const COMPILE_LIMITS = {
  setupHeaders: { most: 16, what: 'Changed headers that the set-up of a project is learnt from', beyond: 'costs-time' },
  setupRounds: { most: 4, what: 'Failing headers of the base that add to that set-up', beyond: 'costs-time' },
  defineGuesses: {
    most: 12,
    what: 'Defines of the build that a failing header is compiled with',
    beyond: 'gap',
    remedy: 'Fix the error, or put the defines that the header needs under `flags`.',
  },
  searchedDependents: {
    most: 24,
    what: 'Dependents that fail on both sides and are compiled with other standards, defines and includes',
    beyond: 'gap',
    remedy: 'Give the flags of the build with `compile-commands`, `flags` or `prelude`.',
  },
  // The header fails either way, and an API that is not compared is a gap of its own.
  includeRounds: { most: 6, what: 'Rounds of looking for the includes that a header lacks', beyond: 'loses-advice' },
  errorsForIncludes: { most: 200, what: 'Errors that are read in one such round', beyond: 'loses-advice' },
  absentHeaders: {
    most: 24,
    what: 'Rounds of stubbing the missing includes of a file',
    beyond: 'gap',
    remedy: 'Install the libraries that it needs in an earlier step.',
  },
  stubRounds: { most: 10, what: 'Rounds of declaring names in those stubs', beyond: 'loses-advice' },
  fruitlessStubRounds: { most: 2, what: 'Such rounds that may fix no error', beyond: 'loses-advice' },
  errorsForStubs: { most: 1000, what: 'Errors that are read in one such round', beyond: 'loses-advice' },
  usesOfStubName: { most: 50, what: 'Uses of a name that are read to guess what it is', beyond: 'loses-advice' },
  textAroundStubName: { most: 160, what: 'Characters that are read around such a use', beyond: 'loses-advice' },
  linesBeforeError: { most: 20, what: 'Lines searched for the code before an error', beyond: 'loses-advice' },
  // Declaring names takes several compiles a file, and the coverage is partial with or without.
  // Counted by `weightOf`: about twenty C headers, or two of a large C++ library.
  dependentsWithStubs: {
    most: 600,
    what: 'Includes of the dependents that are compiled with stubs',
    beyond: 'gap',
    remedy: 'Install the libraries that they need in an earlier step.',
  },
  // The header has a gap for its API either way.
  pruningRounds: {
    most: 5,
    what: 'Rounds of leaving out the declarations that fail on both sides',
    beyond: 'loses-advice',
  },
  unexplainedErrors: { most: 5, what: 'Errors reported for one header that no include fixes', beyond: 'shortens-text' },
  // An includer that is a header, or in the compilation database, is also checked as a dependent.
  includersCompiled: { most: 8, what: 'Includers compiled to see whether they provide a name', beyond: 'loses-advice' },
  sampledHeaders: { most: 6, what: 'Headers of the base compiled to learn a convention', beyond: 'costs-time' },
  hostsOfPart: {
    most: 3,
    what: 'Includers that a fragment is compiled through',
    beyond: 'gap',
    remedy: 'Add a configuration with the defines under which one of them includes it.',
  },
} satisfies LimitTable
