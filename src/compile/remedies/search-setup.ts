import { best, uniqueBy } from '../../model/collections.js'
import { missingFileOf, type Diagnostic } from '../../model/diagnostic.js'
import { limitSkip, type Skip } from '../../model/skip.js'
import { standardNamed, yearOf, type Standard } from '../../model/standard.js'
import { CPP_HEADERS } from '../../project/stdlib/system-headers.js'
import type { Dialect } from '../flags/dialects.js'
import { standardFlagOf, type FileFlags } from '../flags/file-flags.js'
import { isAmong, SAME_ERROR } from '../new-faults.js'
import { compileAloneAndTwice, isClean, type Attempt, type AttemptOptions } from '../workspace/compile-alone.js'
import { oncePerSide } from '../workspace/per-side.js'
import { Side } from '../workspace/side.js'
import { Version } from '../workspace/subject.js'
import { findNeededIncludes, includesConditionally, type NeededIncludes } from './find-needed-includes.js'
import { resultOf, type SetupResult } from './make-compile.js'
import { missingIncludeIn } from './missing-includes.js'
import { projectPreludeFor } from './project-prelude.js'
import { removedNameIn } from './removed-names.js'
import { withDefines } from './try-defines.js'

/** The dialect that suits a file best, and how the file fares in it. */
export interface DialectChoice extends Attempt {
  /** For a file that fails. */
  needed?: NeededIncludes
  /** For a file that fails, if a limit ended the search. */
  searchGap?: Skip
}

type Found = SetupResult & Pick<DialectChoice, 'needed' | 'searchGap'>

/** Whether no other dialect could do better: the file compiles, or fails at an include that no language would find. */
export function isFinal(errors: readonly Diagnostic[]): boolean {
  const missing = missingIncludeIn(errors)
  return errors.length === 0 || (missing !== undefined && !CPP_HEADERS.has(missingFileOf(missing) ?? ''))
}

/** The standard that the project asks for, if this compiler has it only in part. */
export async function standardBeyondCompiler({ tools }: Side, fileFlags: FileFlags): Promise<Standard | undefined> {
  const standard = standardNamed(standardFlagOf(fileFlags))
  if (!standard?.completeSince || fileFlags.dialect.standard?.isTrial) return undefined
  const { major, family } = await tools.compilerFor(fileFlags.dialect).version(standard.language)
  return major < standard.completeSince[family] ? standard : undefined
}

/** Whether a dialect runs into the error that no include fixed under an earlier one. */
const failsAlike = (earlier: Found, { setup, errors }: SetupResult): boolean =>
  earlier.setup.language.value === setup.language.value &&
  (earlier.needed?.remaining ?? earlier.errors).slice(0, 1).some((error) => isAmong(error, errors, SAME_ERROR))

const isSameKind = (a: Dialect, b: Dialect): boolean =>
  a.language.value === b.language.value && a.flagsSource === b.flagsSource

/** Those of the other standards of a language that may fix a file which no include or define does. */
async function promisingStandards(file: Version, failed: Found, dialects: readonly Dialect[]): Promise<Dialect[]> {
  const { side } = file
  const { setup, errors } = failed
  const yearIn = ({ standard }: Dialect): number => yearOf(standard?.value)
  const others = dialects.filter((other) => isSameKind(other, setup) && yearIn(other) !== yearIn(setup))
  if (others.length === 0) return []
  const later = others.filter((other) => yearIn(other) > yearIn(setup))
  const old = await file.atBase()?.compile(setup)
  // The project rules out an earlier standard, and a compiler that lacks this one lacks the later ones too.
  if (await standardBeyondCompiler(side, file.flags(setup))) return old && !isClean(old) ? [] : later
  if (!isClean(old)) return others

  if (removedNameIn(side.project, errors[0])) return []
  const latest = best(later, yearIn)
  const mayNeedLater = latest !== undefined && !failsAlike(failed, await resultOf(file, latest))
  // Only new code can use what this standard has dropped.
  const mayNeedEarlier = side.project.history?.changes.some(({ path }) => path === errors[0]?.path) === true
  return others.filter((other) => (later.includes(other) ? mayNeedLater : mayNeedEarlier))
}

const UNTRIED_DEFINES = limitSkip(
  'defineGuesses',
  'fails, and was not compiled with every define of the build that may fix it',
)

export const withNeeds = async (file: Version, failed: SetupResult): Promise<Found> =>
  missingIncludeIn(failed.errors) ? failed : { ...failed, needed: await findNeededIncludes(file, failed) }

/**
 * The order of the remedies: another language, includes, defines, another standard. Includes come before a newer
 * standard, because C23 would make `bool` compile without <stdbool.h>. `chooseDialect` starts from what the whole project
 * needs. Stubs come last, in `blame/past-missing.ts`, because only a header that is rightly absent gets one.
 */
export async function searchSetup(file: Version, dialects: readonly Dialect[]): Promise<Found> {
  const { project } = file.side
  for (const dialect of uniqueBy(dialects, ({ language, flagsSource }) => `${language.value} ${flagsSource ?? ''}`)) {
    const result = await resultOf(file, dialect)
    if (isFinal(result.errors)) return result
  }

  const failures: Found[] = []
  let promising: readonly Dialect[] = []
  for (const dialect of dialects) {
    if (failures[0] && isSameKind(failures[0].setup, dialect) && !promising.includes(dialect)) continue
    const result = await resultOf(file, dialect)
    if (isFinal(result.errors)) return result
    if (failures.some((earlier) => failsAlike(earlier, result))) continue
    const included = await withNeeds(file, result)
    const isFixed = included.needed?.remaining.length === 0
    if (isFixed && !includesConditionally(project, file.path, included.needed?.needs)) return included
    if (failures.length === 0) {
      const defined = await withDefines(file, result, isClean(await file.atBase()?.compile(dialect)))
      if (isFinal(defined.result.errors)) return defined.result
      included.searchGap = defined.hasUntriedDefines ? UNTRIED_DEFINES : undefined
      if (!isFixed && defined.result !== result)
        return { ...(await withNeeds(file, defined.result)), searchGap: included.searchGap }
      if (!isFixed) promising = await promisingStandards(file, included, dialects)
    }
    if (isFixed) return included
    failures.push(included)
  }
  const [first] = failures as [Found]
  const comparable = failures.filter(
    ({ setup }) => setup.language.value === first.setup.language.value || !first.needed,
  )
  return best(comparable, (failure) => -(failure.needed?.remaining.length ?? Infinity)) ?? first
}

export const choiceOf = async (
  { side, path }: Version,
  { setup, needed, searchGap }: Found,
  options: AttemptOptions,
): Promise<DialectChoice> => ({
  ...(await compileAloneAndTwice(side, path, setup, { ...options, mayWellFail: true })),
  needed,
  searchGap,
})

/** The dialects from the standard of `setup` on, with its defines. */
export function startingFrom({ standard, defines }: Dialect, dialects: readonly Dialect[]): Dialect[] {
  const position = dialects.findIndex((one) => one.standard?.value === standard?.value)
  return dialects.slice(Math.max(0, position)).map((dialect) => ({ ...dialect, defines }))
}

/** For a header that others include and that is likely to fail. */
export const searchDialectsOnce = oncePerSide(async (side, path: string, dialects: readonly Dialect[]) => {
  const file = new Version(side, path)
  const failed = await resultOf(file, dialects[0] as Dialect)
  const projectPrelude = await projectPreludeFor(file, failed, side.base)
  return choiceOf(
    file,
    await searchSetup(file, projectPrelude ? dialects.map((one) => ({ ...one, projectPrelude })) : dialects),
    { once: true },
  )
})
