import type { Side } from '../../../compile/workspace/side.js'
import type { Configuration } from '../../../project/config/schema.js'
import type { PlannedChange } from '../../plan/plan.js'

export interface ApiInput extends PlannedChange {
  /** The older side: the base of the change, or a release. */
  base: Side
  configurations: (Configuration | undefined)[]
}
