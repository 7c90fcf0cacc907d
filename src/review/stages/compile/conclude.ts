import { compileAtBase, type Diagnosis, type Earlier } from '../../../compile/blame/cause.js'
import { findFailureCauses } from '../../../compile/blame/failure-causes.js'
import type { Dialect } from '../../../compile/flags/dialects.js'
import { canBeIncluded, fileFlagsFor, type FileFlags } from '../../../compile/flags/file-flags.js'
import type { DialectChoice } from '../../../compile/remedies/choose-dialect.js'
import { compilesAlone, isClean, parseAlone, problemOf } from '../../../compile/workspace/compile-alone.js'
import { abortAsReason, describeAbort, type Abort } from '../../../model/abort.js'
import { describeError } from '../../../model/diagnostic.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { Ruling } from '../../../rules/rule.js'
import { notChecked } from '../../../rules/stage-rules.js'
import type { Unit, Wants } from '../../../toolchain/clang/unit.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import type { CompiledFile } from '../compiled-file.js'
import { dependentRulings, selfContainmentRulings } from './findings.js'
import type { CompileInput } from './input.js'
import { idempotenceRulings } from './second-inclusion.js'

/** Declaring names in stubs takes several compiles a file, and the coverage is partial with or without. */
const MAX_DEPENDENTS_WITH_STUBS = 16
/** Those compiles take seconds each for a header that reads this many files of the tree. */
const MAX_FILES_WITH_STUBS = 100

export function earlierOf({ base, plan }: CompileInput, path: string): Earlier | undefined {
  const basePath = plan.diff.basePathOf(path)
  return base && basePath !== undefined
    ? { side: base, path: basePath, isAdded: (file, line) => plan.diff.isAdded(file, line) }
    : undefined
}

function remedyFor({ head }: CompileInput, path: string, abort: Abort): string {
  if (!canBeIncluded(path)) return 'Rename it, or list it under `exclude`.'
  if (abort.kind === 'timeout') return 'Simplify it, raise `timeout`, or list it under `exclude`.'
  return head.project.files.source(path).defect?.remedy ?? 'Mend that, or list it under `exclude`.'
}

export async function abortedFile(
  input: CompileInput,
  { path, involvement, chain }: PlannedFile,
  fileFlags: FileFlags,
  abort: Abort,
): Promise<CompiledFile> {
  const earlier = earlierOf(input, path)
  const old = earlier && (await compileAtBase(earlier, fileFlags.dialect))
  const remedy = remedyFor(input, path, abort)
  const ruling: Ruling = {
    rule: notChecked.id,
    path,
    line: 1,
    key: '',
    message: `This header could not be checked: ${describeAbort(abort)}. ${remedy}`,
    preexisting: old?.aborted !== undefined,
  }
  // The changed header that a dependent runs into is reported itself.
  const isOwnFault = involvement !== 'affected' || !input.plan.all.has(chain?.at(-1) ?? '')
  return {
    fileFlags,
    rulings: isOwnFault ? [ruling] : [],
    skip: { kind: 'aborted', reason: abortAsReason(abort), remedy },
  }
}

function deservesStubs({ head, plan }: CompileInput, { path, involvement }: PlannedFile): boolean {
  if (involvement !== 'affected') return true
  const { graph } = head.project
  const holdsChangedPart = [...plan.diff.byPath.keys()].some(
    (file) => partRoleOf(head.project, file)?.hosts[0] === path,
  )
  if (!holdsChangedPart && graph.reachFrom([path]).size > MAX_FILES_WITH_STUBS) return false
  const dependents = [...plan.all.values()].filter((file) => file.involvement === 'affected')
  return dependents.slice(0, MAX_DEPENDENTS_WITH_STUBS).some((file) => file.path === path)
}

/** Why `failed` does not compile, which is `planned` or its host. */
export const diagnose = (
  input: CompileInput,
  planned: PlannedFile,
  failed: DialectChoice,
  dialects: readonly Dialect[],
): Promise<Diagnosis> =>
  findFailureCauses(input.head, failed, {
    base: input.base,
    earlier: earlierOf(input, failed.fileFlags.file),
    dialects,
    stopsThere: !deservesStubs(input, planned),
  })

const parsed = (unit: Unit | undefined): Pick<CompiledFile, 'unit' | 'parseProblem'> =>
  isClean(unit) ? { unit } : { parseProblem: problemOf(unit) }

/** Turns the dialect that was chosen for a file into findings, gaps and a parse for the later stages. */
export async function conclude(
  input: CompileInput,
  planned: PlannedFile,
  choice: DialectChoice,
  { wants, dialects = [] }: { wants?: Wants; dialects?: readonly Dialect[] },
): Promise<CompiledFile> {
  if (choice.aborted) return abortedFile(input, planned, choice.fileFlags, choice.aborted)
  const isTouched = planned.involvement !== 'affected'
  const twiceRulings = async (attempt: DialectChoice): Promise<Ruling[]> =>
    isTouched && attempt.twice.length > 0 ? idempotenceRulings(input, planned, attempt) : []
  if (compilesAlone(choice))
    return {
      fileFlags: choice.fileFlags,
      rulings: await twiceRulings(choice),
      compilesAlone: true,
      ...parsed(choice.unit),
    }

  const { attempt, causes, prelude: lacking, skip, gaps } = await diagnose(input, planned, choice, dialects)
  const { fileFlags } = attempt
  const rulings = await (isTouched
    ? selfContainmentRulings(input, planned.path, fileFlags, causes)
    : dependentRulings(input, planned, fileFlags, causes))
  const prelude = wants?.declarations ? lacking : undefined
  const mended = prelude && fileFlagsFor(input.head.project, planned.path, fileFlags.dialect, prelude)
  const unit = mended && (await parseAlone(input.head, mended, { declarations: true, docs: wants?.docs }))
  // An old error of a dependent is no finding, so only this tells of it.
  const [error] = attempt.alone
  const where = error ? ` (${describeError(error)})` : ''
  return {
    fileFlags,
    rulings: [...rulings, ...(await twiceRulings(attempt))],
    skip,
    gaps,
    stubs: fileFlags.dialect.stubs?.headers,
    prelude,
    ...(prelude ? parsed(unit) : { parseProblem: `it does not compile at the head${where}` }),
  }
}
