import { uniqueBy } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import { gistOf, isAboutUnknownType } from '../../toolchain/diagnostics.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import type { Dialect } from '../flags/dialects.js'
import { fileFlagsFor } from '../flags/file-flags.js'
import { compileAlone, type Attempt } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import type { Need, NeededIncludes } from '../remedies/find-needed-includes.js'

const MAX_UNEXPLAINED = 5

/** One reason why a file does not compile. */
export interface Cause {
  error: Diagnostic
  /** The include that mends it. */
  need?: Need
  /** For an include that nothing provides: why, and the spelling that was meant. */
  fault?: string
  meant?: string
  isNew: boolean
  /** Why this does not prove the change wrong. */
  uncertainty?: string
}

/** What is known of a file that does not compile alone. */
export interface Diagnosis {
  /** The attempt that it is about, which may be a later one with stubs. */
  attempt: Attempt
  causes: Cause[]
  /** Includes with which it is worth parsing. */
  prelude?: string[]
  /** Why it cannot be compiled here. */
  skip?: Skip
  /** Why some of it cannot. */
  gaps?: Skip[]
}

/** The same file at the base. */
export interface Earlier {
  side: Side
  path: string
  /** Whether the change wrote this line of the head. */
  isAdded: (path: string, line: number) => boolean
}

/** Errors come in cascades: past the first, only a further unknown type or a missing include is a cause of its own. */
export function causesOf({ needs, remaining }: NeededIncludes, isNew: boolean): Cause[] {
  const unexplained = uniqueBy(
    remaining.filter((error, index) => index === 0 || isAboutUnknownType(error)),
    gistOf,
  )
  return [
    ...needs.map((need) => ({ error: need.error, need, isNew })),
    ...uniqueBy(unexplained, ({ path, line }) => `${path}:${line}`)
      .slice(0, MAX_UNEXPLAINED)
      .map((error) => ({ error, isNew })),
  ]
}

/** Standard headers first: the project's may count on them. */
export const headersOf = (needs: readonly Need[]): string[] =>
  needs.map(({ header }) => header).sort((a, b) => Number(isInTree(a)) - Number(isInTree(b)))

/** The includes with which a file compiles, if there are such. */
export const mendingIncludes = ({ needs, remaining }: NeededIncludes): string[] | undefined =>
  remaining.length === 0 ? headersOf(needs) : undefined

export const compileAtBase = ({ side, path }: Earlier, dialect: Dialect): Promise<Compilation> =>
  compileAlone(side, fileFlagsFor(side.project, path, dialect))
