import type { Configuration } from '../../project/config/schema.js'
import type { Policy } from '../results/policy.js'
import type { BatchedBaseParse } from '../stages/api/batched-base-parse.js'
import type { SavedListing } from '../stages/api/check-snapshot.js'
import type { ApiInput } from '../stages/api/input.js'
import type { CompileInput } from '../stages/compile/input.js'
import type { LintInput } from '../stages/lint/run-rules.js'
import type { ApiRounds } from './api-rounds.js'

/** The input of each stage. */
export interface Stages {
  compile: CompileInput
  lint: LintInput
  api?: { input: ApiInput; batch: BatchedBaseParse; rounds: ApiRounds }
  listing?: SavedListing
  policy: Policy
  configurations: (Configuration | undefined)[]
}
