import { LIMITS } from '../../../limits/index.js'
import { isSource } from '../../../model/paths.js'
import type { Skip } from '../../../model/skip.js'
import { code, listOf } from '../../../model/text.js'
import type { FileRule, Ruling } from '../../../rules/rule.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import type { PlannedChange } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import type { CompiledFile } from '../compiled-file.js'
import { Unanswered } from './file-compiler.js'
import { conflictsOf } from './find-conflicts.js'
import { DraftFinder, type Candidate } from './find-drafts.js'
import { compilesSomehow, FixProver, type Proof } from './prove-fixes.js'

export interface LintInput extends PlannedChange {
  /** Those that are on. */
  rules: readonly FileRule[]
  provesAllFixes: boolean
}

export interface Linted {
  rulings: Ruling[]
  /** One for each rule that the compiler left without an answer. */
  gaps: Skip[]
  notes: string[]
}

const gapOf = (rule: FileRule, cause: string): Skip => ({
  kind: 'aborted',
  reason: `was not checked for ${code(rule.id)}: ${cause}`,
  remedy: `Fix that, or set ${code(`rules: {${rule.id}: off}`)}.`,
})

async function softenedIfHarmless(
  { head }: LintInput,
  { fileFlags }: CompiledFile,
  one: Candidate,
): Promise<Candidate> {
  const { harmlessIf } = one.draft
  if (!harmlessIf) return one
  const verdicts = await Promise.all(harmlessIf.map((file) => compilesSomehow(head, file, fileFlags)))
  return verdicts.every(Boolean) ? { ...one, draft: { ...one.draft, doubts: [{ ceiling: 'notice' }] } } : one
}

/** There a fix is compiled only if the finding rests on it, or if it is to be applied. */
const isLargeAudit = ({ base, plan }: LintInput): boolean => !base && plan.all.size > LIMITS.largeAudit

function dependentsToTry(input: LintInput): number {
  if (input.provesAllFixes || isLargeAudit(input)) return 0
  return input.base ? LIMITS.fixDependents : LIMITS.fixDependentsInAudit
}

function notesOn({ compiler, facts }: DraftFinder): string[] {
  const flags = [...compiler.unknownFlags].map(code)
  if (flags.length === 0) return []
  return [`The compiler does not accept ${listOf(flags)} for ${facts.language.toUpperCase()}, so that was left out.`]
}

/** Those whose fix is worth its compiles. */
function fixesToProve(input: LintInput, compiled: CompiledFile, candidates: Candidate[]): Candidate[] {
  const { provesAllFixes } = input
  if (!compiled.compilesAlone && compiled.through === undefined) return []
  const isFrugal = isLargeAudit(input) && !provesAllFixes
  if (isFrugal && !candidates.some(({ draft: { fix } }) => fix?.isProof && !fix.readsTheSame)) return []
  return candidates.filter(({ draft, preexisting }) => draft.fix && (!preexisting || provesAllFixes))
}

function rulingOf(input: LintInput, path: string, { rule, draft, preexisting }: Candidate, proof?: Proof): Ruling[] {
  const { fix, ...rest } = draft
  if (fix?.isProof && proof === 'failed') return []
  // With --fix, all fixes are compiled together against every includer afterwards.
  const offered = proof === 'proved' || (proof === 'own' && input.provesAllFixes) ? fix : undefined
  return [
    {
      ...rest,
      rule: rule.id,
      path: draft.path ?? path,
      preexisting,
      message: [draft.message, offered?.advice].filter(Boolean).join(' '),
      fix: offered && { edits: offered.edits },
    },
  ]
}

/** What the rules that look at one file have to say, each claim and fix compiled first. */
export async function lintFile(
  input: LintInput,
  planned: PlannedFile,
  compiled: CompiledFile,
  earlierUnit?: Unit,
): Promise<Linted> {
  const { path } = planned
  const gaps: Skip[] = []
  const reportGap = (gap: Skip): void => void gaps.push(gap)
  const conflicts = () => conflictsOf(input, path, compiled.fileFlags.dialect.configuration, reportGap)
  const finder = new DraftFinder(input, planned, compiled, { earlierUnit, conflicts, reportGap })
  const candidates: Candidate[] = []
  for (const rule of input.rules.filter(({ coversSources }) => coversSources ?? !isSource(path))) {
    try {
      for (const one of await finder.candidatesOf(rule)) candidates.push(await softenedIfHarmless(input, compiled, one))
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error
      gaps.push(gapOf(rule, error.message))
    }
  }

  const prover = new FixProver(input, compiled, dependentsToTry(input))
  const proofs = await prover.prove(fixesToProve(input, compiled, candidates).map(({ draft }) => draft))
  const isUndecided = ({ draft }: Candidate): boolean =>
    draft.fix?.isProof === true && proofs.get(draft) === 'unanswered'
  return {
    rulings: candidates
      .filter((one) => !isUndecided(one))
      .flatMap((one) => rulingOf(input, path, one, proofs.get(one.draft))),
    gaps: [...gaps, ...candidates.filter(isUndecided).map(({ rule }) => gapOf(rule, 'the compiler gave no answer'))],
    notes: notesOn(finder),
  }
}
