import type { PlannedChange } from '../../plan/plan.js'

export interface CompileInput extends PlannedChange {
  /** Prove the fixes of old faults too. */
  provesAllFixes: boolean
}
