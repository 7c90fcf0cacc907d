import type { Unit } from '../../../toolchain/clang/unit.js'
import { isSource } from '../../../model/paths.js'
import { dialectsOf } from '../../../compile/flags/dialects.js'
import { includeLine, recipeFor, type Recipe } from '../../../compile/flags/file-flags.js'
import { partRoleOf } from '../../../project/header-parts.js'
import { FILE_RULES } from '../../../rules/index.js'
import type { Draft, Facts, FileRule } from '../../../rules/rule.js'
import { attempt, compilesAlone, isClean, parseAlone } from '../../../compile/workspace/compile-alone.js'
import type { Examination } from '../compile/compile-file.js'
import type { Subject } from '../../plan/plan.js'
import type { Ruling } from '../../results/policy.js'
import type { Run } from '../../run.js'
import { settle } from '../../../compile/diagnose/choose-dialect.js'
import type { Side } from '../../../compile/workspace/side.js'

/** In a larger audit, a fix is compiled only if the finding rests on it, or if it is to be applied. */
export const LARGE_AUDIT = 50

interface Candidate {
  rule: FileRule
  draft: Draft
  preexisting: boolean
}

function factsOf({ project }: Side, path: string, recipe: Recipe, unit?: Unit): Facts {
  return {
    path,
    project,
    file: project.files.source(path),
    language: recipe.dialect.language.value,
    role: isSource(path) ? undefined : partRoleOf(project, path),
    unit,
  }
}

/** Runs the rules at the head, and at the base where that is needed to tell what is new. */
async function findCandidates(
  run: Run,
  { path, basePath }: Subject,
  { recipe, unit, compilesAlone: isAlone }: Examination,
  earlierUnit?: Unit,
): Promise<Candidate[]> {
  const { base, head, plan, policy } = run
  const lines = plan.diff.linesOf(path)
  const earlier =
    base && basePath !== undefined && lines
      ? { path: basePath, file: base.project.files.source(basePath), lines, project: base.project }
      : undefined
  const facts = { ...factsOf(head, path, recipe, isAlone ? unit : undefined), earlier, earlierUnit }
  const found = FILE_RULES.filter((rule) => policy.isOn(rule.id) && (rule.coversSources ?? !isSource(path))).flatMap(
    (rule) => rule.check(facts).map((draft) => ({ rule, draft })),
  )
  if (!base || !earlier) return found.map((one) => ({ ...one, preexisting: false }))

  // Adding lines cannot make an old line's use of a name new, which spares most changes a full parse of the base.
  const isPlainlyOld = ({ rule, draft }: (typeof found)[number]): boolean =>
    rule.needsParse === true && earlier.lines.removed.length === 0 && !earlier.lines.added.includes(draft.line)
  const open = found.filter((one) => !isPlainlyOld(one))
  const baseRecipe = recipeFor(base.project, earlier.path, recipe.dialect)
  const baseUnit = open.some(({ rule }) => rule.needsParse && rule.id !== 'include-cost')
    ? await parseAlone(base, baseRecipe, { bodies: true, usageOf: earlier.path })
    : undefined
  const baseFacts = factsOf(base, earlier.path, baseRecipe, isClean(baseUnit) ? baseUnit : undefined)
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

const compilesSomehow = async (side: Side, file: string, { dialect }: Recipe): Promise<boolean> =>
  compilesAlone(await settle(side, file, dialectsOf(side.project, file, dialect.configuration)))

/** Compiles the fixes of one file together and, if that fails, one by one. */
async function proveFixes(
  run: Run,
  recipe: Recipe,
  drafts: Draft[],
  checksOthers: boolean,
): Promise<Map<Draft, 'proved' | 'own' | 'failed'>> {
  const results = new Map<Draft, 'proved' | 'own' | 'failed'>()
  if (drafts.length === 0) return results
  const others = [...new Set(drafts.flatMap(({ fix }) => fix?.alsoCompile ?? []))]
  const outcome = await run.head.edited(
    drafts.flatMap(({ fix }) => fix?.edits ?? []),
    async (side) => {
      const own = await attempt(side, recipe.file, recipe.dialect)
      if (!compilesAlone(own)) return 'failed'
      if (!checksOthers)
        return drafts.every(({ fix }) => fix?.edits.every(({ path }) => path === recipe.file)) ? 'proved' : 'own'
      const survives = async (file: string): Promise<boolean> =>
        (await compilesSomehow(side, file, recipe)) || !(await compilesSomehow(run.head, file, recipe))
      return (await Promise.all(others.map(survives))).every(Boolean) ? 'proved' : 'own'
    },
  )
  if (outcome === 'proved' || drafts.length === 1 || (outcome === 'own' && !checksOthers))
    return new Map(drafts.map((draft) => [draft, outcome]))
  for (const draft of drafts)
    for (const [one, result] of await proveFixes(run, recipe, [draft], checksOthers)) results.set(one, result)
  return results
}

/** What the rules that look at one file have to say, each claim and fix compiled first. */
export async function fileRulings(
  run: Run,
  subject: Subject,
  examination: Examination,
  earlierUnit?: Unit,
): Promise<Ruling[]> {
  const { recipe } = examination
  const canCompile = examination.compilesAlone === true || examination.through !== undefined
  const confirmed: Candidate[] = []
  for (const candidate of await findCandidates(run, subject, examination, earlierUnit)) {
    const { confirmedBy, harmlessIf } = candidate.draft
    if (
      confirmedBy &&
      canCompile &&
      !isClean(await run.head.compile({ recipe, source: `${includeLine(recipe.file)}${confirmedBy}\n` }))
    )
      continue
    const isHarmless =
      harmlessIf !== undefined &&
      (await Promise.all(harmlessIf.map((file) => compilesSomehow(run.head, file, recipe)))).every(Boolean)
    confirmed.push(isHarmless ? { ...candidate, draft: { ...candidate.draft, ceiling: 'notice' } } : candidate)
  }

  const { provesAllFixes } = run.options
  const isFrugal = !run.base && run.plan.all.size > LARGE_AUDIT && !provesAllFixes
  const isWorthIt = !isFrugal || confirmed.some(({ draft: { fix } }) => fix?.isProof && !fix.readsTheSame)
  const toProve = confirmed.filter(
    ({ draft, preexisting }) => draft.fix && canCompile && isWorthIt && (!preexisting || provesAllFixes),
  )
  // With --fix, all fixes are compiled together against every includer afterwards.
  const proofs = await proveFixes(
    run,
    recipe,
    toProve.map(({ draft }) => draft),
    run.base !== undefined && !provesAllFixes,
  )
  return confirmed.flatMap(({ rule, draft, preexisting }) => {
    const { fix, ...rest } = draft
    const proof = proofs.get(draft)
    if (fix?.isProof && proof === 'failed') return []
    const offered = proof === 'proved' || (proof === 'own' && provesAllFixes) ? fix : undefined
    return {
      ...rest,
      rule: rule.id,
      path: draft.path ?? subject.path,
      preexisting,
      message: [draft.message, offered?.advice].filter(Boolean).join(' '),
      fix: offered && { edits: offered.edits },
    }
  })
}
