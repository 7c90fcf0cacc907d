import { uniqueBy } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import { suspectsOf } from '../../project/includes/headers-for-name.js'
import type { Project } from '../../project/project.js'
import { gistOf, isAboutUnknownName, isAboutUnknownType, missingFileOf } from '../../toolchain/diagnostics.js'
import { fileFlagsFor } from '../flags/file-flags.js'
import { compileAlone, compileAloneAndTwice, compilesAlone, type Attempt } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { missingIncludeIn, type DialectChoice } from './choose-dialect.js'
import { findNeededIncludes, isSameError, type Need, type NeededIncludes } from './find-needed-includes.js'
import { judgeMissingInclude } from './include-not-found.js'
import { skipReasonFor } from './skip-reasons.js'
import { uncertaintyOf } from './uncertain-failures.js'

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

export type FailureCauses =
  { skip: Skip } | { causes: Cause[]; /** Includes with which it compiles. */ prelude?: string[] }

/** Errors come in cascades: past the first, only a further unknown type or a missing include is a cause of its own. */
function causesOf({ needs, remaining }: NeededIncludes, isNew: boolean): Cause[] {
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

const preludeOf = ({ needs, remaining }: NeededIncludes): string[] | undefined =>
  remaining.length === 0
    ? needs.map(({ header }) => header).sort((a, b) => Number(isInTree(a)) - Number(isInTree(b)))
    : undefined

const contentOf = (project: Project, error: Diagnostic): string =>
  `${gistOf(error)} ${isAboutUnknownName(error) ? (suspectsOf(project, error)[0] ?? '') : ''}`

export interface Earlier {
  side: Side
  path: string
  /** Whether the change wrote this line of the head. */
  isAdded: (path: string, line: number) => boolean
}

/** Splits the errors of a file that failed at the base too. Mending the base first keeps its cascade out of the way. */
async function besideOldFailure(
  head: Side,
  failed: DialectChoice & { needed: NeededIncludes },
  earlier: Earlier,
  old: Attempt,
): Promise<Cause[]> {
  const { file, dialect } = failed.fileFlags
  const oldPrelude =
    old.aborted || missingIncludeIn(old.alone)
      ? undefined
      : preludeOf(await findNeededIncludes(earlier.side, earlier.path, dialect, old.alone))
  if (oldPrelude) {
    const { errors } = await compileAlone(head, fileFlagsFor(head.project, file, dialect, oldPrelude))
    const fresh = causesOf(await findNeededIncludes(head, file, dialect, errors, oldPrelude), true)
    const stale = causesOf(failed.needed, false).filter(
      ({ error }) => !errors.some((other) => isSameError(error, other)),
    )
    const hasIncluders = head.project.graph.edgesTo(file).length > 0
    const uncertainty = 'It did not compile alone before either, so its includers may provide this.'
    return [
      ...stale,
      ...fresh.map((cause) =>
        hasIncluders && (cause.need !== undefined || isAboutUnknownName(cause.error))
          ? { ...cause, uncertainty }
          : cause,
      ),
    ]
  }
  const known = new Set(old.alone.map((error) => contentOf(earlier.side.project, error)))
  const hasIncluders = head.project.graph.edgesTo(file).length > 0
  return causesOf(failed.needed, true).map((cause) => {
    const isWritten = [cause.error, ...cause.error.trail].some(({ path, line }) => earlier.isAdded(path, line))
    const isNew =
      !known.has(contentOf(head.project, cause.error)) &&
      (isWritten || (cause.need !== undefined && !missingIncludeIn(old.alone)))
    const isCertain = !hasIncluders && (cause.need !== undefined || isAboutUnknownType(cause.error))
    return {
      ...cause,
      isNew,
      ...(isNew &&
        !isCertain && {
          uncertainty: 'It did not compile alone before either, so this may follow from the older errors.',
        }),
    }
  })
}

/** Decides whose fault it is that a file does not compile alone. The base is compiled only now. */
export async function findFailureCauses(
  head: Side,
  failed: DialectChoice,
  base?: Side,
  earlier?: Earlier,
): Promise<FailureCauses> {
  const { project } = head
  const { dialect } = failed.fileFlags
  const missing = missingIncludeIn(failed.alone)
  if (missing) {
    const verdict = judgeMissingInclude(project, missing, missingFileOf(missing) ?? '')
    return 'skip' in verdict ? verdict : { causes: [{ error: missing, ...verdict, isNew: true }] }
  }
  const old = earlier && (await compileAloneAndTwice(earlier.side, earlier.path, dialect))
  const skip = old && compilesAlone(old) ? undefined : skipReasonFor(project, failed)
  if (skip) return { skip }

  const repaired = { ...failed, needed: failed.needed ?? { needs: [], remaining: failed.alone } }
  const prelude = preludeOf(repaired.needed)
  if (earlier && old && !compilesAlone(old))
    return { causes: await besideOldFailure(head, repaired, earlier, old), prelude }
  const { uncertainty, convention } = await uncertaintyOf(head, failed, prelude, base)
  return {
    causes: causesOf(repaired.needed, true).map((cause) => ({ ...cause, uncertainty })),
    prelude: prelude ?? (convention ? [convention] : undefined),
  }
}
