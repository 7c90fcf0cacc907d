import { compileAtBase } from '../compile/diagnose/cause.js'
import { unprovidedIncludes } from '../compile/diagnose/missing-includes.js'
import { newErrors } from '../compile/diagnose/old-errors.js'
import type { Dialect } from '../compile/flags/dialects.js'
import { fileFlagsFor } from '../compile/flags/file-flags.js'
import { compileAlone } from '../compile/workspace/compile-alone.js'
import { groupBy, isDefined } from '../model/collections.js'
import { isModuleUnit, isSource } from '../model/paths.js'
import type { HeaderResult } from '../model/report.js'
import { code } from '../model/text.js'
import { isEntryPoint, partRoleOf } from '../project/header-parts.js'
import { isSystemHeader } from '../project/stdlib/system-headers.js'
import { missingFileOf } from '../toolchain/diagnostics.js'
import { reviewModule } from './pipeline-modules.js'
import { areAllInherited } from './plan/inherited-errors.js'
import { firstDialectsOf } from './plan/joint-flags.js'
import { packUnits } from './plan/joint-units.js'
import type { PlannedFile } from './plan/planned-file.js'
import { reviewFile, type FileOutcome } from './review-file.js'
import type { Stages } from './stage-inputs.js'
import { compareTogether } from './stages/api/compare-together.js'
import type { ApiInput } from './stages/api/input.js'
import { earlierOf } from './stages/compile/conclude.js'

/** What is known of a dependent whose API the change cannot reach. */
function unchangedApi({ api, compile }: Stages, path: string): Pick<HeaderResult, 'interface'> {
  return api && !isSource(path) && isEntryPoint(compile.head.project, path) ? { interface: 'unchanged' } : {}
}

/** The outcome for a dependent that compiled. */
function clearedOutcome(stages: Stages, path: string): FileOutcome {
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

/** The outcomes for dependents that compiled together. One whose API cannot be compared that way gets none. */
export async function clearedOutcomes(stages: Stages, cleared: string[], dialects: Dialect[]): Promise<FileOutcome[]> {
  const {
    api,
    listing,
    compile: { head, plan },
  } = stages
  const byNeed = groupBy(cleared, (path) => plan.all.get(path)?.keepsApi === true)
  const toCompare = (byNeed.get(false) ?? []).filter((path) => !partRoleOf(head.project, path))
  const compareUnit = async (input: ApiInput, headers: string[]): Promise<FileOutcome[]> => {
    const passes = await Promise.all(dialects.map((dialect) => compareTogether(input, headers, dialect)))
    if (!passes.every(isDefined)) return []
    return headers.map((path, index) => {
      const { result, rulings } = clearedOutcome(stages, path)
      const own = passes.flatMap((compared) => compared[index] ?? [])
      const seenChanges = own.flatMap(({ changes }) => changes ?? [])
      return { result: { ...result, declarations: own[0]?.declarations }, rulings, seenChanges }
    })
  }
  // They have compiled, so none lacks anything. A listing needs the comments of each header too.
  const units = plan.impact && !listing ? packUnits(head.project, plan.impact, toCompare, () => false) : []
  const compared = api ? await Promise.all(units.map((unit) => compareUnit(api.input, unit))) : []
  return [...(byNeed.get(true) ?? []).map((path) => clearedOutcome(stages, path)), ...compared.flat()]
}

async function reviewAsModule(stages: Stages, planned: PlannedFile): Promise<FileOutcome> {
  const all = await Promise.all(stages.configurations.map((one) => reviewModule(stages.compile, planned, one)))
  return {
    ...clearedOutcome(stages, planned.path),
    rulings: all.flatMap(({ rulings }) => rulings),
    gaps: all.flatMap(({ gaps }) => gaps),
  }
}

/**
 * Reviews with one compile a dependent that adds no error of its own. If it uses nothing that changed, it may also fail
 * as it did, or need a library that is not here: looking for its dialect or making stand-ins would be costly, and in vain.
 */
async function reviewQuickly(stages: Stages, path: string): Promise<FileOutcome | undefined> {
  const {
    head,
    plan: { impact },
  } = stages.compile
  const earlier = earlierOf(stages.compile, path)
  if (!earlier || isModuleUnit(path) || partRoleOf(head.project, path) || !impact) return undefined
  const canBreak = impact.canBreak(path)
  const cleared = clearedOutcome(stages, path)
  const isLibrary = (name: string): boolean => !isSystemHeader(name) && head.project.files.endingIn(name).length === 0
  const attempt = async (dialect: Dialect): Promise<{ holds?: boolean; lacks?: string }> => {
    const unprovided = await unprovidedIncludes(head, path, dialect)
    const lacks = unprovided.flatMap(({ include }) => include.spelling ?? []).find(isLibrary)
    if (lacks !== undefined) return { lacks }
    const { errors, aborted } = await compileAlone(head, fileFlagsFor(head.project, path, dialect))
    const missing = errors.map(missingFileOf).find(isDefined)
    if (aborted || missing !== undefined) return missing !== undefined && isLibrary(missing) ? { lacks: missing } : {}
    if (errors.length === 0 || (await areAllInherited({ head, base: earlier.side, impact }, errors, dialect)))
      return { holds: true }
    // In the wrong dialect, old errors can hide a new one.
    return {
      holds:
        !canBreak &&
        newErrors(head.project, errors, earlier, (await compileAtBase(earlier, dialect)).errors).length === 0,
    }
  }
  const results = await Promise.all(firstDialectsOf(head.project, path, stages.configurations).map(attempt))
  if (results.every(({ holds }) => holds)) return cleared
  const spelling = results[0]?.lacks
  if (canBreak || spelling === undefined || results.some(({ lacks }) => lacks === undefined)) return undefined
  const reason = `needs ${code(spelling)}, which is not here, and uses nothing that this change alters`
  return { ...cleared, result: { ...cleared.result, status: 'skipped', reason } }
}

export async function reviewDependent(
  stages: Stages,
  planned: PlannedFile,
  isExhaustive = false,
): Promise<FileOutcome> {
  const { diff, impact } = stages.compile.plan
  const { path, keepsApi = false } = planned
  const skipsApi = keepsApi && !isExhaustive
  const quick = skipsApi ? await reviewQuickly(stages, path) : undefined
  if (quick) return quick
  const outcome = isModuleUnit(path)
    ? await reviewAsModule(stages, planned)
    : await reviewFile(skipsApi ? { ...stages, api: undefined, listing: undefined } : stages, planned)
  const { gaps = [], result, rulings } = outcome
  // The change reaches a dependent that it breaks after all, so it may reach its API too.
  if (skipsApi && stages.api && rulings.length > 0 && !isSource(path)) return reviewDependent(stages, planned, true)
  const isOutOfReach = gaps.length > 0 && keepsApi && impact?.canBreak(path) === false
  return {
    ...outcome,
    result: skipsApi && result.status === 'checked' ? { ...result, ...unchangedApi(stages, path) } : result,
    // A fault in the lines that the change writes in a source is for the build to find.
    rulings: rulings.filter((ruling) => !isSource(ruling.path) || !diff.isAdded(ruling.path, ruling.line)),
    ...(isOutOfReach && { gaps: [], notes: [] }),
  }
}
