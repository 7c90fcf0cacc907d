import type { LimitTable } from './limit.js'

/** Reading build files. */
export const BUILD_FILE_LIMITS = {} satisfies LimitTable
