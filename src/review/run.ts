import type { Configuration } from '../project/config/schema.js'
import type { CheckOptions } from '../model/options.js'
import type { Plan } from './plan/plan.js'
import type { Policy } from './results/policy.js'
import type { Session } from '../compile/workspace/workspace.js'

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
