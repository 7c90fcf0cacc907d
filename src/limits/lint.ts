import type { LimitTable } from './limit.js'

/** Reading C text, the file rules, and inactive lines. */
export const LINT_LIMITS = {} satisfies LimitTable
