import { API_LIMITS } from './api.js'
import { BUILD_FILE_LIMITS } from './build-files.js'
import { COMMAND_LIMITS } from './commands.js'
import { COMPILE_LIMITS } from './compile.js'
import { INPUT_LIMITS } from './inputs.js'
import { LINT_LIMITS } from './lint.js'
import { PLAN_LIMITS } from './plan.js'
import { REPORT_LIMITS } from './reports.js'

export { inMiB } from './limit.js'

/** Every bound of the program. */
export const LIMIT_TABLE = {
  ...INPUT_LIMITS,
  ...COMMAND_LIMITS,
  ...BUILD_FILE_LIMITS,
  ...PLAN_LIMITS,
  ...COMPILE_LIMITS,
  ...LINT_LIMITS,
  ...API_LIMITS,
  ...REPORT_LIMITS,
}

export type LimitId = keyof typeof LIMIT_TABLE

/** The limits past which something is reported as not checked. */
export type GapLimitId = { [Id in LimitId]: (typeof LIMIT_TABLE)[Id]['beyond'] extends 'gap' ? Id : never }[LimitId]

/** The numbers alone. */
export const LIMITS = Object.fromEntries(Object.entries(LIMIT_TABLE).map(([id, { most }]) => [id, most])) as Record<
  LimitId,
  number
>

/** The items that fit a limit, and the rest. Put the likeliest first. */
export const withinLimit = <T>(id: LimitId, items: readonly T[]): { kept: T[]; beyond: T[] } => ({
  kept: items.slice(0, LIMITS[id]),
  beyond: items.slice(LIMITS[id]),
})
