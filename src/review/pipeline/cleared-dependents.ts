import { groupBy, isDefined } from '../../model/collections.js'
import { isSource } from '../../model/paths.js'
import type { HeaderResult } from '../../model/report.js'
import type { Skip } from '../../model/skip.js'
import { isEntryPoint, partRoleOf } from '../../project/header-parts.js'
import { packUnits } from '../plan/select/pack-units.js'
import type { JointGroup } from '../plan/select/schedule.js'
import { type FileOutcome } from './review-file.js'
import type { Stages } from './stage-inputs.js'
import { compareTogether } from '../stages/api/compare-together.js'
import type { ApiInput } from '../stages/api/input.js'

/** What is known of a dependent whose API the change cannot reach. */
export function unchangedApi({ api, compile }: Stages, path: string): Pick<HeaderResult, 'interface'> {
  return api && !isSource(path) && isEntryPoint(compile.head.project, path) ? { interface: 'unchanged' } : {}
}

/** The outcome for a dependent that compiled. */
export function clearedOutcome(stages: Stages, path: string): FileOutcome {
  const { head, base } = stages.compile
  const standIns = head.project.standInsReachedBy(path)
  const result: HeaderResult = {
    path,
    status: 'checked',
    involvement: 'affected',
    public: head.project.isPublic(path) || base?.project.isPublic(path) === true,
    through: isSource(path) ? undefined : partRoleOf(head.project, path)?.hosts[0],
    ...unchangedApi(stages, path),
    ...(standIns.length > 0 && { standIns }),
  }
  return { result, rulings: [] }
}

/** The work that is left for dependents that compiled together. One whose API cannot be compared that way gets no outcome. */
export function tasksForCleared(
  stages: Stages,
  cleared: ReadonlyMap<string, Skip | undefined>,
  { dialects, units: planned }: JointGroup,
): (() => Promise<FileOutcome[]>)[] {
  const {
    api,
    listing,
    compile: { head, plan },
  } = stages
  const byNeed = groupBy(
    cleared.keys(),
    (path) => plan.all.get(path)?.keepsApi === true || cleared.get(path) !== undefined,
  )
  const toCompare = (byNeed.get(false) ?? []).filter((path) => !partRoleOf(head.project, path))
  const compareUnit = async (input: ApiInput, headers: string[]): Promise<FileOutcome[]> => {
    const passes = await Promise.all(dialects.map((dialect) => compareTogether(input, headers, dialect)))
    return headers.flatMap((path, index) => {
      const { result, rulings } = clearedOutcome(stages, path)
      const own = passes.map((compared) => compared[index])
      if (!own.every(isDefined)) return []
      const seenChanges = own.flatMap(({ changes }) => changes ?? [])
      return { result: { ...result, declarations: own[0]?.declarations }, rulings, seenChanges }
    })
  }
  const unreached = new Set(planned.flatMap(({ isUnreached, members }) => (isUnreached ? members : [])))
  const withoutComparing = (path: string): FileOutcome => {
    const { result, rulings } = clearedOutcome(stages, path)
    const skip = cleared.get(path)
    if (skip) {
      const isGap = plan.impact?.canBreak(path) !== false || plan.all.get(path)?.keepsApi !== true
      const skipped = {
        ...result,
        status: 'skipped' as const,
        reason: skip.reason,
        remedy: skip.remedy,
        interface: undefined,
      }
      return { result: skipped, rulings, gaps: isGap ? [{ ...skip, path }] : [] }
    }
    return { result: unreached.has(path) ? { ...result, reached: false } : result, rulings }
  }
  // They have compiled, so none lacks anything. A listing needs the comments of each header too.
  const units = plan.impact && !listing ? packUnits(head.project, plan.impact, toCompare, { haveCompiled: true }) : []
  return [
    () => Promise.resolve((byNeed.get(true) ?? []).map(withoutComparing)),
    ...(api ? units.map((unit) => () => compareUnit(api.input, unit)) : []),
  ]
}
