import { isModuleUnit, isSource } from '../../model/paths.js'
import { clearedOutcome, unchangedApi } from './cleared-dependents.js'
import { reviewModule } from './review-module.js'
import type { PlannedFile } from '../plan/planned-file.js'
import { reviewQuickly, skipForLibrary } from './quick-review.js'
import { reviewFile, type FileOutcome } from './review-file.js'
import type { Stages } from './stage-inputs.js'

async function reviewAsModule(stages: Stages, planned: PlannedFile): Promise<FileOutcome> {
  const all = await Promise.all(stages.configurations.map((one) => reviewModule(stages.compile, planned, one)))
  return {
    ...clearedOutcome(stages, planned.path),
    rulings: all.flatMap(({ rulings }) => rulings),
    gaps: all.flatMap(({ gaps }) => gaps),
  }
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
    : ((await skipForLibrary(stages, planned)) ??
      (await reviewFile(skipsApi ? { ...stages, api: undefined, listing: undefined } : stages, planned)))
  const { gaps = [], result, rulings } = outcome
  // The change reaches a dependent that it breaks after all, so it may reach its API too.
  if (skipsApi && stages.api && rulings.length > 0 && !isSource(path)) return reviewDependent(stages, planned, true)
  const isOutOfReach =
    gaps.length > 0 && gaps.every(({ kind }) => kind !== 'time') && keepsApi && impact?.canBreak(path) === false
  return {
    ...outcome,
    result: skipsApi && result.status === 'checked' ? { ...result, ...unchangedApi(stages, path) } : result,
    // A fault in the lines that the change writes in a source is for the build to find, unless a header includes it.
    rulings: rulings.filter(
      (ruling) => !isSource(path) || !isSource(ruling.path) || !diff.isAdded(ruling.path, ruling.line),
    ),
    ...(isOutOfReach && { gaps: [], notes: [] }),
  }
}
