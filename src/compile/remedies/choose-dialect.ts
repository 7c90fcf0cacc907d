import { best, uniqueBy } from '../../model/collections.js'
import { describeError, routeOf, type Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { providersOf, suspectsOf } from '../../project/includes/headers-for-name.js'
import { CPP_HEADERS } from '../../project/stdlib/system-headers.js'
import { isAboutUnknownName, missingFileOf } from '../../toolchain/diagnostics.js'
import type { Dialect } from '../flags/dialects.js'
import { isAmong, SAME_ERROR } from '../new-faults.js'
import { compileAloneAndTwice, compilesAlone, type Attempt, type AttemptOptions } from '../workspace/compile-alone.js'
import { oncePerSide } from '../workspace/per-side.js'
import { Side } from '../workspace/side.js'
import { Version } from '../workspace/subject.js'
import { findNeededIncludes, includesConditionally, type NeededIncludes } from './find-needed-includes.js'
import { resultOf, type SetupResult } from './make-compile.js'
import { missingIncludeIn } from './missing-includes.js'
import { withDefines } from './try-defines.js'

/** The dialect that suits a file best, and how the file fares in it. */
export interface DialectChoice extends Attempt {
  /** For a file that fails. */
  needed?: NeededIncludes
}

type Found = SetupResult & Pick<DialectChoice, 'needed'>

/** Whether no other dialect could do better: the file compiles, or stops at an include that no language would find. */
function isFinal(errors: readonly Diagnostic[]): boolean {
  const missing = missingIncludeIn(errors)
  return errors.length === 0 || (missing !== undefined && !CPP_HEADERS.has(missingFileOf(missing) ?? ''))
}

const failsAlike = (a: SetupResult, b: SetupResult): boolean =>
  a.setup.language.value === b.setup.language.value &&
  a.errors.map(describeError).join('\n') === b.errors.map(describeError).join('\n')

const withNeeds = async (file: Version, failed: SetupResult): Promise<Found> =>
  missingIncludeIn(failed.errors) ? failed : { ...failed, needed: await findNeededIncludes(file, failed) }

/**
 * The order of the remedies: another language, includes, defines, another standard. Includes come before a newer
 * standard, because C23 would make `bool` compile without <stdbool.h>. Stubs come last, in `blame/past-missing.ts`,
 * because only a header that is rightly absent gets one.
 */
async function search(file: Version, dialects: readonly Dialect[]): Promise<Found> {
  for (const dialect of uniqueBy(dialects, ({ language, flagsSource }) => `${language.value} ${flagsSource ?? ''}`)) {
    const result = await resultOf(file, dialect)
    if (isFinal(result.errors)) return result
  }

  const failures: Found[] = []
  for (const dialect of dialects) {
    const result = await resultOf(file, dialect)
    if (isFinal(result.errors)) return result
    if (failures.some((earlier) => failsAlike(earlier, result))) continue
    const included = await withNeeds(file, result)
    const isFixed = included.needed?.remaining.length === 0
    if (isFixed && !includesConditionally(file.side.project, file.path, included.needed?.needs)) return included
    const defined = failures.length === 0 ? await withDefines(file, result) : result
    if (isFinal(defined.errors)) return defined
    if (isFixed) return included
    if (defined !== result) return withNeeds(file, defined)
    failures.push(included)
  }
  const [first] = failures as [Found]
  const comparable = failures.filter(
    ({ setup }) => setup.language.value === first.setup.language.value || !first.needed,
  )
  return best(comparable, (failure) => -(failure.needed?.remaining.length ?? Infinity)) ?? first
}

const choiceOf = async (
  { side, path }: Version,
  { setup, needed }: Found,
  options: AttemptOptions,
): Promise<DialectChoice> => ({
  ...(await compileAloneAndTwice(side, path, setup, { ...options, mayWellFail: true })),
  needed,
})

/** For a header that others include and that is likely to fail. */
export const searchDialectsOnce = oncePerSide(async (side, path: string, dialects: readonly Dialect[]) => {
  const file = new Version(side, path)
  return choiceOf(file, await search(file, dialects), { once: true })
})

/**
 * The choice for the included header in which a file first fails, if that header has the same error alone. All its
 * includers share these compiles.
 */
async function choiceOfIncluded(
  { side, path }: Version,
  { setup, errors: [error] }: SetupResult,
  dialects: readonly Dialect[],
) {
  const included = error && routeOf(error).find((at) => isInTree(at.path))?.path
  if (!error || included === undefined || included === path) return undefined
  const { errors } = await new Version(side, included).compile(setup)
  return isAmong(error, errors.slice(0, 1), SAME_ERROR) ? searchDialectsOnce(side, included, dialects) : undefined
}

/** Whether neither another standard nor a define is likely to fix the first error: it lacks a name of the project. */
function lacksOwnName({ side: { project }, path }: Version, { setup, errors: [error] }: SetupResult): boolean {
  if (!error || !isInTree(error.path) || !isAboutUnknownName(error)) return false
  const [name = ''] = suspectsOf(project, error)
  const [provider] = providersOf(project, error.path, name, setup.language.value)
  return provider !== undefined && isInTree(provider.header) && !project.graph.reachFrom([path]).has(provider.header)
}

/** Tries the dialects that the project leaves open. `isOld` spares that for a header that always relied on its includers. */
export async function chooseDialect(
  side: Side,
  path: string,
  dialects: readonly Dialect[],
  { isOld, ...options }: AttemptOptions & { isOld?: (failed: SetupResult) => Promise<boolean> } = {},
): Promise<DialectChoice> {
  const file = new Version(side, path)
  const likeliest = dialects[0] as Dialect
  const first = await compileAloneAndTwice(side, path, likeliest, options)
  if (isFinal(first.alone)) return first
  const failed = { setup: likeliest, errors: first.alone }
  if (isOld && lacksOwnName(file, failed) && (await isOld(failed))) return first
  const included = await choiceOfIncluded(file, failed, dialects)
  // What fails in both languages does not tell which one its includer is in.
  const isLanguageOpen = dialects.some(({ language }) => language.value !== likeliest.language.value)
  if (!included || included.aborted || isLanguageOpen) return choiceOf(file, await search(file, dialects), options)

  const setup = included.fileFlags.dialect
  const attempt = await compileAloneAndTwice(side, path, setup, { ...options, mayWellFail: !compilesAlone(included) })
  if (isFinal(attempt.alone)) return attempt
  // No dialect fixes the included header, so none fixes its includer.
  if (included.needed?.remaining.length) {
    const mayLackIncludes = included.needed.needs.length > 0
    return mayLackIncludes ? choiceOf(file, await withNeeds(file, { setup, errors: attempt.alone }), options) : attempt
  }
  const position = dialects.findIndex(({ standard }) => standard?.value === setup.standard?.value)
  const later = dialects.slice(Math.max(0, position)).map((dialect) => ({ ...dialect, defines: setup.defines }))
  return choiceOf(file, await search(file, later), options)
}
