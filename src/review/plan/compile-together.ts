import type { Dialect } from '../../compile/flags/dialects.js'
import { includeLine } from '../../compile/flags/file-flags.js'
import type { Side } from '../../compile/workspace/side.js'
import { unique } from '../../model/collections.js'
import { isInTree } from '../../model/paths.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import type { Impact } from './impact.js'
import { jointFlags } from './joint-flags.js'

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
