import { LIMITS } from '../../limits/index.js'
import { unique } from '../../model/collections.js'
import { routeOf, type Diagnostic } from '../../model/diagnostic.js'
import { isForeignSource, isInTree, isSource } from '../../model/paths.js'
import { isUnconditional } from '../../project/include-graph.js'
import { isAboutUnknownName, isAboutUnknownType, isSyntaxError } from '../../toolchain/diagnostics.js'
import { dialectsOf, type Dialect } from '../flags/dialects.js'
import { isAmong, newAmong, SAME_ERROR, SAME_LINE, sameContent } from '../new-faults.js'
import { findNeededIncludes, fixingIncludes, type NeededIncludes } from '../remedies/find-needed-includes.js'
import { identifiersAround } from '../remedies/guess-names.js'
import { resultOf, type SetupResult } from '../remedies/make-compile.js'
import { missingIncludeIn } from '../remedies/missing-includes.js'
import { looksLikeMacro } from '../remedies/name-roles.js'
import { isClean } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { Version, type Subject } from '../workspace/subject.js'
import { warning } from './cause.js'
import { faultsOf, type Fault } from './fault.js'

// Which errors of a file that failed at the base too are the change's.

export const isOnNewLine = ({ isAdded }: Subject, error: Diagnostic): boolean => routeOf(error).some(isAdded)

export const newErrors = (
  { head, base, isAdded }: Subject,
  errors: readonly Diagnostic[],
  old: readonly Diagnostic[],
): Diagnostic[] => newAmong(errors, old, sameContent(head.side.project, (base ?? head).side.project, isAdded))

/** Whether the head's errors under a set-up are all errors of the base under it. */
export const failsAsAtBase = async (subject: Subject, { setup, errors }: SetupResult): Promise<boolean> =>
  subject.base !== undefined && newErrors(subject, errors, (await subject.base.compile(setup)).errors).length === 0

type Failed = SetupResult & { needed: NeededIncludes }

/** The base compiles with `prelude`, so what the head still gets wrong with it is new. */
async function besideFixedBase(head: Version, failed: Failed, prelude: string[]): Promise<Fault[] | undefined> {
  const result = await resultOf(head, { ...failed.setup, prelude })
  if (result.aborted) return undefined
  const fresh = faultsOf(await findNeededIncludes(head, result), true)
  // With the prelude, a compiler may word the same fault differently.
  const persists = ({ error, need }: Fault): boolean =>
    isAmong(error, result.errors, SAME_ERROR) ||
    (need !== undefined && fresh.some((other) => other.need?.header === need.header))
  const stale = faultsOf(failed.needed, false).filter((fault) => !persists(fault))
  const hasIncluders = head.side.project.graph.edgesTo(head.path).length > 0
  const mayBeProvided = ({ need, error }: Fault): boolean => hasIncluders && (!!need || isAboutUnknownName(error))
  const doubt = warning('It did not compile alone before either, so its includers may provide this.')
  return [...stale, ...fresh.map((fault) => (mayBeProvided(fault) ? { ...fault, doubt } : fault))]
}

/** Without a way to fix the base, a new error may only follow from the old ones. */
function besideBrokenBase(subject: Subject, failed: Failed, old: Diagnostic[]): Fault[] {
  const { project } = subject.head.side
  const { needs, remaining } = failed.needed
  const fresh = newErrors(subject, failed.errors, old)
  const isFresh = (error: Diagnostic): boolean => isAmong(error, fresh, SAME_ERROR)
  const isWritten = (error: Diagnostic): boolean => isFresh(error) && isOnNewLine(subject, error)
  const isNewNeed = ({ error }: { error: Diagnostic }): boolean =>
    isWritten(error) || (isFresh(error) && !missingIncludeIn(old))
  const hasIncluders = project.graph.edgesTo(subject.path).length > 0
  const isPlainSyntaxError = (error: Diagnostic): boolean =>
    isSyntaxError(error) &&
    isInTree(error.path) &&
    !identifiersAround(project, error).some(looksLikeMacro) &&
    !remaining.some((other) => other !== error && other.path === error.path && other.line === error.line)
  const isCertain = ({ need, error }: Fault): boolean =>
    !hasIncluders && (need !== undefined || isAboutUnknownType(error) || isPlainSyntaxError(error))
  const doubt = warning('It did not compile alone before either, so this may follow from the older errors.')
  return [
    ...faultsOf(
      { needs: needs.filter((need) => !isNewNeed(need)), remaining: remaining.filter((error) => !isWritten(error)) },
      false,
    ),
    ...faultsOf({ needs: needs.filter(isNewNeed), remaining: remaining.filter(isWritten) }, true).map((fault) =>
      isCertain(fault) ? fault : { ...fault, doubt },
    ),
  ]
}

/** A header may rely on its includers, but not for something that one of them, which compiled before, does not give. */
async function settledByIncluders(
  { side: head, path: file }: Version,
  base: Side,
  dialect: Dialect,
  faults: Fault[],
): Promise<Fault[]> {
  if (!faults.some(({ doubt }) => doubt)) return faults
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
    const compileOn = (side: Side) => new Version(side, includer).compile(own)
    return isClean(await compileOn(base)) ? (await compileOn(head)).errors : []
  }
  const errors = (await Promise.all(includers.slice(0, LIMITS.includersCompiled).map(errorsThrough))).flat()
  const isSettled = ({ error, need }: Fault): boolean =>
    need !== undefined && head.project.build.forcing(need.header) === undefined && isAmong(error, errors, SAME_LINE)
  return faults.map((fault) => (isSettled(fault) ? { ...fault, doubt: undefined } : fault))
}

/** Splits the errors of a file that failed at the base too. Fixing the base first keeps its cascade out of the way. */
export async function besideOldFailure(subject: Subject, base: Version, failed: Failed): Promise<Fault[]> {
  const { setup, needed } = failed
  const old = await resultOf(base, setup)
  // An error behind an unknown name shows only once that name is known.
  const mayHideMore = needed.needs.length > 0 && needed.remaining.some((one) => isOnNewLine(subject, one))
  if (!mayHideMore && (await failsAsAtBase(subject, failed))) return faultsOf(needed, false)
  const prelude = missingIncludeIn(old.errors) ? undefined : fixingIncludes(await findNeededIncludes(base, old))
  const faults = prelude && (await besideFixedBase(subject.head, failed, prelude))
  return settledByIncluders(subject.head, base.side, setup, faults ?? besideBrokenBase(subject, failed, old.errors))
}
