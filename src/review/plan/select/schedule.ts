import type { Dialect } from '../../../compile/flags/dialects.js'
import { LIMITS } from '../../../limits/index.js'
import { groupBy, memoize } from '../../../model/collections.js'
import { hasHeaderName, isSource } from '../../../model/paths.js'
import type { Configuration } from '../../../project/config/schema.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import { apiDependents } from './api-dependents.js'
import type { ImpactAnalysis } from '../impact/impact.js'
import { firstDialectsOf, flagsKeyOf } from './joint-flags.js'
import { packUnits } from './pack-units.js'
import type { PlannedFile } from '../planned-file.js'
import { weightOf } from './weight.js'

/** Fewer files are compiled faster one by one. */
const FEWEST = 3

export interface JointUnit {
  members: string[]
  /** Parts of the members, which count as compiled if the compiler reads them. */
  parts: string[]
  /** The change cannot reach the members, so only their library includes are compiled with the changed headers. */
  isUnreached?: boolean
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
  /** Leave out the files whose API is not compared. */
  apiOnly?: boolean
}

function mayBeReadTwice({ files, graph }: Project, header: string): boolean {
  const file = files.source(header)
  return (
    file.completesGuard() || !/\w/.test(file.body()) || (hasHeaderName(header) && graph.edgesTo(header).length === 0)
  )
}

function attachParts(impact: ImpactAnalysis, groups: readonly JointGroup[], parts: readonly string[]): void {
  const waiting = new Set(parts)
  for (const unit of groups.flatMap(({ units }) => units).filter(({ isUnreached }) => !isUnreached)) {
    for (const member of unit.members)
      for (const file of impact.order().alone(member)) if (waiting.delete(file)) unit.parts.push(file)
  }
}

/** The users of an altered declaration that get a unit each, cheapest first. The others are kept from their suppliers. */
function compiledApart(project: Project, impact: ImpactAnalysis, headers: readonly string[]): Set<string> {
  const users = headers
    .filter((path) => impact.usesAltered(path))
    .map((path) => ({ path, weight: weightOf(project, path) }))
  let total = 0
  const affordable = users
    .sort((a, b) => a.weight - b.weight)
    .filter(({ weight }) => (total += weight) <= LIMITS.usersCompiledApart)
  return new Set(affordable.map(({ path }) => path))
}

/** Decides for each dependent how much of a check it needs. */
export function schedule(
  project: Project,
  impact: ImpactAnalysis,
  dependents: readonly PlannedFile[],
  { configurations, readsApi, exhaustive, apiOnly }: ScheduleOptions,
): Schedule {
  if (dependents.length === 0) return { dependents: [], groups: [] }
  const paths = dependents.map(({ path }) => path)
  const dialectsOf = memoize((path: string) => firstDialectsOf(project, path, configurations))
  const keyOf = memoize((path: string) => flagsKeyOf(project, path, dialectsOf(path)))
  const headers = paths.filter((path) => !isSource(path))
  const { alone, together } = readsApi
    ? apiDependents(project, impact, headers, keyOf)
    : { alone: new Set(), together: new Set() }
  const isNeeded = (path: string): boolean => !apiOnly || alone.has(path) || together.has(path)
  const joinable = exhaustive
    ? []
    : paths.filter((path) => isNeeded(path) && !alone.has(path) && !impact.needsOwnCompile(path))
  const outOfReach = new Set(joinable.filter((path) => !together.has(path) && !impact.isReached(path)))
  const isCheap = (files: string[]): boolean => weightOf(project, ...files) <= LIMITS.unreachedCompiled
  // Where it costs little, the compiler has the last word on public headers, unless the change only adds.
  const offered = impact.onlyAdds() ? [] : [...outOfReach].filter((path) => !isSource(path) && project.isPublic(path))
  if (isCheap(offered)) for (const path of offered) outOfReach.delete(path)
  const byNeed = groupBy(joinable, (path) => {
    if (outOfReach.has(path)) return 'unreached'
    if (isSource(path)) return 'alone'
    return partRoleOf(project, path) ? 'part' : mayBeReadTwice(project, path) ? 'joint' : 'alone'
  })
  const unreached = new Set(byNeed.get('unreached'))
  const apart = compiledApart(project, impact, byNeed.get('joint') ?? [])
  const unitsOf = (files: string[]): JointUnit[] => {
    const byUnit = groupBy(files, (path) => (unreached.has(path) ? 'none' : apart.has(path) ? 'own' : 'shared'))
    const compiled = [
      ...(byUnit.get('own') ?? []).map((path) => [path]),
      ...packUnits(project, impact, byUnit.get('shared') ?? []),
    ]
    const left = byUnit.get('none')
    return [
      ...compiled.map((members) => ({ members, parts: [] })),
      ...(left ? [{ members: left, parts: [], isUnreached: true }] : []),
    ]
  }
  const groups = [...groupBy([...(byNeed.get('joint') ?? []), ...unreached], keyOf).values()]
    .filter((files) => files.length >= FEWEST || !isCheap(files.filter((path) => unreached.has(path))))
    .map((files): JointGroup => ({ dialects: dialectsOf(files[0]), units: unitsOf(files) }))
  attachParts(impact, groups, byNeed.get('part') ?? [])
  return {
    dependents: dependents
      .filter(({ path }) => isNeeded(path))
      .map((file) => ({
        ...file,
        keepsApi: !alone.has(file.path) && !together.has(file.path),
        showsChange: alone.has(file.path),
      })),
    groups,
  }
}
