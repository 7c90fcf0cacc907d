import type { LimitTable } from './limit.js'

/** Git, the configuration, the commands and the reports. */
export const COMMAND_LIMITS = {} satisfies LimitTable
