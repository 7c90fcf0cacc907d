import { LIMITS } from '../../limits/index.js'
import { routeOf } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { limitSkip } from '../../model/skip.js'
import { partRoleOf } from '../../project/header-parts.js'
import { providersOf, suspectsOf } from '../../project/includes/headers-for-name.js'
import { isAboutUnknownName } from '../../toolchain/diagnostics.js'
import type { Dialect } from '../flags/dialects.js'
import { isAmong, SAME_ERROR } from '../new-faults.js'
import {
  compileAloneAndTwice,
  compilesAlone,
  isClean,
  type Attempt,
  type AttemptOptions,
} from '../workspace/compile-alone.js'
import { oncePerSide } from '../workspace/per-side.js'
import { Side } from '../workspace/side.js'
import { Version } from '../workspace/subject.js'
import { preferBuildMachine } from './build-machine.js'
import type { SetupResult } from './make-compile.js'
import { missingIncludeIn, resolveIncludes, unprovidedIncludes } from './missing-includes.js'
import { projectPreludeFor } from './project-prelude.js'
import { changedHeadersLike, learnDialect } from './project-setup.js'
import {
  choiceOf,
  isFinal,
  searchDialectsOnce,
  searchSetup,
  standardBeyondCompiler,
  startingFrom,
  withNeeds,
  type DialectChoice,
} from './search-setup.js'

/**
 * The choice for the included header in which a file first fails, if that header has the same error alone. All its
 * includers share these compiles.
 */
async function choiceOfIncluded(
  { side, path }: Version,
  { setup, errors: [error] }: SetupResult,
  dialects: readonly Dialect[],
) {
  const included = error && routeOf(error).find((at) => isInTree(at.path) && !partRoleOf(side.project, at.path))?.path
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

/** A file that is sure to fail at an include needs no parse. */
async function firstAttempt(file: Version, dialect: Dialect, options: AttemptOptions): Promise<Attempt> {
  const { side, path } = file
  const isLacking = !dialect.stubs && (await unprovidedIncludes(side, path, dialect)).length > 0
  const { errors = [], files = [] } = isLacking ? await resolveIncludes(file, dialect) : {}
  return missingIncludeIn(errors)
    ? { fileFlags: file.flags(dialect), alone: errors, twice: [], files }
    : compileAloneAndTwice(side, path, dialect, options)
}

/** What the other changed headers need at the base, for a file that does not compile there without it either. */
async function projectDialectFor(file: Version, dialects: readonly Dialect[]): Promise<Dialect | undefined> {
  const [likeliest] = dialects as [Dialect]
  const { base } = file.side
  const headers = changedHeadersLike(file.side, likeliest)
  if (!base || headers.every((path) => path === file.path) || isClean(await file.atBase()?.compile(likeliest)))
    return undefined
  const learnt = await learnDialect(base, headers, dialects)
  return learnt === likeliest ? undefined : learnt
}

const searchedDependents = oncePerSide(() => new Set<string>())

/** Each dependent that failed at the base too uses up one of the run's searches. The others, and touched files, never do. */
async function isPastLimit(file: Version, { setup }: SetupResult): Promise<boolean> {
  if (isClean(await file.atBase()?.compile(setup))) return false
  const searched = searchedDependents(file.side)
  if (searched.size < LIMITS.searchedDependents) searched.add(file.path)
  return !searched.has(file.path)
}

const UNSEARCHED = limitSkip(
  'searchedDependents',
  'does not compile alone on either side, and was not compiled with other flags',
)

type Choosing = AttemptOptions & { isOld?: (failed: SetupResult) => Promise<boolean> }

/** Tries the dialects that the project leaves open. `isOld` spares that for a header that always relied on its includers. */
export const chooseDialect = (
  side: Side,
  path: string,
  dialects: readonly Dialect[],
  choosing: Choosing = {},
): Promise<DialectChoice> =>
  preferBuildMachine(new Version(side, path), dialects[0] as Dialect, choosing, () =>
    chooseAmong(side, path, dialects, choosing),
  )

async function chooseAmong(
  side: Side,
  path: string,
  dialects: readonly Dialect[],
  choosing: Choosing,
): Promise<DialectChoice> {
  const { isOld, ...options } = choosing
  const file = new Version(side, path)
  const likeliest = dialects[0] as Dialect
  const first = await firstAttempt(file, likeliest, options)
  if (isFinal(first.alone)) return first
  const failed = { setup: likeliest, errors: first.alone }
  const projectPrelude = await projectPreludeFor(file, failed, side.base)
  if (projectPrelude)
    return chooseAmong(
      side,
      path,
      dialects.map((dialect) => ({ ...dialect, projectPrelude })),
      choosing,
    )
  const isBeyondSearch = async (): Promise<boolean> =>
    lacksOwnName(file, failed) || (await standardBeyondCompiler(side, first.fileFlags)) !== undefined
  if (isOld && (await isBeyondSearch()) && (await isOld(failed))) return first

  const learnt = missingIncludeIn(first.alone) ? undefined : await projectDialectFor(file, dialects)
  const likeOthers = learnt && (await compileAloneAndTwice(side, path, learnt, options))
  if (likeOthers && compilesAlone(likeOthers)) return likeOthers
  if (isOld && (await isPastLimit(file, failed))) return { ...first, searchGap: UNSEARCHED }
  const included = await choiceOfIncluded(file, failed, dialects)
  // What fails in both languages does not tell which one its includer is in.
  const isLanguageOpen = dialects.some(({ language }) => language.value !== likeliest.language.value)
  if (!included || included.aborted || isLanguageOpen) return choiceOf(file, await searchSetup(file, dialects), options)

  // A private header's prelude is none for a public one that includes it.
  const setup = { ...included.fileFlags.dialect, projectPrelude: likeliest.projectPrelude }
  const attempt = await compileAloneAndTwice(side, path, setup, { ...options, mayWellFail: !compilesAlone(included) })
  if (isFinal(attempt.alone)) return attempt
  // No dialect fixes the included header, so none fixes its includer.
  if (included.needed?.remaining.length) {
    const mayLackIncludes = included.needed.needs.length > 0
    return mayLackIncludes ? choiceOf(file, await withNeeds(file, { setup, errors: attempt.alone }), options) : attempt
  }
  return choiceOf(file, await searchSetup(file, startingFrom(setup, dialects)), options)
}
