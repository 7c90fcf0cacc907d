import { diagnose } from '../../../compile/blame/diagnose.js'
import type { Diagnosis } from '../../../compile/blame/fault.js'
import type { Dialect } from '../../../compile/flags/dialects.js'
import { canBeIncluded, fileFlagsFor, type FileFlags } from '../../../compile/flags/file-flags.js'
import type { DialectChoice } from '../../../compile/remedies/search-setup.js'
import { compilesAlone, isClean, parseAlone, problemOf } from '../../../compile/workspace/compile-alone.js'
import { abortAsReason, describeAbort, type Abort } from '../../../model/abort.js'
import { describeError } from '../../../model/diagnostic.js'
import type { Ruling } from '../../../rules/rule.js'
import { notChecked } from '../../../rules/stage-rules.js'
import type { Unit, Wants } from '../../../toolchain/clang/unit.js'
import { subjectOf } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import { deservesStubs } from '../../plan/select/stubbed-dependents.js'
import type { CompiledFile } from '../compiled-file.js'
import { dependentRulings, selfContainmentRulings } from './findings.js'
import type { CompileInput } from './input.js'
import { idempotenceRulings } from './second-inclusion.js'

function remedyFor({ head }: CompileInput, path: string, abort: Abort): string {
  if (!canBeIncluded(path)) return 'Rename it, or list it under `exclude`.'
  if (abort.kind === 'timeout') return 'Simplify it, raise `timeout`, or list it under `exclude`.'
  return head.project.files.source(path).defect?.remedy ?? 'Fix that, or list it under `exclude`.'
}

export async function abortedFile(
  input: CompileInput,
  { path, involvement, chain }: PlannedFile,
  fileFlags: FileFlags,
  abort: Abort,
): Promise<CompiledFile> {
  const old = await subjectOf(input, path).base?.compile(fileFlags.dialect)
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

/** Why `failed` does not compile, which is `planned` or its host. */
export const diagnoseFor = (
  input: CompileInput,
  planned: PlannedFile,
  failed: DialectChoice,
  dialects: readonly Dialect[],
): Promise<Diagnosis> =>
  diagnose(subjectOf(input, failed.fileFlags.file), failed, {
    dialects,
    once: planned.involvement === 'affected',
    stopsThere: !deservesStubs(input.head.project, input.plan, planned),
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

  const { attempt, faults, prelude: lacking, skip, gaps } = await diagnoseFor(input, planned, choice, dialects)
  const { fileFlags } = attempt
  const rulings = await (isTouched
    ? selfContainmentRulings(input, planned.path, fileFlags, faults)
    : dependentRulings(input, planned, fileFlags, faults))
  const prelude = wants?.declarations ? lacking : undefined
  const fixed = prelude && fileFlagsFor(input.head.project, planned.path, fileFlags.dialect, prelude)
  const unit = fixed && (await parseAlone(input.head, fixed, { declarations: true, docs: wants?.docs }))
  // An old error of a dependent is no finding, so only this reports it.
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
