import type { Dialect } from '../../../compile/flags/dialects.js'
import { groupBy, memoize } from '../../../model/collections.js'
import { hasHeaderName, isModuleUnit, isSource } from '../../../model/paths.js'
import type { Configuration } from '../../../project/config/schema.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import { apiDependents } from './api-dependents.js'
import type { ImpactAnalysis } from '../impact/impact.js'
import { firstDialectsOf, flagsKeyOf } from './joint-flags.js'
import { packUnits } from './pack-units.js'
import type { PlannedFile } from '../planned-file.js'

/** Fewer files are compiled faster one by one. */
const FEWEST = 3

export interface JointUnit {
  members: string[]
  /** Parts of the members, which count as compiled if the compiler reads them. */
  parts: string[]
}

/** Untouched files with the same flags, and the units that they are compiled in. */
export interface JointGroup {
  dialects: Dialect[]
  units: JointUnit[]
}

export interface Schedule {
  /** All dependents; those that are in no group are checked one by one. */
  dependents: PlannedFile[]
  groups: JointGroup[]
}

export interface ScheduleOptions {
  configurations: readonly (Configuration | undefined)[]
  /** Whether any rule reads the declarations of public headers. */
  readsApi: boolean
  /** Compile every dependent by itself, and compare the API of every public one. */
  exhaustive?: boolean
}

function mayBeReadTwice({ files, graph }: Project, header: string): boolean {
  const file = files.source(header)
  return (
    file.completesGuard() || !/\w/.test(file.body()) || (hasHeaderName(header) && graph.edgesTo(header).length === 0)
  )
}

function attachParts(impact: ImpactAnalysis, groups: readonly JointGroup[], parts: readonly string[]): void {
  const waiting = new Set(parts)
  for (const unit of groups.flatMap(({ units }) => units)) {
    for (const member of unit.members.filter((path) => !isSource(path)))
      for (const file of impact.order().alone(member)) if (waiting.delete(file)) unit.parts.push(file)
  }
}

/** Decides for each dependent how much of a check it needs. */
export function schedule(
  project: Project,
  impact: ImpactAnalysis,
  dependents: readonly PlannedFile[],
  { configurations, readsApi, exhaustive }: ScheduleOptions,
): Schedule {
  if (dependents.length === 0) return { dependents: [], groups: [] }
  const paths = dependents.map(({ path }) => path)
  const dialectsOf = memoize((path: string) => firstDialectsOf(project, path, configurations))
  const keyOf = memoize((path: string) => flagsKeyOf(project, path, dialectsOf(path)))
  const headers = paths.filter((path) => !isSource(path))
  const { alone, together } = readsApi
    ? apiDependents(project, impact, headers, keyOf)
    : { alone: new Set(), together: new Set() }
  const mayJoin = (path: string): boolean =>
    !exhaustive &&
    !alone.has(path) &&
    !isModuleUnit(path) &&
    !impact.needsOwnCompile(path) &&
    !(isSource(path) && (impact.gainsInclude(path) || impact.canBreak(path)))
  const byRole = groupBy(paths.filter(mayJoin), (path) => !isSource(path) && partRoleOf(project, path) !== undefined)
  const alike = groupBy(
    (byRole.get(false) ?? []).filter((path) => isSource(path) || mayBeReadTwice(project, path)),
    (path) => [isSource(path), keyOf(path)].join(),
  )
  const groups = [...alike.values()]
    .filter((files) => files.length >= FEWEST)
    .map((files): JointGroup => {
      const units = isSource(files[0]) ? [files] : packUnits(project, impact, files)
      return { dialects: dialectsOf(files[0]), units: units.map((members) => ({ members, parts: [] })) }
    })
  attachParts(impact, groups, byRole.get(true) ?? [])
  return {
    dependents: dependents.map((file) => ({ ...file, keepsApi: !alone.has(file.path) && !together.has(file.path) })),
    groups,
  }
}
