import type { LimitTable } from './limit.js'

/** Making a file compile, and finding whose fault a failure is. */
export const COMPILE_LIMITS = {} satisfies LimitTable
