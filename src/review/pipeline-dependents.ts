import { fileFlagsFor } from '../compile/flags/file-flags.js'
import { compileAlone, isClean } from '../compile/workspace/compile-alone.js'
import { isModuleUnit, isSource } from '../model/paths.js'
import type { HeaderResult } from '../model/report.js'
import { code } from '../model/text.js'
import { isEntryPoint, partRoleOf } from '../project/header-parts.js'
import { isSystemHeader } from '../project/stdlib/system-headers.js'
import { missingFileOf } from '../toolchain/diagnostics.js'
import { reviewModule } from './pipeline-modules.js'
import { firstDialectsOf } from './plan/joint-flags.js'
import type { PlannedFile } from './plan/planned-file.js'
import { reviewFile, type FileOutcome } from './review-file.js'
import type { Stages } from './stage-inputs.js'

/** What is known of a dependent whose API the change cannot reach. */
function unchangedApi({ api, compile }: Stages, path: string): Pick<HeaderResult, 'interface'> {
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

async function reviewAsModule(stages: Stages, planned: PlannedFile): Promise<FileOutcome> {
  const all = await Promise.all(stages.configurations.map((one) => reviewModule(stages.compile, planned, one)))
  return {
    ...clearedOutcome(stages, planned.path),
    rulings: all.flatMap(({ rulings }) => rulings),
    gaps: all.flatMap(({ gaps }) => gaps),
  }
}

/**
 * Reviews with one compile a dependent whose API is not in question: it compiles, or it stops at a missing include and
 * uses nothing that changed. Making stand-ins for that one would be costly, and in vain.
 */
async function reviewInOneCompile(stages: Stages, path: string): Promise<FileOutcome | undefined> {
  const { head, plan } = stages.compile
  if (isModuleUnit(path) || partRoleOf(head.project, path) || plan.impact?.canBreak(path) !== false) return undefined
  const dialects = firstDialectsOf(head.project, path, stages.configurations)
  const results = await Promise.all(
    dialects.map((dialect) => compileAlone(head, fileFlagsFor(head.project, path, dialect))),
  )
  const cleared = clearedOutcome(stages, path)
  if (results.every(isClean)) return cleared
  const missing = results.map(({ errors: [first] }) => first && missingFileOf(first))
  const [spelling] = missing
  const isLibrary = (name?: string): boolean =>
    name !== undefined && !isSystemHeader(name) && head.project.files.endingIn(name).length === 0
  if (spelling === undefined || !missing.every(isLibrary)) return undefined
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
  const quick = skipsApi ? await reviewInOneCompile(stages, path) : undefined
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
