import type { LimitTable } from './limit.js'

const NAME_CONFIGURATION = 'Name the defines that those lines need under `configurations`.'

/** Reading C text, the file rules, and inactive lines. */
export const LINT_LIMITS = {
  linkHops: { most: 16, what: 'Symbolic links on the way to a file', beyond: 'hides-finding' },
  guardCandidates: { most: 12, what: 'Outermost conditionals that may be the guard', beyond: 'hides-finding' },
  // Past these three, a file or statement counts as unknown, and all that includes it is compiled.
  braceDepth: { most: 64, what: 'Nesting of namespaces and classes that is outlined', beyond: 'costs-time' },
  bracketDepth: { most: 32, what: 'Nesting of brackets in a declaration that is outlined', beyond: 'costs-time' },
  outlinedBranches: { most: 200, what: 'Branches above a statement that is outlined', beyond: 'costs-time' },
  declaratorLength: {
    most: 1000,
    what: 'Characters in which the name of a declaration is looked for',
    beyond: 'loses-advice',
  },
  computedIncludeExpansions: { most: 64, what: 'Expansions of the macro in an `#include`', beyond: 'hides-finding' },
  computedIncludeLength: { most: 400, what: 'Characters in such an expansion', beyond: 'hides-finding' },

  namesInOnePattern: { most: 200, what: 'New names that are searched for with one pattern', beyond: 'costs-time' },
  rivalsPerName: { most: 8, what: 'Headers with a new name that are tried for a conflict', beyond: 'hides-finding' },
  conflictNeighbours: {
    most: 24,
    what: 'Headers that are tried for a conflict with a `using namespace` or a new library',
    beyond: 'hides-finding',
  },
  // Keeps the compiler's memory small.
  pairsPerUnit: { most: 48, what: 'Pairs of headers in one search for conflicts', beyond: 'costs-time' },
  conflictsPerHeader: { most: 5, what: 'Conflicts that are reported for one header', beyond: 'hides-finding' },
  pragmaIncluders: { most: 3, what: 'Other headers that are checked for a leaked pragma', beyond: 'hides-finding' },
  linkageSiblings: { most: 12, what: 'Headers that show whether `extern "C"` is the habit', beyond: 'hides-finding' },

  guardStyleSamples: { most: 30, what: 'Headers that show the style of a new guard', beyond: 'loses-advice' },
  relyingIncluders: {
    most: 300,
    what: 'Includers that a fix gives the includes they relied on',
    beyond: 'loses-advice',
  },
  fixDependents: { most: 16, what: 'Other files that are compiled to prove a fix', beyond: 'loses-advice' },
  fixDependentsInAudit: { most: 4, what: 'The same in an audit', beyond: 'loses-advice' },
  largeAudit: { most: 50, what: 'Headers in an audit that proves every fix without `--fix`', beyond: 'loses-advice' },

  variants: {
    most: 4,
    what: 'Sets of defines for the inactive lines of a header',
    beyond: 'gap',
    remedy: NAME_CONFIGURATION,
  },
  successorLines: { most: 500, what: 'Added lines that may replace a removed one', beyond: 'hides-finding' },
  // Past these, no defines are found, and the lines are reported as inactive.
  conditionDepth: { most: 16, what: 'Nesting of operators in an `#if`', beyond: 'gap', remedy: NAME_CONFIGURATION },
  conditionLength: { most: 2000, what: 'Characters in an `#if`', beyond: 'gap', remedy: NAME_CONFIGURATION },
  earlierBranches: { most: 64, what: 'Branches before an `#elif`', beyond: 'gap', remedy: NAME_CONFIGURATION },
  conditionAtoms: {
    most: 400,
    what: 'Tests of macros that the compiler is asked about',
    beyond: 'gap',
    remedy: NAME_CONFIGURATION,
  },
  switchWays: { most: 4, what: 'Ways to make one condition true', beyond: 'gap', remedy: NAME_CONFIGURATION },
  switchDepth: { most: 4, what: 'Macros that a switch is derived through', beyond: 'gap', remedy: NAME_CONFIGURATION },
  switchSteps: { most: 5000, what: 'Steps in the search for defines', beyond: 'gap', remedy: NAME_CONFIGURATION },
} satisfies LimitTable
