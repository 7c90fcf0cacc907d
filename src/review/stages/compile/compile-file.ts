import type { Unit, Wants } from '../../../toolchain/clang/unit.js'
import { isSource } from '../../../model/paths.js'
import type { Configuration } from '../../../project/config/schema.js'
import { AS_CPP, dialectsOf, offersExternC, type Dialect } from '../../../compile/flags/dialects.js'
import type { Skip } from '../../../compile/diagnose/include-not-found.js'
import { recipeFor, type Recipe } from '../../../compile/flags/file-flags.js'
import { partRoleOf, type PartRole } from '../../../project/header-parts.js'
import { notChecked, notSelfContained } from '../../../rules/stage-rules.js'
import { attempt, compilesAlone, isClean, parseAlone, type Attempt } from '../../../compile/workspace/compile-alone.js'
import { blame, type Earlier } from '../../../compile/diagnose/failure-causes.js'
import { dependentRulings, idempotenceRulings, selfContainmentRulings } from './findings.js'
import type { Subject } from '../../plan/plan.js'
import type { Ruling } from '../../results/policy.js'
import type { Run } from '../../run.js'
import { settle, type Settled } from '../../../compile/diagnose/choose-dialect.js'

const MAX_HOSTS = 3

/** One file, compiled in one dialect. */
export interface Examination {
  recipe: Recipe
  rulings: Ruling[]
  skip?: Skip
  /** The includer that it was checked through. */
  through?: string
  compilesAlone?: boolean
  /** A clean parse, if need be with the includes that the file lacks ahead of it. */
  unit?: Unit
  /** Those includes. */
  borrowed?: string[]
  /** Why a file that compiles has no parse. */
  parseProblem?: string
}

function earlierOf({ base, plan }: Run, path: string): Earlier | undefined {
  const basePath = plan.diff.basePathOf(path)
  return base && basePath !== undefined
    ? { side: base, path: basePath, isAdded: (file, line) => plan.diff.isAdded(file, line) }
    : undefined
}

export const problemOf = (unit: Unit | undefined): string | undefined =>
  unit?.aborted ??
  (unit?.errors[0] && `libclang stops at ${unit.errors[0].path}:${unit.errors[0].line}: ${unit.errors[0].message}`)

async function aborted(
  run: Run,
  { path, involvement }: Subject,
  { recipe, aborted: why = '' }: Attempt,
): Promise<Examination> {
  const earlier = earlierOf(run, path)
  const old = earlier && (await attempt(earlier.side, earlier.path, recipe.dialect))
  const remedy =
    run.head.project.files.source(path).defect?.remedy ??
    (why.includes('within')
      ? 'Simplify it, raise `timeout`, or list it under `exclude`.'
      : 'Mend that, or list it under `exclude`.')
  const ruling: Ruling = {
    rule: notChecked.id,
    path,
    line: 1,
    key: '',
    message: `This header could not be checked: ${why}. ${remedy}`,
    preexisting: old?.aborted !== undefined,
  }
  // The changed header that a dependent runs into is reported itself.
  const isOwnFault = involvement !== 'affected' || !run.plan.all.has(run.plan.all.get(path)?.chain?.at(-1) ?? '')
  return {
    recipe,
    rulings: isOwnFault ? [ruling] : [],
    skip: { reason: why.startsWith('it ') ? why.slice(3) : `could not be compiled: ${why}`, remedy },
  }
}

/** Checks a part where it is meant to be used. */
async function throughHost(run: Run, subject: Subject, role: PartRole, own: Recipe): Promise<Examination> {
  const { project } = run.head
  const outermost = (host: string, depth = 0): string => {
    const next =
      depth < MAX_HOSTS && !isSource(host)
        ? partRoleOf(project, host)?.hosts.find((outer) => outer !== subject.path)
        : undefined
    return next === undefined ? host : outermost(next, depth + 1)
  }
  let skip: Skip = {
    reason: `is a part of ${role.hosts[0] ?? ''}, which does not include it under these flags`,
    remedy: 'Add a configuration with the defines that select it.',
  }
  for (const host of role.hosts.slice(0, MAX_HOSTS).map((direct) => outermost(direct))) {
    const settled = await settle(run.head, host, dialectsOf(project, host, own.dialect.configuration))
    if (settled.aborted) return aborted(run, subject, settled)
    const verdict = compilesAlone(settled)
      ? { causes: [] }
      : await blame(run.head, settled, run.base, earlierOf(run, host))
    if ('skip' in verdict) skip = { ...verdict.skip, reason: `is a part of ${host}, which ${verdict.skip.reason}` }
    else if (settled.files.includes(subject.path)) {
      const rulings =
        subject.involvement === 'affected'
          ? []
          : await selfContainmentRulings(run, subject.path, settled.recipe, verdict.causes)
      // With guessed flags, a source file fails for many reasons that are not the part's.
      const isGuesswork = isSource(host) && !project.context.database?.has(host) && !earlierOf(run, host)
      return {
        recipe: settled.recipe,
        through: host,
        rulings: rulings.map((ruling) => (isGuesswork ? { ...ruling, ceiling: 'warning' } : ruling)),
      }
    }
  }
  return { recipe: own, rulings: [], skip }
}

async function conclude(run: Run, subject: Subject, settled: Settled, wants: Wants | undefined): Promise<Examination> {
  const { recipe } = settled
  const isTouched = subject.involvement !== 'affected'
  const parsed = (unit: Unit | undefined) => (isClean(unit) ? { unit } : { parseProblem: problemOf(unit) })
  if (settled.aborted) return aborted(run, subject, settled)
  if (compilesAlone(settled)) {
    const rulings = isTouched && settled.twice.length > 0 ? await idempotenceRulings(run, subject, settled) : []
    return { recipe, rulings, compilesAlone: true, ...parsed(settled.unit) }
  }
  const verdict = await blame(run.head, settled, run.base, earlierOf(run, subject.path))
  if ('skip' in verdict) return { recipe, rulings: [], skip: verdict.skip }
  const rulings = await (isTouched
    ? selfContainmentRulings(run, subject.path, recipe, verdict.causes)
    : dependentRulings(run, subject, recipe, verdict.causes))
  const borrowed = wants?.declarations ? verdict.prelude : undefined
  const unit =
    borrowed &&
    (await parseAlone(run.head, recipeFor(run.head.project, subject.path, recipe.dialect, borrowed), {
      declarations: true,
      docs: wants?.docs,
    }))
  return {
    recipe,
    rulings,
    borrowed,
    ...(borrowed ? parsed(unit) : { parseProblem: 'it does not compile at the head' }),
  }
}

/** A header that offers itself to C and to C++ may not drop C just because C++ still takes it. */
async function dialectsFor(run: Run, { path }: Subject, configuration: Configuration | undefined): Promise<Dialect[]> {
  const dialects = dialectsOf(run.head.project, path, configuration)
  const [first] = dialects
  const isOpen = first?.language.value === 'c' && dialects.some(({ language }) => language.value === 'c++')
  if (!isOpen || !offersExternC(run.head.project.files.source(path))) return dialects
  const earlier = earlierOf(run, path)
  const wasC = !earlier || compilesAlone(await attempt(earlier.side, earlier.path, first))
  const hasCppUser = [...run.head.project.graph.reaching([path]).keys()].some(isSource)
  return wasC && (earlier ?? !hasCppUser) ? dialects.filter(({ language }) => language.value === 'c') : dialects
}

/** Compiles a file under one configuration: in its own language and, for a C header that offers it, as C++. */
export async function examine(
  run: Run,
  subject: Subject,
  configuration: Configuration | undefined,
  wants?: Wants,
): Promise<[Examination, ...Examination[]]> {
  const { project } = run.head
  const { path } = subject
  const role = isSource(path) ? undefined : partRoleOf(project, path)
  const dialects = await dialectsFor(run, subject, configuration)
  if (role) {
    const own = await attempt(run.head, path, dialects[0] as Dialect, { wants: role.repeatable ? undefined : wants })
    if (role.repeatable || !compilesAlone(own)) return [await throughHost(run, subject, role, own.recipe)]
    return [await conclude(run, subject, { ...own, twice: [] }, wants)]
  }
  const main = await conclude(run, subject, await settle(run.head, path, dialects, wants), wants)

  const earlier = earlierOf(run, path)
  const offers = offersExternC(project.files.source(path))
  const offered = earlier !== undefined && offersExternC(earlier.side.project.files.source(earlier.path))
  if (main.recipe.dialect.language.value !== 'c' || !main.compilesAlone || isSource(path) || !(offers || offered))
    return [main]
  const asCpp = dialectsOf(project, path, configuration, AS_CPP).map((dialect) => ({
    ...dialect,
    defines: main.recipe.dialect.defines,
  }))
  // Until a header offers extern "C", it has no C++ clients to break.
  const cppWants = wants?.declarations && offered ? { declarations: true } : undefined
  const second = await conclude(run, subject, await settle(run.head, path, asCpp, cppWants), cppWants)
  // Only a public header has C++ clients that we cannot see.
  const hasCppClients =
    project.isPublic(path) || [...project.graph.reaching([path]).keys()].some((file) => /\.(cc|cpp|cxx)$/.test(file))
  const rulings = second.rulings.filter(
    ({ rule }) => offers && (rule === notSelfContained.id || main.rulings.length === 0),
  )
  return [
    main,
    { ...second, rulings: rulings.map((ruling) => (hasCppClients ? ruling : { ...ruling, ceiling: 'warning' })) },
  ]
}
