import type { LimitTable } from './limit.js'

/** Choosing what to compile, and what to compile together. */
export const PLAN_LIMITS = {
  // More would not fit on a command line everywhere.
  namesInGrep: {
    most: 200,
    what: 'Changed files that are looked for in includes before the engine loads',
    beyond: 'costs-time',
  },
  // Keeps the compiler's memory within a few hundred megabytes.
  unitMembers: { most: 100, what: 'Headers in one joint unit', beyond: 'costs-time' },
  unitsTried: { most: 12, what: 'Joint units that a header is compiled in', beyond: 'costs-time' },
  // Counted by `weightOf`: about a hundred C headers, or five of a large C++ library.
  usersCompiledApart: {
    most: 1500,
    what: 'Includes of the users of an altered declaration that are compiled one by one',
    beyond: 'costs-time',
  },
  unreachedCompiled: {
    most: 300,
    what: 'Includes of the dependents that are compiled although the change cannot reach them',
    beyond: 'costs-time',
  },
  pastedNames: { most: 200, what: 'Changed names that are looked for in pasted tokens', beyond: 'costs-time' },
  pastedNameLength: { most: 200, what: 'Characters in such a name', beyond: 'costs-time' },
} satisfies LimitTable
