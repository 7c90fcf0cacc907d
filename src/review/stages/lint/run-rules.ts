import { fileFlagsFor, includeLine, type FileFlags } from '../../../compile/flags/file-flags.js'
import { isClean, parseAlone } from '../../../compile/workspace/compile-alone.js'
import type { Side } from '../../../compile/workspace/side.js'
import { isSource } from '../../../model/paths.js'
import { partRoleOf } from '../../../project/header-parts.js'
import type { Draft, Facts, FileRule, Ruling } from '../../../rules/rule.js'
import type { Unit } from '../../../toolchain/clang/unit.js'
import type { PlannedChange } from '../../plan/plan.js'
import type { PlannedFile } from '../../plan/planned-file.js'
import type { CompiledFile } from '../compiled-file.js'
import { compilesSomehow, proveFixes } from './prove-fixes.js'

/** In a larger audit, a fix is compiled only if the finding rests on it, or if it is to be applied. */
export const LARGE_AUDIT = 50

export interface LintInput extends PlannedChange {
  /** Those that are on. */
  rules: readonly FileRule[]
  provesAllFixes: boolean
}

interface Candidate {
  rule: FileRule
  draft: Draft
  preexisting: boolean
}

function factsOf({ project }: Side, path: string, fileFlags: FileFlags, unit?: Unit): Facts {
  return {
    path,
    project,
    file: project.files.source(path),
    language: fileFlags.dialect.language.value,
    role: isSource(path) ? undefined : partRoleOf(project, path),
    unit,
  }
}

/** Runs the rules at the head, and at the base where that is needed to tell what is new. */
async function findCandidates(
  input: LintInput,
  { path, basePath }: PlannedFile,
  { fileFlags, unit, compilesAlone: isAlone }: CompiledFile,
  earlierUnit?: Unit,
): Promise<Candidate[]> {
  const { base, head, plan } = input
  const lines = plan.diff.linesOf(path)
  const earlier =
    base && basePath !== undefined && lines
      ? { path: basePath, file: base.project.files.source(basePath), lines, project: base.project }
      : undefined
  const facts = { ...factsOf(head, path, fileFlags, isAlone ? unit : undefined), earlier, earlierUnit }
  const found = input.rules
    .filter((rule) => rule.coversSources ?? !isSource(path))
    .flatMap((rule) => rule.check(facts).map((draft) => ({ rule, draft })))
  if (!base || !earlier) return found.map((one) => ({ ...one, preexisting: false }))

  // Adding lines cannot make an old line's use of a name new, which spares most changes a full parse of the base.
  const isPlainlyOld = ({ rule, draft }: (typeof found)[number]): boolean =>
    rule.needsParse === true && earlier.lines.removed.length === 0 && !earlier.lines.added.includes(draft.line)
  const open = found.filter((one) => !isPlainlyOld(one))
  const baseFlags = fileFlagsFor(base.project, earlier.path, fileFlags.dialect)
  const baseUnit = open.some(({ rule }) => rule.needsParse && rule.id !== 'include-cost')
    ? await parseAlone(base, baseFlags, { bodies: true, usageOf: earlier.path })
    : undefined
  const baseFacts = factsOf(base, earlier.path, baseFlags, isClean(baseUnit) ? baseUnit : undefined)
  const oldKeys = new Map(
    [...new Set(open.map(({ rule }) => rule))].map((rule) => [
      rule,
      rule.check(baseFacts).map(({ key }) => plan.diff.headPathOf(key)),
    ]),
  )
  return found
    .map((one) => {
      const isUnknown = one.rule.needsParse === true && !baseFacts.unit
      return {
        ...one,
        preexisting:
          isPlainlyOld(one) ||
          (isUnknown
            ? !earlier.lines.added.includes(one.draft.line)
            : (oldKeys.get(one.rule)?.includes(one.draft.key) ?? false)),
      }
    })
    .filter(({ rule, preexisting }) => !preexisting || rule.showsPreexisting)
}

/** What the rules that look at one file have to say, each claim and fix compiled first. */
export async function runFileRules(
  input: LintInput,
  planned: PlannedFile,
  compiled: CompiledFile,
  earlierUnit?: Unit,
): Promise<Ruling[]> {
  const { fileFlags } = compiled
  const canCompile = compiled.compilesAlone === true || compiled.through !== undefined
  const confirmed: Candidate[] = []
  for (const candidate of await findCandidates(input, planned, compiled, earlierUnit)) {
    const { confirmedBy, harmlessIf } = candidate.draft
    if (
      confirmedBy &&
      canCompile &&
      !isClean(await input.head.compile({ fileFlags, source: `${includeLine(fileFlags.file)}${confirmedBy}\n` }))
    )
      continue
    const isHarmless =
      harmlessIf !== undefined &&
      (await Promise.all(harmlessIf.map((file) => compilesSomehow(input.head, file, fileFlags)))).every(Boolean)
    confirmed.push(isHarmless ? { ...candidate, draft: { ...candidate.draft, ceiling: 'notice' } } : candidate)
  }

  const { provesAllFixes } = input
  const isFrugal = !input.base && input.plan.all.size > LARGE_AUDIT && !provesAllFixes
  const isWorthIt = !isFrugal || confirmed.some(({ draft: { fix } }) => fix?.isProof && !fix.readsTheSame)
  const toProve = confirmed.filter(
    ({ draft, preexisting }) => draft.fix && canCompile && isWorthIt && (!preexisting || provesAllFixes),
  )
  // With --fix, all fixes are compiled together against every includer afterwards.
  const proofs = await proveFixes(
    input.head,
    fileFlags,
    toProve.map(({ draft }) => draft),
    input.base !== undefined && !provesAllFixes,
  )
  return confirmed.flatMap(({ rule, draft, preexisting }) => {
    const { fix, ...rest } = draft
    const proof = proofs.get(draft)
    if (fix?.isProof && proof === 'failed') return []
    const offered = proof === 'proved' || (proof === 'own' && provesAllFixes) ? fix : undefined
    return {
      ...rest,
      rule: rule.id,
      path: draft.path ?? planned.path,
      preexisting,
      message: [draft.message, offered?.advice].filter(Boolean).join(' '),
      fix: offered && { edits: offered.edits },
    }
  })
}
