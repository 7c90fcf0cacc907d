import { unique } from '../../model/collections.js'
import { routeOf, type Diagnostic } from '../../model/diagnostic.js'
import { isForeignSource, isInTree, isSource } from '../../model/paths.js'
import { isUnconditional } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import { isAboutUnknownName, isAboutUnknownType, isSyntaxError } from '../../toolchain/diagnostics.js'
import { dialectsOf } from '../flags/dialects.js'
import { fileFlagsFor, type FileFlags } from '../flags/file-flags.js'
import { newAmong, sameContent } from '../new-faults.js'
import type { DialectChoice } from '../remedies/choose-dialect.js'
import { findNeededIncludes, isSameError, type NeededIncludes } from '../remedies/find-needed-includes.js'
import { identifiersAround } from '../remedies/guess-names.js'
import { missingIncludeIn } from '../remedies/missing-includes.js'
import { looksLikeMacro } from '../remedies/name-roles.js'
import { compileAlone, isClean } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { causesOf, mendingIncludes, type Cause, type Earlier } from './cause.js'

// Which errors of a file that failed at the base too are the change's.

const MOST_INCLUDERS = 4

export const isOnNewLine = ({ isAdded }: Earlier, error: Diagnostic): boolean =>
  routeOf(error).some(({ path, line }) => isAdded(path, line))

export const newErrors = (
  head: Project,
  errors: readonly Diagnostic[],
  earlier: Earlier,
  old: readonly Diagnostic[],
): Diagnostic[] =>
  newAmong(
    errors,
    old,
    sameContent(head, earlier.side.project, ({ path, line }) => earlier.isAdded(path, line)),
  )

type Failure = DialectChoice & { needed: NeededIncludes }

/** The base compiles with `prelude`, so what the head still gets wrong with it is new. */
async function besideMendedBase(head: Side, failed: Failure, prelude: string[]): Promise<Cause[] | undefined> {
  const { file, dialect } = failed.fileFlags
  const { errors, aborted } = await compileAlone(head, fileFlagsFor(head.project, file, dialect, prelude))
  if (aborted) return undefined
  const fresh = causesOf(await findNeededIncludes(head, file, dialect, errors, prelude), true)
  // With the prelude, a compiler may word the same fault differently.
  const persists = ({ error, need }: Cause): boolean =>
    errors.some((other) => isSameError(error, other)) ||
    (need !== undefined && fresh.some((other) => other.need?.header === need.header))
  const stale = causesOf(failed.needed, false).filter((cause) => !persists(cause))
  const hasIncluders = head.project.graph.edgesTo(file).length > 0
  const mayBeProvided = ({ need, error }: Cause): boolean => hasIncluders && (!!need || isAboutUnknownName(error))
  const uncertainty = 'It did not compile alone before either, so its includers may provide this.'
  return [...stale, ...fresh.map((cause) => (mayBeProvided(cause) ? { ...cause, uncertainty } : cause))]
}

/** Without a way to mend the base, a new error may only follow from the old ones. */
function besideBrokenBase(project: Project, failed: Failure, earlier: Earlier, old: Diagnostic[]): Cause[] {
  const { needs, remaining } = failed.needed
  const fresh = newErrors(project, failed.alone, earlier, old)
  const isFresh = (error: Diagnostic): boolean => fresh.some((other) => isSameError(error, other))
  const isWritten = (error: Diagnostic): boolean => isFresh(error) && isOnNewLine(earlier, error)
  const isNewNeed = ({ error }: { error: Diagnostic }): boolean =>
    isWritten(error) || (isFresh(error) && !missingIncludeIn(old))
  const hasIncluders = project.graph.edgesTo(failed.fileFlags.file).length > 0
  const isPlainSlip = (error: Diagnostic): boolean =>
    isSyntaxError(error) &&
    isInTree(error.path) &&
    !identifiersAround(project, error).some(looksLikeMacro) &&
    !remaining.some((other) => other !== error && other.path === error.path && other.line === error.line)
  const isCertain = ({ need, error }: Cause): boolean =>
    !hasIncluders && (need !== undefined || isAboutUnknownType(error) || isPlainSlip(error))
  const uncertainty = 'It did not compile alone before either, so this may follow from the older errors.'
  return [
    ...causesOf(
      { needs: needs.filter((need) => !isNewNeed(need)), remaining: remaining.filter((error) => !isWritten(error)) },
      false,
    ),
    ...causesOf({ needs: needs.filter(isNewNeed), remaining: remaining.filter(isWritten) }, true).map((cause) =>
      isCertain(cause) ? cause : { ...cause, uncertainty },
    ),
  ]
}

/** A header may lean on its includers, but not for something that one of them, which compiled before, does not give. */
async function settledByIncluders(
  head: Side,
  base: Side,
  { file, dialect }: FileFlags,
  causes: Cause[],
): Promise<Cause[]> {
  if (!causes.some(({ uncertainty }) => uncertainty !== undefined)) return causes
  const { graph, conventions } = head.project
  const includers = unique(
    graph
      .edgesTo(file)
      .filter(isUnconditional)
      .map(({ from }) => from),
  )
    .filter((path) => base.project.tree.has(path) && !isForeignSource(path))
    .sort((a, b) => Number(conventions.isAuxiliary(a)) - Number(conventions.isAuxiliary(b)))
  const errorsThrough = async (includer: string): Promise<Diagnostic[]> => {
    const [own = dialect] = isSource(includer) ? dialectsOf(head.project, includer, dialect.configuration) : []
    const compileOn = (side: Side) => compileAlone(side, fileFlagsFor(side.project, includer, own))
    return isClean(await compileOn(base)) ? (await compileOn(head)).errors : []
  }
  const errors = (await Promise.all(includers.slice(0, MOST_INCLUDERS).map(errorsThrough))).flat()
  const isSettled = ({ error, need }: Cause): boolean =>
    need !== undefined &&
    head.project.build.forcing(need.header) === undefined &&
    errors.some(({ path, line }) => path === error.path && line === error.line)
  return causes.map((cause) => (isSettled(cause) ? { ...cause, uncertainty: undefined } : cause))
}

/** Splits the errors of a file that failed at the base too. Mending the base first keeps its cascade out of the way. */
export async function besideOldFailure(
  head: Side,
  failed: Failure,
  earlier: Earlier,
  old: Diagnostic[],
): Promise<Cause[]> {
  const isAllOld = newErrors(head.project, failed.alone, earlier, old).length === 0
  // An error behind an unknown name shows only once that name is known.
  const mayHideMore = failed.needed.needs.length > 0 && failed.needed.remaining.some((one) => isOnNewLine(earlier, one))
  if (isAllOld && !mayHideMore) return causesOf(failed.needed, false)
  const { dialect } = failed.fileFlags
  const prelude =
    old.length === 0 || missingIncludeIn(old)
      ? undefined
      : mendingIncludes(await findNeededIncludes(earlier.side, earlier.path, dialect, old))
  const causes = prelude && (await besideMendedBase(head, failed, prelude))
  return settledByIncluders(
    head,
    earlier.side,
    failed.fileFlags,
    causes ?? besideBrokenBase(head.project, failed, earlier, old),
  )
}
