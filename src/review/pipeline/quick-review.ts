import { judgeAbsentHeaders } from '../../compile/blame/include-not-found.js'
import { failsAsAtBase, newErrors } from '../../compile/blame/old-errors.js'
import type { Dialect } from '../../compile/flags/dialects.js'
import { unprovidedIncludes } from '../../compile/remedies/missing-includes.js'
import { Version, type Subject } from '../../compile/workspace/subject.js'
import { missingFileOf } from '../../model/diagnostic.js'
import { isDefined, unique } from '../../model/collections.js'
import { isModuleUnit } from '../../model/paths.js'
import { code } from '../../model/text.js'
import { partRoleOf } from '../../project/header-parts.js'
import { isSystemHeader } from '../../project/stdlib/system-headers.js'
import { jointInputOf } from '../joint/compile-together.js'
import { ownersOfErrors } from '../joint/inherited-errors.js'
import { subjectOf } from '../plan/plan.js'
import type { PlannedFile } from '../plan/planned-file.js'
import { deservesStubs } from '../plan/select/stubbed-dependents.js'
import { firstDialectsOf } from '../plan/select/joint-flags.js'
import { clearedOutcome } from './cleared-dependents.js'
import { resultFor, type FileOutcome } from './review-file.js'
import type { Stages } from './stage-inputs.js'

/** The absent libraries' headers, if with empty ones in their place a file has no error that it did not have before. */
async function holdsWithEmptyHeaders(subject: Subject, plain: Dialect): Promise<string[] | undefined> {
  const { dialect, absent } = await judgeAbsentHeaders(subject.head, plain)
  if (!dialect || absent.some(({ absence }) => absence?.kind !== 'library')) return undefined
  const [now, old] = await Promise.all([subject.head.compile(dialect), subject.base?.compile(dialect)])
  const holds = !now.aborted && !old?.aborted && newErrors(subject, now.errors, old?.errors ?? []).length === 0
  return holds ? dialect.stubs.headers : undefined
}

/**
 * Reviews with one compile a dependent that adds no error of its own. If it uses nothing that changed, it may also fail
 * as it did, or need a library that is not here: looking for its dialect or making stubs would be costly, and in vain.
 */
export async function reviewQuickly(stages: Stages, path: string): Promise<FileOutcome | undefined> {
  const { head } = stages.compile
  const input = jointInputOf(stages.compile)
  const subject = subjectOf(stages.compile, path)
  if (!input || !subject.base || isModuleUnit(path) || partRoleOf(head.project, path)) return undefined
  const canBreak = input.impact.canBreak(path)
  const cleared = clearedOutcome(stages, path)
  const isLibrary = (name: string): boolean => !isSystemHeader(name) && head.project.files.endingIn(name).length === 0
  const attempt = async (dialect: Dialect): Promise<{ holds?: boolean; lacks?: string; isCut?: boolean }> => {
    const unprovided = await unprovidedIncludes(head, path, dialect)
    const lacks = unprovided.flatMap(({ include }) => include.spelling ?? []).find(isLibrary)
    if (lacks !== undefined) return { lacks }
    const { errors, aborted } = await subject.head.compile(dialect)
    const missing = errors.map(missingFileOf).find(isDefined)
    if (aborted) return {}
    if (missing !== undefined && isLibrary(missing)) return { lacks: missing }
    if (missing !== undefined)
      return {
        holds: !input.impact.isReached(path) && (await failsAsAtBase(subject, { setup: dialect, errors })),
        isCut: true,
      }
    const owners = await ownersOfErrors(input, errors, dialect)
    if (owners && !owners.includes(path)) return { holds: true }
    // In the wrong dialect, old errors can hide a new one.
    return { holds: !canBreak && (await failsAsAtBase(subject, { setup: dialect, errors })) }
  }
  const dialects = firstDialectsOf(head.project, path, stages.configurations)
  const results = await Promise.all(dialects.map(attempt))
  if (results.every(({ holds }) => holds))
    return results.some(({ isCut }) => isCut) ? { ...cleared, result: { ...cleared.result, reached: false } } : cleared
  const spelling = results[0]?.lacks
  if (canBreak || spelling === undefined || results.some(({ lacks }) => lacks === undefined)) return undefined
  // In C++ these compiles would take longer than all the joint units together.
  const isCheap = dialects[0]?.language.value === 'c'
  const stubs =
    cleared.result.public && isCheap
      ? await Promise.all(dialects.map((dialect) => holdsWithEmptyHeaders(subject, dialect)))
      : [undefined]
  if (stubs.every(isDefined)) {
    const all = unique([cleared.result.standIns ?? [], ...stubs].flat()).sort()
    return { ...cleared, result: { ...cleared.result, standIns: all } }
  }
  const reason = `needs ${code(spelling)}, which is missing, and uses nothing that this change alters`
  return { ...cleared, result: { ...cleared.result, status: 'skipped', reason } }
}

/**
 * Skips a dependent that lacks a library and gets no stubs. The file with the missing include shows why, once for all its
 * includers.
 */
export async function skipForLibrary(stages: Stages, planned: PlannedFile): Promise<FileOutcome | undefined> {
  const { head, plan } = stages.compile
  const { path } = planned
  const [dialect, ...others] = firstDialectsOf(head.project, path, stages.configurations)
  const isSimple =
    others.length === 0 && plan.impact?.needsOwnCompile(path) === false && !partRoleOf(head.project, path)
  if (!dialect || !isSimple || deservesStubs(head.project, plan, planned)) return undefined
  const [edge] = await unprovidedIncludes(head, path, dialect)
  if (!edge || plan.diff.isAdded(edge.from, edge.include.line)) return undefined
  const [first] = (await judgeAbsentHeaders(new Version(head, edge.from), dialect)).absent
  const skip = first?.problem === undefined ? first?.absence : undefined
  if (!skip || skip.kind === 'platform') return undefined
  const { reason, remedy } = skip
  const result = { ...resultFor(stages.compile, planned), status: 'skipped' as const, reason, remedy }
  return { result, rulings: [], gaps: [{ ...skip, path }] }
}
