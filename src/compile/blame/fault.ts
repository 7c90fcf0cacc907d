import { LIMITS } from '../../limits/index.js'
import { uniqueBy } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import type { Doubt, Location } from '../../model/finding.js'
import { isInTree } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import { Project } from '../../project/project.js'
import { gistOf, isAboutUnknownType } from '../../toolchain/diagnostics.js'
import type { Need, NeededIncludes } from '../remedies/find-needed-includes.js'
import type { Attempt } from '../workspace/compile-alone.js'

/** One thing that keeps a file from compiling. */
export interface Fault {
  error: Diagnostic
  /** The include that fixes it. */
  need?: Need
  /** For an include that nothing provides: why, and the spelling that was meant. */
  problem?: string
  meant?: string
  isNew: boolean
  /** Why this does not prove the change wrong. */
  doubt?: Doubt
}

/** What is known of a file that does not compile alone. */
export interface Diagnosis {
  /** The attempt that it is about, which may be a later one with stubs. */
  attempt: Attempt
  faults: Fault[]
  /** Includes with which it is worth parsing. */
  prelude?: string[]
  /** Why it cannot be compiled here. */
  skip?: Skip
  /** Why some of it cannot. */
  gaps?: Skip[]
}

/** The code on a line of the tree, without comments and with empty strings. */
export const codeAt = ({ files }: Project, { path, line }: Location): string =>
  isInTree(path) ? (files.source(path).unquotedLines()[line - 1] ?? '') : ''

/** Errors come in cascades: past the first, only a further unknown type or a missing include is a fault of its own. */
export function faultsOf({ needs, remaining }: NeededIncludes, isNew: boolean): Fault[] {
  const unexplained = uniqueBy(
    remaining.filter((error, index) => index === 0 || isAboutUnknownType(error)),
    gistOf,
  )
  return [
    ...needs.map((need) => ({ error: need.error, need, isNew })),
    ...uniqueBy(unexplained, ({ path, line }) => `${path}:${line}`)
      .slice(0, LIMITS.unexplainedErrors)
      .map((error) => ({ error, isNew })),
  ]
}
