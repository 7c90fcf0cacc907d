import { best, uniqueBy } from '../../model/collections.js'
import { routeOf } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { providersOf, suspectsOf } from '../../project/includes/headers-for-name.js'
import { CPP_HEADERS } from '../../project/stdlib/system-headers.js'
import { isAboutUnknownName, missingFileOf } from '../../toolchain/diagnostics.js'
import type { Dialect } from '../flags/dialects.js'
import { fileFlagsFor } from '../flags/file-flags.js'
import {
  compileAlone,
  compileAloneAndTwice,
  compilesAlone,
  type Attempt,
  type AttemptOptions,
} from '../workspace/compile-alone.js'
import { oncePerSide } from '../workspace/per-side.js'
import type { Side } from '../workspace/side.js'
import { findNeededIncludes, includesConditionally, isSameError, type NeededIncludes } from './find-needed-includes.js'
import { missingIncludeIn } from './missing-includes.js'
import { withDefines } from './try-defines.js'

/** The dialect that suits a file best, and how the file fares in it. */
export interface DialectChoice extends Attempt {
  /** For a file that fails. */
  needed?: NeededIncludes
}

/** Whether no other dialect could do better. */
function isFinal({ alone }: Attempt): boolean {
  const missing = missingIncludeIn(alone)
  return alone.length === 0 || (missing !== undefined && !CPP_HEADERS.has(missingFileOf(missing) ?? ''))
}

const failsAlike = (a: Attempt, b: Attempt): boolean =>
  a.fileFlags.dialect.language.value === b.fileFlags.dialect.language.value &&
  a.alone.length === b.alone.length &&
  a.alone.every((error, index) => isSameError(error, b.alone[index] ?? error))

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
  options: AttemptOptions,
): Promise<DialectChoice> {
  const attemptIn = (dialect: Dialect) => compileAloneAndTwice(side, file, dialect, { ...options, mayWellFail: true })
  for (const dialect of uniqueBy(dialects, ({ language, flagsSource }) => `${language.value} ${flagsSource ?? ''}`)) {
    const result = await attemptIn(dialect)
    if (isFinal(result)) return result
  }

  const failures: DialectChoice[] = []
  for (const dialect of dialects) {
    const result = await attemptIn(dialect)
    if (isFinal(result)) return result
    if (failures.some((earlier) => failsAlike(earlier, result))) continue
    const repaired = await withNeeds(side, result)
    const isRepaired = repaired.needed?.remaining.length === 0
    if (isRepaired && !includesConditionally(side.project, file, repaired.needed?.needs)) return repaired
    const defined = failures.length === 0 ? await withDefines(side, result, options.wants) : result
    if (defined !== result && isFinal(defined)) return defined
    if (isRepaired) return repaired
    if (defined !== result) return withNeeds(side, defined)
    failures.push(repaired)
  }
  const [first] = failures as [DialectChoice]
  const comparable = failures.filter(
    ({ fileFlags }) => fileFlags.dialect.language.value === first.fileFlags.dialect.language.value || !first.needed,
  )
  return best(comparable, (failure) => -(failure.needed?.remaining.length ?? Infinity)) ?? first
}

/** For a header that others include and that is likely to fail. */
export const searchDialectsOnce = oncePerSide((side, file: string, dialects: readonly Dialect[]) =>
  searchDialects(side, file, dialects, { once: true }),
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

/** Whether neither another standard nor a define is likely to mend the first error: it lacks a name of the project. */
function lacksOwnName({ project }: Side, { fileFlags, alone: [error] }: Attempt): boolean {
  if (!error || !isInTree(error.path) || !isAboutUnknownName(error)) return false
  const [name = ''] = suspectsOf(project, error)
  const [provider] = providersOf(project, error.path, name, fileFlags.dialect.language.value)
  return (
    provider !== undefined &&
    isInTree(provider.header) &&
    !project.graph.reachFrom([fileFlags.file]).has(provider.header)
  )
}

/** Tries the dialects that the project leaves open. `isOld` spares that for a header that always leant on includers. */
export async function chooseDialect(
  side: Side,
  file: string,
  dialects: readonly Dialect[],
  { isOld, ...options }: AttemptOptions & { isOld?: (failed: Attempt) => Promise<boolean> } = {},
): Promise<DialectChoice> {
  const first = await compileAloneAndTwice(side, file, dialects[0] as Dialect, options)
  if (isFinal(first)) return first
  if (isOld && lacksOwnName(side, first) && (await isOld(first)))
    return { ...first, needed: { needs: [], remaining: first.alone } }
  const lesson = await lessonOfInner(side, first, dialects)
  // What fails in both languages does not tell which one its includer is in.
  const isLanguageOpen = dialects.some(({ language }) => language.value !== first.fileFlags.dialect.language.value)
  if (!lesson || lesson.aborted || isLanguageOpen) return searchDialects(side, file, dialects, options)

  const taught = lesson.fileFlags.dialect
  const isHopeless = lesson.needed !== undefined && lesson.needed.remaining.length > 0
  const attempt = await compileAloneAndTwice(side, file, taught, { ...options, mayWellFail: !compilesAlone(lesson) })
  if (isFinal(attempt)) return attempt
  if (isHopeless && lesson.needed?.needs.length === 0)
    return { ...attempt, needed: { needs: [], remaining: attempt.alone } }
  if (isHopeless) return withNeeds(side, attempt)
  const position = dialects.findIndex(({ standard }) => standard?.value === taught.standard?.value)
  const later = dialects.slice(Math.max(0, position))
  return searchDialects(
    side,
    file,
    later.map((dialect) => ({ ...dialect, defines: taught.defines })),
    options,
  )
}
