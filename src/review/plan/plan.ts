import type { Side } from '../../compile/workspace/side.js'
import { Version, type Subject } from '../../compile/workspace/subject.js'
import { compareText } from '../../model/collections.js'
import { isInTree, isSource, isWithin, mayBeHeader } from '../../model/paths.js'
import type { Shard } from '../../model/report.js'
import { limitSkip, type Gap } from '../../model/skip.js'
import type { Project } from '../../project/project.js'
import { Diff } from './diff.js'
import type { ImpactAnalysis } from './impact/impact.js'
import type { PlannedFile, Withdrawn } from './planned-file.js'
import type { JointGroup } from './select/schedule.js'
import { selectChanged, type Selection, type SelectOptions } from './select/select-changed.js'

export interface Plan {
  diff: Diff
  /** All of them, whichever shard they fall to. */
  all: ReadonlyMap<string, PlannedFile>
  /** Those that this shard checks one by one. */
  headers: PlannedFile[]
  sources: PlannedFile[]
  /** Those that it first tries together. */
  groups: JointGroup[]
  /** This shard's public headers that are still in the tree, but that clients no longer get. */
  withdrawn: Withdrawn[]
  /** This shard's share of a list that every shard makes alike. */
  share: <T>(all: readonly T[]) => T[]
  /** Absent in an audit. */
  impact?: ImpactAnalysis
  /** What the change could break, but the plan leaves out. */
  gaps: Gap[]
  notes: string[]
}

export interface PlanOptions extends Omit<SelectOptions, 'isWanted'> {
  /** Only changes below these; all if there are none. */
  paths: string[]
  shard?: Shard
}

function selectAll(head: Project, { isWanted, withSources }: SelectOptions): Selection {
  const links = [...head.files.links().keys()].filter(
    (link) => mayBeHeader(link) && !isInTree(head.files.find(link) ?? '/'),
  )
  const sources = withSources ? head.graph.codeFiles().filter(isSource) : []
  const paths = [...head.headers(), ...links, ...sources].filter((path) => isWanted(path) && !head.isLeftOut(path))
  const files = paths.map((path): PlannedFile => ({ path, involvement: 'audited' }))
  return { files, groups: [], withdrawn: [], gaps: [], notes: [] }
}

function unseenIncluders({ graph }: Project, diff: Diff): Gap[] {
  const skip = limitSkip('computedIncludeExpansions', 'may be named by an `#include MACRO` that was not followed')
  return [...diff.byPath.keys()]
    .filter((path) => mayBeHeader(path) && graph.mayBeIncludedUnseen(path))
    .map((path) => ({ ...skip, path }))
}

export const filesIn = ({ units }: JointGroup): string[] =>
  units.flatMap(({ members, parts }) => [...members, ...parts])

/** Every shard makes the same plan, and then takes its share of the files and of the joint units. */
export function makePlan(head: Project, { paths, shard, ...given }: PlanOptions): Plan {
  const diff = new Diff(head)
  const options = {
    ...given,
    isWanted: (path: string) => paths.length === 0 || paths.some((folder) => isWithin(path, folder)),
  }
  const { files, groups, withdrawn, ...rest } = head.history
    ? selectChanged(head, head.history, diff, options)
    : selectAll(head, options)
  files.sort((a, b) => compareText(a.path, b.path))
  const { index, count } = shard ?? { index: 1, count: 1 }
  const share = <T>(all: readonly T[]): T[] => all.filter((_, position) => position % count === index - 1)
  const isJoint = new Set(groups.flatMap(filesIn))
  const single = files.filter(({ path, involvement }) => involvement !== 'affected' || !isJoint.has(path))
  const ownUnits = new Set(share(groups.flatMap(({ units }) => units)))
  return {
    ...rest,
    gaps: [...rest.gaps, ...unseenIncluders(head, diff)],
    diff,
    share,
    // A source that the change both touches and affects is planned twice, and counts as affected here.
    all: new Map(files.map((planned) => [planned.path, planned])),
    headers: share(single.filter(({ path }) => !isSource(path))),
    sources: share(single.filter(({ path }) => isSource(path))),
    groups: groups.map((group) => ({ ...group, units: group.units.filter((unit) => ownUnits.has(unit)) })),
    withdrawn: share(withdrawn),
  }
}

/** The two sides and the plan, which every stage starts from. */
export interface PlannedChange {
  head: Side
  /** Absent in an audit. */
  base?: Side
  plan: Plan
}

export function subjectOf({ head, base, plan: { diff } }: PlannedChange, path: string): Subject {
  const basePath = diff.basePathOf(path)
  return {
    path,
    head: new Version(head, path),
    base: base && basePath !== undefined ? new Version(base, basePath) : undefined,
    isAdded: (at) => diff.isAdded(at.path, at.line),
  }
}
