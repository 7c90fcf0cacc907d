import { memoize, memoizeWeakly, unique } from '../../model/collections.js'
import { mayBeHeader } from '../../model/paths.js'
import { identifiersIn } from '../../model/text.js'
import { isUnconditional, type Edge } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import { opensBranch, type Directive } from '../../project/scan/directives.js'
import { outlineOf } from '../../project/scan/outline.js'
import { textOf, type Statement } from '../../project/scan/statement.js'
import { posixHeadersOf, standardHeadersOf, withImpliedHeaders } from '../../project/stdlib/standard-symbols.js'
import { isSystemHeader } from '../../project/stdlib/system-headers.js'
import { Diff } from '../plan/diff.js'
import { deltaOf, targetOf, type Delta } from '../plan/impact/delta.js'
import type { PlannedChange } from '../plan/plan.js'
import { branchesHolding, type ChangedBranch } from './changed-branches.js'

// Untouched lines in a conditional branch can break too. Their text says which of them are worth turning on.

/** What a change takes from the code that includes one file. */
interface Loss {
  path: string
  /** Each name that it removes or declares otherwise, with the classes that it is a member of. */
  names: Map<string, string[]>
  /** The files, and the `<name>`s, that it no longer brings by an include. */
  headers: string[]
}

const withoutValues = (statement: Statement): string => statement.head.replace(/"[^"]*"|\b\d[\w.]*/g, '0')

/** A macro with another number, or an enum with further enumerators, leaves its users as they are. */
function namesAlteredBy({ removed, added }: Delta): Map<string, string[]> {
  const stillThere = new Set(added.map((one) => (one.kind === 'macro' ? withoutValues(one) : one.head)))
  const declared = new Set(added.flatMap(({ names }) => names))
  const altered = removed
    .filter((one) => !stillThere.has(one.kind === 'macro' ? withoutValues(one) : one.head))
    .flatMap((statement) => {
      const { kind, names, owners } = statement
      const own = names.length > 0 || kind !== 'other' ? names : owners.slice(-1)
      const isEnum = /\benum\b[^(]*\{/.test(textOf(statement))
      return own.flatMap((name) =>
        isEnum && declared.has(name) ? [] : [[name, declared.has(name) ? owners : []] as const],
      )
    })
  return new Map(altered)
}

const headersBroughtBy = ({ graph }: Project, starts: string[], follows?: (edge: Edge) => boolean): string[] => [
  ...starts,
  ...[
    ...graph
      .reachFrom(
        starts.filter((one) => !one.startsWith('<')),
        follows,
      )
      .keys(),
  ]
    .flatMap(graph.edgesFrom)
    .filter((edge) => follows?.(edge) ?? true)
    .map(targetOf),
]

const lossesOf = memoizeWeakly((diff: Diff, head: Project, base: Project): Loss[] =>
  [...diff.byPath.values()]
    .filter(({ path }) => mayBeHeader(path) && diff.linesOf(path)?.removed.length)
    .map((change) => {
      const delta = deltaOf(head, base, diff, change)
      const lost = delta.lostIncludes.filter((target) => !delta.gainedIncludes.includes(target))
      return { path: change.path, names: namesAlteredBy(delta), headers: unique(headersBroughtBy(base, lost)) }
    })
    .filter(({ names, headers }) => names.size + headers.length > 0),
)

/** Tells whether a name may have come with headers that a file is no longer sure to get. */
function lostNameFinder(head: Project, base: Project, path: string, headers: string[]): (name: string) => boolean {
  if (headers.length === 0) return () => false
  const kept = new Set(headersBroughtBy(head, [path], isUnconditional))
  const lost = headers.filter((header) => !kept.has(header))
  const bare = (list: string[]): string[] => list.flatMap((header) => /^<(.*)>$/.exec(header)?.[1] ?? [])
  const keptSystem = new Set(bare([...kept]).flatMap(withImpliedHeaders))
  // One system header brings many others.
  const losesSystemHeader = bare(lost).some(isSystemHeader)
  const outlines = lost.filter((header) => base.tree.has(header)).map((header) => outlineOf(base.files.source(header)))
  return memoize((name) => {
    const homes = losesSystemHeader ? [...standardHeadersOf(name, 'c++'), ...posixHeadersOf(name)] : []
    const lacksHome = homes.length > 0 && !homes.some((home) => keptSystem.has(home))
    return lacksHome || outlines.some((outline) => outline.declares(name))
  })
}

/** The branches of a file whose untouched lines use something that the change removes, alters or no longer includes. */
export function exposedBranches({ head, base, plan: { diff } }: PlannedChange, path: string): ChangedBranch[] {
  const all = base ? lossesOf(diff, head.project, base.project) : []
  const file = head.project.files.source(path)
  const isConditional = (one: Directive): boolean => opensBranch(one) && one !== file.guard().opening
  if (!base || all.length === 0 || !file.directives.some(isConditional)) return []
  const reached = head.project.graph.reachFrom([path])
  const losses = all.filter((loss) => reached.has(loss.path))
  const isLost = lostNameFinder(
    head.project,
    base.project,
    path,
    losses.flatMap(({ headers }) => headers),
  )
  // A member that stays has many namesakes, so it counts only beside its class.
  const isAltered = (name: string): boolean =>
    losses.some(({ names }) => names.get(name)?.every((owner) => file.identifiers().has(owner)))
  const isExposed = (text: string, line: number): boolean =>
    text.trim() !== '' &&
    file.branchesAt(line).length > 0 &&
    !diff.isAdded(path, line) &&
    (identifiersIn(text).some(isAltered) || (text.match(/\b(?:std::)?[A-Za-z_]\w*/g) ?? []).some(isLost))
  const lines = file.bodyLines().flatMap((text, index) => (isExposed(text, index + 1) ? index + 1 : []))
  return branchesHolding(file, path, lines).map((branch) => ({ ...branch, isUntouched: true }))
}

/** The untouched files that may have such branches, nearest first. */
export function filesExposedBy({ head, base, plan }: PlannedChange): string[] {
  const hasDependents = [...plan.all.values()].some(({ involvement }) => involvement === 'affected')
  const losses = base && hasDependents ? lossesOf(plan.diff, head.project, base.project) : []
  const includers = [...head.project.graph.reaching(losses.map(({ path }) => path)).keys()]
  return includers.filter((path) => plan.all.get(path)?.involvement === 'affected')
}
