import type { Side } from '../../compile/workspace/side.js'
import type { ChangedFile } from '../../git/change.js'
import { compareText } from '../../model/collections.js'
import { isInTree, isSource, isWithin, mayBeHeader } from '../../model/paths.js'
import type { Shard } from '../../model/report.js'
import type { Gap } from '../../model/skip.js'
import { count } from '../../model/text.js'
import type { History, Project } from '../../project/project.js'
import { affectedBy, reroutedBy } from './dependents.js'
import { Diff } from './diff.js'
import { Impact } from './impact.js'
import type { PlannedFile } from './planned-file.js'
import { schedule, type JointGroup, type ScheduleOptions } from './schedule.js'

export interface Plan {
  diff: Diff
  /** All of them, whichever shard they fall to. */
  all: ReadonlyMap<string, PlannedFile>
  /** Those that this shard checks one by one. */
  headers: PlannedFile[]
  sources: PlannedFile[]
  /** Those that it first tries together. */
  groups: JointGroup[]
  /** Absent in an audit. */
  impact?: Impact
  /** What the change could break, but the plan leaves out. */
  gaps: Gap[]
  notes: string[]
}

export interface PlanOptions extends ScheduleOptions {
  paths: string[]
  shard?: Shard
  /** Whether a rule that is on looks at source files. */
  withSources: boolean
  /** Check every dependent by itself. */
  exhaustive?: boolean
}

type Selection = Pick<Plan, 'groups' | 'impact' | 'gaps' | 'notes'> & { files: PlannedFile[] }

const isWanted = ({ paths }: PlanOptions, path: string): boolean =>
  paths.length === 0 || paths.some((folder) => isWithin(path, folder))

function selectAll(head: Project, options: PlanOptions): Selection {
  const links = [...head.files.links().keys()].filter(
    (link) => mayBeHeader(link) && !isInTree(head.files.find(link) ?? '/'),
  )
  const sources = options.withSources ? head.graph.codeFiles().filter(isSource) : []
  const paths = [...head.headers(), ...links, ...sources].filter(
    (path) => isWanted(options, path) && !head.isLeftOut(path),
  )
  return { files: paths.map((path) => ({ path, involvement: 'audited' })), groups: [], gaps: [], notes: [] }
}

function headerChangesOf(head: Project, { base, changes }: History): ChangedFile[] {
  return changes.flatMap((change): ChangedFile[] => {
    const { path, status, basePath = '' } = change
    if (mayBeHeader(path) && (status === 'deleted' ? base : head).graph.isHeader(path)) return [change]
    // A header that becomes a source file is gone as a header.
    return status === 'renamed' && mayBeHeader(basePath) ? [{ path: basePath, basePath, status: 'deleted' }] : []
  })
}

function capped(head: Project, dependents: PlannedFile[]): { kept: PlannedFile[]; beyond: Gap[] } {
  const most = head.config.settings['max-dependents']
  const beyond = dependents.slice(most).map(({ path }): Gap => ({
    path,
    kind: 'limit',
    reason: `includes a changed header, but lies beyond \`max-dependents: ${most}\``,
    remedy: 'Remove `max-dependents` from the configuration.',
  }))
  return { kept: dependents.slice(0, most), beyond }
}

function selectChanged(head: Project, history: History, diff: Diff, options: PlanOptions): Selection {
  const { base } = history
  const wanted = history.changes.filter(({ path }) => isWanted(options, path))
  const headerChanges = headerChangesOf(head, { base, changes: wanted })
  const sourceChanges = wanted.filter(
    ({ path, status }) => options.withSources && isSource(path) && status !== 'deleted',
  )
  const touched = [...headerChanges, ...sourceChanges]
    .filter(({ path }) => !head.isLeftOut(path))
    .map(({ path, status, basePath }): PlannedFile => ({ path, involvement: status, basePath }))

  // A file of any name can be included.
  const changes = wanted.filter((change) => head.graph.edgesTo(change.path).length > 0 && diff.isSubstantial(change))
  const rerouted = reroutedBy(head, base, diff, wanted)
  const affected = affectedBy(head, changes, rerouted)
  const { kept, beyond } = capped(head, [
    ...affected.filter(({ path }) => mayBeHeader(path) && !diff.byPath.has(path)),
    ...affected
      .filter(({ path }) => isSource(path) && head.build.database?.has(path) && diff.basePathOf(path) !== undefined)
      .map((file) => ({ ...file, basePath: diff.basePathOf(file.path) })),
  ])
  const dependents = affected
    .map(({ path }) => path)
    .filter((path) => !isSource(path) || head.build.database?.has(path))
  const impact = new Impact({ head, base, diff, changes, dependents, rerouted: new Set(rerouted.keys()) })
  const scheduled = options.exhaustive ? { dependents: kept, groups: [] } : schedule(head, impact, kept, options)

  const leftOut = headerChanges.filter(({ path }) => isWithin(path, head.config.folder) && head.isLeftOut(path))
  return {
    files: [...touched, ...scheduled.dependents],
    groups: scheduled.groups,
    impact,
    gaps: beyond,
    notes: leftOut.length > 0 ? [`Left out as vendored or excluded: ${count(leftOut.length, 'changed header')}.`] : [],
  }
}

export const filesIn = ({ units }: JointGroup): string[] =>
  units.flatMap(({ members, parts }) => [...members, ...parts])

/** Every shard makes the same plan, and then takes its share of the files and of the joint units. */
export function makePlan(head: Project, options: PlanOptions): Plan {
  const diff = new Diff(head)
  const { files, groups, ...rest } = head.history
    ? selectChanged(head, head.history, diff, options)
    : selectAll(head, options)
  files.sort((a, b) => compareText(a.path, b.path))
  const { index, count: shards } = options.shard ?? { index: 1, count: 1 }
  const share = <T>(some: T[]): T[] => some.filter((_, position) => position % shards === index - 1)
  const isJoint = new Set(groups.flatMap(filesIn))
  const single = files.filter(({ path, involvement }) => involvement !== 'affected' || !isJoint.has(path))
  const ownUnits = new Set(share(groups.flatMap(({ units }) => units)))
  return {
    ...rest,
    diff,
    // A source that the change both touches and affects is planned twice; here it counts as affected.
    all: new Map(files.map((planned) => [planned.path, planned])),
    headers: share(single.filter(({ path }) => !isSource(path))),
    sources: share(single.filter(({ path }) => isSource(path))),
    groups: groups.map((group) => ({ ...group, units: group.units.filter((unit) => ownUnits.has(unit)) })),
  }
}

/** The two sides and the plan, which every stage starts from. */
export interface PlannedChange {
  head: Side
  /** Absent in an audit. */
  base?: Side
  plan: Plan
}
