import { best, uniqueBy } from '../../model/collections.js'
import { routeOf } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import type { Project } from '../../project/project.js'
import { CPP_HEADERS } from '../../project/stdlib/system-headers.js'
import type { Wants } from '../../toolchain/clang/unit.js'
import { missingFileOf } from '../../toolchain/diagnostics.js'
import { isSafe } from '../../toolchain/flags.js'
import type { Dialect } from '../flags/dialects.js'
import { fileFlagsFor } from '../flags/file-flags.js'
import { compileAlone, compileAloneAndTwice, compilesAlone, type Attempt } from '../workspace/compile-alone.js'
import { oncePerSide } from '../workspace/per-side.js'
import type { Side } from '../workspace/side.js'
import { findNeededIncludes, isSameError, type Need, type NeededIncludes } from './find-needed-includes.js'
import { buildDefinesFor } from './guess-defines.js'
import { missingIncludeIn } from './missing-includes.js'

const MAX_DEFINE_TRIALS = 6

/** The dialect that suits a file best, and how the file fares in it. */
export interface DialectChoice extends Attempt {
  /** For a file that fails. */
  needed?: NeededIncludes
}

export { missingIncludeIn }

/** Whether the file has what it lacks in a branch that some define may turn on. */
function includesConditionally({ graph }: Project, file: string, needs: readonly Need[] = []): boolean {
  const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom)
  return needs.some(({ header }) => edges.some(({ to, include }) => header === (to ?? `<${include.spelling ?? ''}>`)))
}

/** All the defines that the build gives to the file's own target, if it compiles with them. */
async function withOwnDefines(side: Side, failed: Attempt, wants: Wants | undefined): Promise<Attempt | undefined> {
  const { file, dialect } = failed.fileFlags
  const own = side.project.build.ownSettings(file).defines.filter(({ value }) => isSafe({ name: '-D', value }))
  if (own.length === 0 || dialect.donor !== undefined) return undefined
  const defines = [...dialect.defines, ...own.map(({ value, buildFile }) => ({ value, origin: buildFile }))]
  const attempt = await compileAloneAndTwice(side, file, { ...dialect, defines }, { wants, mayWellFail: true })
  return compilesAlone(attempt) ? attempt : undefined
}

async function withBuildDefines(
  side: Side,
  failed: Attempt,
  wants: Wants | undefined,
  budget = { left: MAX_DEFINE_TRIALS },
): Promise<Attempt> {
  const { file, dialect } = failed.fileFlags
  for (const define of buildDefinesFor(side.project, failed.fileFlags, failed.alone[0])) {
    if (budget.left-- <= 0) break
    const next = await compileAloneAndTwice(
      side,
      file,
      { ...dialect, defines: [...dialect.defines, define] },
      { wants, mayWellFail: true },
    )
    if (compilesAlone(next)) return next
    const [before, after] = [failed.alone[0], next.alone[0]]
    const hasMovedOn =
      before &&
      after &&
      (after.path !== before.path || after.line > before.line) &&
      next.alone.length <= failed.alone.length
    if (hasMovedOn) return withBuildDefines(side, next, wants, budget)
  }
  return failed
}

/** Whether no other dialect could do better. */
function isFinal({ alone }: Attempt): boolean {
  const missing = missingIncludeIn(alone)
  return alone.length === 0 || (missing !== undefined && !CPP_HEADERS.has(missingFileOf(missing) ?? ''))
}

const withNeeds = async (side: Side, failed: Attempt): Promise<DialectChoice> => {
  const { file, dialect } = failed.fileFlags
  return missingIncludeIn(failed.alone)
    ? failed
    : { ...failed, needed: await findNeededIncludes(side, file, dialect, failed.alone) }
}

/**
 * Tries each dialect on a file that is likely to fail in the first. A missing include is looked for before a newer
 * standard is tried, because C23 would make `bool` compile without <stdbool.h>.
 */
async function searchDialects(
  side: Side,
  file: string,
  dialects: readonly Dialect[],
  wants?: Wants,
): Promise<DialectChoice> {
  const attemptIn = (dialect: Dialect) => compileAloneAndTwice(side, file, dialect, { wants, mayWellFail: true })
  for (const dialect of uniqueBy(dialects, ({ language, donor }) => `${language.value} ${donor ?? ''}`)) {
    const result = await attemptIn(dialect)
    if (isFinal(result)) return result
  }

  const failures: DialectChoice[] = []
  for (const dialect of dialects) {
    const result = await attemptIn(dialect)
    if (isFinal(result)) return result
    const repaired = await withNeeds(side, result)
    const isRepaired = repaired.needed?.remaining.length === 0
    if (isRepaired && !includesConditionally(side.project, file, repaired.needed?.needs)) return repaired
    failures.push(repaired)
    const defined = failures.length === 1 ? await withBuildDefines(side, result, wants) : result
    const asBuilt = failures.length === 1 && !compilesAlone(defined) && (await withOwnDefines(side, result, wants))
    if (asBuilt) return asBuilt
    if (isRepaired && !compilesAlone(defined) && !missingIncludeIn(defined.alone)) return repaired
    if (defined !== result) return compilesAlone(defined) ? defined : withNeeds(side, defined)
  }
  const [first] = failures as [DialectChoice]
  const comparable = failures.filter(
    ({ fileFlags }) => fileFlags.dialect.language.value === first.fileFlags.dialect.language.value || !first.needed,
  )
  return best(comparable, (failure) => -(failure.needed?.remaining.length ?? Infinity)) ?? first
}

/** For a header that others include and that is likely to fail. */
export const searchDialectsOnce = oncePerSide((side, file: string, dialects: readonly Dialect[]) =>
  searchDialects(side, file, dialects),
)

/**
 * What the search gives for the included header in which a file first fails, if that header has the same error alone.
 * All its includers share these compiles, so a project's dialect is searched for once.
 */
async function lessonOfInner(side: Side, failed: Attempt, dialects: readonly Dialect[]) {
  const { file, dialect } = failed.fileFlags
  const [error] = failed.alone
  const inner = error && routeOf(error).find(({ path }) => isInTree(path))?.path
  if (!error || inner === undefined || inner === file) return undefined
  const { errors } = await compileAlone(side, fileFlagsFor(side.project, inner, dialect))
  return errors[0] && isSameError(errors[0], error) ? searchDialectsOnce(side, inner, dialects) : undefined
}

/** Tries the dialects that the project leaves open. */
export async function chooseDialect(
  side: Side,
  file: string,
  dialects: readonly Dialect[],
  wants?: Wants,
): Promise<DialectChoice> {
  const first = await compileAloneAndTwice(side, file, dialects[0] as Dialect, { wants })
  if (isFinal(first)) return first
  const lesson = await lessonOfInner(side, first, dialects)
  if (!lesson || lesson.aborted) return searchDialects(side, file, dialects, wants)

  const taught = lesson.fileFlags.dialect
  const isHopeless = lesson.needed !== undefined && lesson.needed.remaining.length > 0
  const attempt = await compileAloneAndTwice(side, file, taught, { wants, mayWellFail: !compilesAlone(lesson) })
  if (isFinal(attempt)) return attempt
  if (isHopeless && lesson.needed?.needs.length === 0)
    return { ...attempt, needed: { needs: [], remaining: attempt.alone } }
  if (isHopeless) return withNeeds(side, attempt)
  const later = dialects.slice(dialects.findIndex(({ standard }) => standard === taught.standard))
  return searchDialects(
    side,
    file,
    later.map((dialect) => ({ ...dialect, defines: taught.defines })),
    wants,
  )
}
