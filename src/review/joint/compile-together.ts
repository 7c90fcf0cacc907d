import type { Dialect } from '../../compile/flags/dialects.js'
import { newAmong, SAME_FILE_AND_TEXT } from '../../compile/new-faults.js'
import { jointUnit } from '../../compile/workspace/joint-unit.js'
import type { Side } from '../../compile/workspace/side.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import type { ImpactAnalysis } from '../plan/impact/impact.js'
import type { PlannedChange } from '../plan/plan.js'
import type { PlannedFile } from '../plan/planned-file.js'

export interface JointInput {
  head: Side
  base: Side
  impact: ImpactAnalysis
  planned: ReadonlyMap<string, PlannedFile>
}

/** Undefined in an audit. */
export const jointInputOf = ({ head, base, plan: { impact, all } }: PlannedChange): JointInput | undefined =>
  base && impact && { head, base, impact, planned: all }

/** Members that compiled together, and what was read for them: files, or `<library headers>`. */
export interface Passed {
  members: string[]
  files: string[]
  /** They added no error, but could not be compiled in full. That is a gap for those that the change can break. */
  skip?: Skip
}

export const compileTogether = (
  side: Side,
  dialect: Dialect,
  members: string[],
  includes = members,
): Promise<Compilation> => side.compile(jointUnit(side, includes, dialect, members))

/** The errors in a compile of the head that the same includes do not give at the base. */
export async function newErrorsIn(
  { base }: JointInput,
  now: Compilation,
  dialect: Dialect,
  members: string[],
  includes = members,
): Promise<Diagnostic[]> {
  const oldIncludes = includes.filter((file) => !isInTree(file) || base.project.tree.has(file))
  const old = await compileTogether(base, dialect, members, oldIncludes)
  return newAmong(now.errors, old.errors, { ...SAME_FILE_AND_TEXT, isCounted: () => true })
}
