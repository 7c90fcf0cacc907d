import { isAboutUnknownName, isAboutUnknownType, missingFileOf } from '../../toolchain/diagnostics.js'
import { uniqueBy } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { judgeMissingInclude, type Skip } from './include-not-found.js'
import type { Project } from '../../project/project.js'
import { suspectsOf } from '../../project/includes/headers-for-name.js'
import { recipeFor } from '../flags/file-flags.js'
import { attempt, compileAlone, compilesAlone, type Attempt } from '../workspace/compile-alone.js'
import { doubtAbout } from './uncertain-failures.js'
import { excuseFor } from './skip-reasons.js'
import { isSameError, repair, type Need, type Repair } from './find-needed-includes.js'
import { missingIncludeIn, type Settled } from './choose-dialect.js'
import type { Side } from '../workspace/side.js'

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
  doubt?: string
}

export type Blame = { skip: Skip } | { causes: Cause[]; /** Includes with which it compiles. */ prelude?: string[] }

/** A message without the numbers that move with every edit. */
export const gistOf = ({ message }: Diagnostic): string =>
  message.replace(/ at \S+:\d+:\d+|; did you mean.*| \(first use.*/g, '')

/** Errors come in cascades: past the first, only a further unknown type or a missing include is a cause of its own. */
function causesOf({ needs, remaining }: Repair, isNew: boolean): Cause[] {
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

const preludeOf = ({ needs, remaining }: Repair): string[] | undefined =>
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
  failed: Settled & { repair: Repair },
  earlier: Earlier,
  old: Attempt,
): Promise<Cause[]> {
  const { file, dialect } = failed.recipe
  const oldPrelude =
    old.aborted || missingIncludeIn(old.alone)
      ? undefined
      : preludeOf(await repair(earlier.side, earlier.path, dialect, old.alone))
  if (oldPrelude) {
    const { errors } = await compileAlone(head, recipeFor(head.project, file, dialect, oldPrelude))
    const fresh = causesOf(await repair(head, file, dialect, errors, oldPrelude), true)
    const stale = causesOf(failed.repair, false).filter(
      ({ error }) => !errors.some((other) => isSameError(error, other)),
    )
    const hasIncluders = head.project.graph.edgesTo(file).length > 0
    const doubt = 'It did not compile alone before either, so its includers may provide this.'
    return [
      ...stale,
      ...fresh.map((cause) =>
        hasIncluders && (cause.need !== undefined || isAboutUnknownName(cause.error)) ? { ...cause, doubt } : cause,
      ),
    ]
  }
  const known = new Set(old.alone.map((error) => contentOf(earlier.side.project, error)))
  const hasIncluders = head.project.graph.edgesTo(file).length > 0
  return causesOf(failed.repair, true).map((cause) => {
    const isWritten = [cause.error, ...cause.error.trail].some(({ path, line }) => earlier.isAdded(path, line))
    const isNew =
      !known.has(contentOf(head.project, cause.error)) &&
      (isWritten || (cause.need !== undefined && !missingIncludeIn(old.alone)))
    const isCertain = !hasIncluders && (cause.need !== undefined || isAboutUnknownType(cause.error))
    return {
      ...cause,
      isNew,
      ...(isNew &&
        !isCertain && { doubt: 'It did not compile alone before either, so this may follow from the older errors.' }),
    }
  })
}

/** Decides whose fault it is that a file does not compile alone. The base is compiled only now. */
export async function blame(head: Side, failed: Settled, base?: Side, earlier?: Earlier): Promise<Blame> {
  const { project } = head
  const { dialect } = failed.recipe
  const missing = missingIncludeIn(failed.alone)
  if (missing) {
    const verdict = judgeMissingInclude(project, missing, missingFileOf(missing) ?? '')
    return 'skip' in verdict ? verdict : { causes: [{ error: missing, ...verdict, isNew: true }] }
  }
  const old = earlier && (await attempt(earlier.side, earlier.path, dialect))
  const skip = old && compilesAlone(old) ? undefined : excuseFor(project, failed)
  if (skip) return { skip }

  const repaired = { ...failed, repair: failed.repair ?? { needs: [], remaining: failed.alone } }
  const prelude = preludeOf(repaired.repair)
  if (earlier && old && !compilesAlone(old))
    return { causes: await besideOldFailure(head, repaired, earlier, old), prelude }
  const { doubt, convention } = await doubtAbout(head, failed, prelude, base)
  return {
    causes: causesOf(repaired.repair, true).map((cause) => ({ ...cause, doubt })),
    prelude: prelude ?? (convention ? [convention] : undefined),
  }
}
