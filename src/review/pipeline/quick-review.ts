import { stubAbsentHeaders } from '../../compile/remedies/absent-headers.js'
import { compileAtBase, type Earlier } from '../../compile/blame/cause.js'
import { unprovidedIncludes } from '../../compile/remedies/missing-includes.js'
import { newErrors } from '../../compile/blame/old-errors.js'
import type { Dialect } from '../../compile/flags/dialects.js'
import { fileFlagsFor } from '../../compile/flags/file-flags.js'
import { compileAlone } from '../../compile/workspace/compile-alone.js'
import type { Side } from '../../compile/workspace/side.js'
import { isDefined, unique } from '../../model/collections.js'
import { isModuleUnit } from '../../model/paths.js'
import { code } from '../../model/text.js'
import { partRoleOf } from '../../project/header-parts.js'
import { isSystemHeader } from '../../project/stdlib/system-headers.js'
import { missingFileOf } from '../../toolchain/diagnostics.js'
import { clearedOutcome } from './cleared-dependents.js'
import { areAllInherited } from '../joint/inherited-errors.js'
import { firstDialectsOf } from '../plan/select/joint-flags.js'
import { type FileOutcome } from './review-file.js'
import type { Stages } from './stage-inputs.js'
import { earlierOf } from '../stages/compile/conclude.js'

/** The absent libraries' headers, if with empty ones in their place a file has no error that it did not have before. */
async function holdsWithEmptyHeaders(
  head: Side,
  earlier: Earlier,
  path: string,
  plain: Dialect,
): Promise<string[] | undefined> {
  const { dialect, absent } = await stubAbsentHeaders(head, path, plain)
  if (!dialect || absent.some(({ absence }) => absence?.kind !== 'library')) return undefined
  const [now, old] = await Promise.all([
    compileAlone(head, fileFlagsFor(head.project, path, dialect)),
    compileAtBase(earlier, dialect),
  ])
  const holds = !now.aborted && !old.aborted && newErrors(head.project, now.errors, earlier, old.errors).length === 0
  return holds ? dialect.stubs.headers : undefined
}

/**
 * Reviews with one compile a dependent that adds no error of its own. If it uses nothing that changed, it may also fail
 * as it did, or need a library that is not here: looking for its dialect or making stubs would be costly, and in vain.
 */
export async function reviewQuickly(stages: Stages, path: string): Promise<FileOutcome | undefined> {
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
  const dialects = firstDialectsOf(head.project, path, stages.configurations)
  const results = await Promise.all(dialects.map(attempt))
  if (results.every(({ holds }) => holds)) return cleared
  const spelling = results[0]?.lacks
  if (canBreak || spelling === undefined || results.some(({ lacks }) => lacks === undefined)) return undefined
  // In C++ these compiles would take longer than all the joint units together.
  const isCheap = dialects[0]?.language.value === 'c'
  const stubs =
    cleared.result.public && isCheap
      ? await Promise.all(dialects.map((dialect) => holdsWithEmptyHeaders(head, earlier, path, dialect)))
      : [undefined]
  if (stubs.every(isDefined)) {
    const all = unique([cleared.result.standIns ?? [], ...stubs].flat()).sort()
    return { ...cleared, result: { ...cleared.result, standIns: all } }
  }
  const reason = `needs ${code(spelling)}, which is not here, and uses nothing that this change alters`
  return { ...cleared, result: { ...cleared.result, status: 'skipped', reason } }
}
