import { dialectsOf, type Dialect } from '../../../compile/flags/dialects.js'
import { canBeIncluded } from '../../../compile/flags/file-flags.js'
import { LIMITS, withinLimit } from '../../../limits/index.js'
import { missingFileOf } from '../../../model/diagnostic.js'
import { compareText, groupBy, memoize, memoizeWeakly, unique } from '../../../model/collections.js'
import { isInTree, isSource } from '../../../model/paths.js'
import { limitSkip, type Skip } from '../../../model/skip.js'
import { count } from '../../../model/text.js'
import type { Configuration } from '../../../project/config/schema.js'
import { SuspectFinder } from '../../../project/includes/conflict-suspects.js'
import type { TouchedHeader } from '../../../project/includes/fresh-names.js'
import { areAlternatives } from '../../../project/includes/meeting.js'
import type { Conflict } from '../../../rules/rule.js'
import type { Plan, PlannedChange } from '../../plan/plan.js'
import { ConflictJudge, dialectForPair, needsExtensions, type HeaderPair } from './confirm-conflict.js'
import { inBothOrders, sharedDialects, wordsOf, type JointCompiler } from './include-together.js'
import { findSystemNames } from './system-names.js'

/** Compiles many pairs at once, in two orders, and keeps those that an error may be about. */
async function failingAmong(compiler: JointCompiler, pairs: HeaderPair[], dialect: Dialect): Promise<HeaderPair[]> {
  if (pairs.length === 0) return []
  const orders = inBothOrders(unique(pairs.flatMap(([{ entries }]) => entries)))
  const failures = (await Promise.all(orders.map((headers) => compiler.failuresOf({ headers, dialect })))).flat()
  // The compiler stops at an include that it does not find, so the others have to be tried again.
  const stopped = failures.filter(({ error }) => missingFileOf(error)).map(({ header }) => header)
  if (stopped.length > 0) {
    const isStopped = ([{ entries }]: HeaderPair): boolean =>
      stopped.includes('') || entries.some((entry) => stopped.includes(entry))
    return [
      ...pairs.filter(isStopped),
      ...(await failingAmong(
        compiler,
        pairs.filter((pair) => !isStopped(pair)),
        dialect,
      )),
    ]
  }
  return [...groupBy(failures, ({ header }) => header)].flatMap(([header, own]) => {
    const involved = pairs.filter(([{ entries }]) => header === '' || entries.includes(header))
    const words = new Set(own.flatMap(({ error }) => wordsOf(compiler.side.project, error)))
    const named = involved.filter((pair) => pair.some(({ name }) => name === '' || words.has(name)))
    return named.length > 0 ? named : involved
  })
}

/** What was found for one touched header. */
interface Outcome {
  conflicts: Conflict[]
  gap?: Skip
}

async function findConflicts(
  input: PlannedChange,
  byHeader: ReadonlyMap<string, HeaderPair[]>,
  configuration?: Configuration,
): Promise<Map<string, Outcome>> {
  const pairs = [...byHeader.values()].flatMap((own) => withinLimit('pairsPerHeader', own).kept)
  const { project } = input.head
  const judge = new ConflictJudge(input, configuration)
  const likelyDialects = memoize((header: string) => dialectsOf(project, header, configuration).slice(0, 1))
  const compiles = pairs.flatMap((pair) => {
    const headers = pair[0].entries.filter(isInTree)
    return sharedDialects(project, headers, headers.flatMap(likelyDialects)).map((dialect) => ({
      pair,
      dialect: dialectForPair(pair, dialect),
    }))
  })
  const failing = new Set<HeaderPair>()
  for (const alike of groupBy(
    compiles,
    ({ pair, dialect }) => `${dialect.language.value} ${String(needsExtensions(pair))}`,
  ).values()) {
    for (let start = 0; start < alike.length; start += LIMITS.pairsPerUnit) {
      const some = alike.slice(start, start + LIMITS.pairsPerUnit).map(({ pair }) => pair)
      for (const pair of await failingAmong(judge.head, some, alike[0].dialect)) failing.add(pair)
    }
  }

  const outcomeOf = async (own: HeaderPair[]): Promise<Outcome> => {
    const { kept, beyond } = withinLimit('pairsPerHeader', own)
    const conflicts: Conflict[] = []
    for (const pair of kept) {
      const conflict = await judge.conflictOf(pair, failing.has(pair))
      if (conflict && conflicts.length === LIMITS.conflictsPerHeader)
        return { conflicts, gap: limitSkip('conflictsPerHeader', 'conflicts with more headers than are reported') }
      if (conflict) conflicts.push(conflict)
    }
    const reason = `was not compiled with ${count(beyond.length, 'more header')} to look for a conflict`
    return { conflicts, gap: beyond.length > 0 ? limitSkip('pairsPerHeader', reason) : undefined }
  }
  return new Map(await Promise.all([...byHeader].map(async ([path, own]) => [path, await outcomeOf(own)] as const)))
}

function touchedHeaders({ base, plan }: PlannedChange): TouchedHeader[] {
  return [...plan.all.values()]
    .filter(({ path, involvement }) => !isSource(path) && involvement !== 'affected' && involvement !== 'deleted')
    .map(({ path, basePath = path }) => {
      const lines = plan.diff.linesOf(path)
      return { path, older: base && lines && { path: basePath, file: base.project.files.source(basePath), lines } }
    })
}

/** The pairs that this shard answers for. Where the change touched both headers, that is the new one, or the later. */
async function pairsToTry(input: PlannedChange): Promise<HeaderPair[]> {
  const { head, plan } = input
  const own = new Set(plan.headers.map(({ path }) => path))
  const isNew = (path: string): boolean => plan.diff.basePathOf(path) === undefined
  const finder = new SuspectFinder(head.project, touchedHeaders(input))
  // In an audit every word is new.
  const newNames = new Map(input.base ? [...finder.newNames()].filter(([path]) => own.has(path)) : [])
  const suspects = finder
    .find(await findSystemNames(head, newNames))
    .filter(({ entries }) => entries.every((entry) => canBeIncluded(entry) && !head.project.files.source(entry).defect))
    .sort((a, b) => Number(isNew(b.path)) - Number(isNew(a.path)) || compareText(b.path, a.path))
  return [...groupBy(suspects, ({ entries }) => entries.toSorted().join('\0')).values()]
    .map(([first, ...rest]): HeaderPair => [first, ...rest.filter(({ path }) => path === first.path)])
    .filter(
      ([{ path, home, rival }]) => own.has(path) && !(isInTree(rival) && areAlternatives(head.project, home, rival)),
    )
}

const searchOf = memoizeWeakly(async (_: Plan, input: PlannedChange) => {
  const byHeader = groupBy(await pairsToTry(input), ([{ path }]) => path)
  return { byHeader, under: memoize((configuration?: Configuration) => findConflicts(input, byHeader, configuration)) }
})

/** The conflicts of one touched header. The first header to ask finds those of all. */
export async function conflictsOf(
  input: PlannedChange,
  path: string,
  configuration: Configuration | undefined,
  reportGap: (gap: Skip) => void,
): Promise<Conflict[]> {
  const search = await searchOf(input.plan, input)
  const outcome = search.byHeader.has(path) ? (await search.under(configuration)).get(path) : undefined
  if (outcome?.gap) reportGap(outcome.gap)
  return outcome?.conflicts ?? []
}
