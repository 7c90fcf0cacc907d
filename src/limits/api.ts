import type { LimitTable } from './limit.js'

/** Comparing declarations, and proving breaks with client code. */
export const API_LIMITS = {} satisfies LimitTable
