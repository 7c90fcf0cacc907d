import type { Dialect } from '../../compile/flags/dialects.js'
import { includeLine } from '../../compile/flags/file-flags.js'
import { newAmong, SAME_FILE_AND_TEXT } from '../../compile/new-faults.js'
import { missingIncludeIn } from '../../compile/remedies/missing-includes.js'
import type { Side } from '../../compile/workspace/side.js'
import { unique } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import type { Impact } from '../plan/impact/impact.js'
import { jointFlags } from '../plan/select/joint-flags.js'

export interface JointInput {
  head: Side
  base: Side
  impact: Impact
}

/** Members that compiled together, and the files that the compiler read for them. */
export interface Passed {
  members: string[]
  files: string[]
}

export function compileTogether(
  side: Side,
  dialect: Dialect,
  members: string[],
  includes = members,
): Promise<Compilation> {
  const own = includes.filter(isInTree)
  return side.compile({
    fileFlags: jointFlags(side.project, unique([...members, ...own]), dialect),
    source: includes.map(includeLine).join(''),
    alsoReads: own,
  })
}

/** Whether a compile ran to its end, with no kind of error that the base does not have in the same file. */
export function areAllAmong(errors: readonly Diagnostic[], old: readonly Diagnostic[]): boolean {
  return !missingIncludeIn(errors) && newAmong(errors, old, SAME_FILE_AND_TEXT).length === 0
}
