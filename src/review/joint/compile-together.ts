import type { Dialect } from '../../compile/flags/dialects.js'
import { newAmong, SAME_FILE_AND_TEXT } from '../../compile/new-faults.js'
import { missingIncludeIn } from '../../compile/remedies/missing-includes.js'
import { jointUnit } from '../../compile/workspace/joint-unit.js'
import type { Side } from '../../compile/workspace/side.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import type { ImpactAnalysis } from '../plan/impact/impact.js'

export interface JointInput {
  head: Side
  base: Side
  impact: ImpactAnalysis
}

/** Members that compiled together, and the files that the compiler read for them. */
export interface Passed {
  members: string[]
  files: string[]
}

export const compileTogether = (
  side: Side,
  dialect: Dialect,
  members: string[],
  includes = members,
): Promise<Compilation> => side.compile(jointUnit(side, includes, dialect, members))

/** Whether a compile ran to its end, with no kind of error that the base does not have in the same file. */
export function areAllAmong(errors: readonly Diagnostic[], old: readonly Diagnostic[]): boolean {
  return !missingIncludeIn(errors) && newAmong(errors, old, SAME_FILE_AND_TEXT).length === 0
}
