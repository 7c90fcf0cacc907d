import type { LimitTable } from './limit.js'

const AUDIT = 'Run `headerproof check --all` once.'
const NAME_CONFIGURATION = 'Name the defines that those lines need under `configurations`.'

/** Reading C text, the file rules, and inactive lines. */
export const LINT_LIMITS = {
  // As many as Linux follows.
  linkHops: { most: 40, what: 'Symbolic links on the way to a file', beyond: 'gap', remedy: 'Shorten the chain.' },
  // Past these three, a file or statement counts as unknown, and all that includes it is compiled.
  braceDepth: { most: 64, what: 'Nesting of namespaces and classes that is outlined', beyond: 'costs-time' },
  bracketDepth: { most: 32, what: 'Nesting of brackets in a declaration that is outlined', beyond: 'costs-time' },
  outlinedBranches: { most: 200, what: 'Branches above a statement that is outlined', beyond: 'costs-time' },
  declaratorLength: {
    most: 1000,
    what: 'Characters in which the name of a declaration is looked for',
    beyond: 'loses-advice',
  },
  computedIncludeExpansions: {
    most: 256,
    what: 'Expansions of the macro in an `#include`',
    beyond: 'gap',
    remedy: AUDIT,
  },
  computedIncludeLength: { most: 1000, what: 'Characters in such an expansion', beyond: 'gap', remedy: AUDIT },

  namesInOnePattern: { most: 200, what: 'New names that are searched for with one pattern', beyond: 'costs-time' },
  // Keeps the compiler's memory small.
  pairsPerUnit: { most: 48, what: 'Pairs of headers in one search for conflicts', beyond: 'costs-time' },
  pairsPerHeader: {
    most: 144,
    what: 'Other headers that a header is compiled with to find a conflict',
    beyond: 'gap',
    remedy: 'Give the new names a prefix, or set `rules: {headers-conflict: off}`.',
  },
  conflictsPerHeader: {
    most: 8,
    what: 'Conflicts that are reported for one header',
    beyond: 'gap',
    remedy: 'Fix those that are reported.',
  },
  pragmaIncluders: {
    most: 64,
    what: 'Other headers that are checked for a leaked pragma',
    beyond: 'gap',
    remedy: AUDIT,
  },

  portableSiblings: {
    most: 8,
    what: 'Headers that show where a new one is expected to compile',
    beyond: 'loses-advice',
  },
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
  forcedBranches: {
    most: 8,
    what: 'Branches of a header that are forced on in a copy',
    beyond: 'gap',
    remedy: NAME_CONFIGURATION,
  },
  exposedDependents: {
    most: 48,
    what: 'Untouched files whose conditional code is compiled for what it uses',
    beyond: 'gap',
    remedy: 'Split the change.',
  },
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
