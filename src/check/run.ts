import type { Configuration } from '../project/config-schema.js'
import type { CheckOptions } from './options.js'
import type { Plan } from './plan.js'
import type { Policy } from './policy.js'
import type { Session } from './session.js'

/** What the stages of one review share. */
export interface Run extends Session {
  options: CheckOptions
  plan: Plan
  policy: Policy
  /** One entry, undefined, if none is named. */
  configurations: (Configuration | undefined)[]
}

export const configurationsOf = ({ config }: Session): (Configuration | undefined)[] =>
  config.settings.configurations.length > 0 ? config.settings.configurations : [undefined]
