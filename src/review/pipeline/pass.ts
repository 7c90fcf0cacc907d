import { isSource } from '../../model/paths.js'
import type { HeaderCost } from '../../model/report.js'
import type { Skip } from '../../model/skip.js'
import { code, listOf } from '../../model/text.js'
import type { Configuration } from '../../project/config/schema.js'
import { brokenGuard } from '../../rules/file/broken-guard.js'
import { missingGuard } from '../../rules/file/missing-guard.js'
import type { Ruling } from '../../rules/rule.js'
import { notIdempotent, notSelfContained } from '../../rules/stage-rules.js'
import { inTime } from '../../system/deadline.js'
import { type Unit, type Wants } from '../../toolchain/clang/unit.js'
import type { PlannedFile } from '../plan/planned-file.js'
import type { Policy } from '../results/policy.js'
import { timeSkip } from './cut-off.js'
import type { Stages } from './stage-inputs.js'
import { compareApi, type Compared } from '../stages/api/compare-api.js'
import { compareAsClients } from '../stages/api/compare-as-clients.js'
import { compileFile } from '../stages/compile/compile-file.js'
import type { CompiledFile } from '../stages/compiled-file.js'
import { measure } from '../stages/lint/header-cost.js'
import { lintFile } from '../stages/lint/run-rules.js'
import { onlyEnabling, usualWarningFlags } from '../stages/lint/usual-warnings.js'

/** One file under one configuration. */
export interface Pass {
  main: CompiledFile
  /** `main`, and the one as C++ if there is one. */
  compiledFiles: CompiledFile[]
  rulings: Ruling[]
  /** For each of them that was parsed. */
  comparisons: Compared[]
  cost?: HeaderCost
  /** The parse of `main` at the base, if one was needed. */
  earlierUnit?: Unit
  lintGaps: Skip[]
  notes: string[]
}

/** A guard finding and a failed second inclusion are one defect; the more telling one is kept. */
function withoutEchoes(rulings: Ruling[]): Ruling[] {
  const has = (rule: string): boolean => rulings.some((ruling) => ruling.rule === rule)
  return rulings.filter(
    ({ rule }) =>
      !(rule === notIdempotent.id && has(brokenGuard.id)) && !(rule === missingGuard.id && has(notIdempotent.id)),
  )
}

function wantsFor({ compile, policy, api, listing }: Stages, { path, involvement }: PlannedFile): Wants | undefined {
  const needsUsage = involvement !== 'affected' && !isSource(path) && policy.needsParse
  if (!needsUsage && !api && !listing) return undefined
  return {
    bodies: needsUsage,
    usageOf: needsUsage ? path : undefined,
    declarations: (api ?? listing) !== undefined,
    docs: listing !== undefined,
    warningFlags: needsUsage ? onlyEnabling(usualWarningFlags(compile.head.project, path)) : undefined,
  }
}

function libclangGaps(
  { fileRules, demandsLibclang }: Policy,
  { compilesAlone, unit, parseProblem }: CompiledFile,
): Skip[] {
  const rules = fileRules.filter(({ needsParse }) => needsParse).map(({ id }) => code(id))
  if (demandsLibclang || rules.length === 0 || !compilesAlone || unit || parseProblem !== undefined) return []
  const remedy = 'Install clang (`sudo apt-get install clang`), or switch those rules off.'
  return [{ kind: 'compiler', reason: `was not checked for ${listOf(rules)}, as libclang is missing`, remedy }]
}

export async function makePass(
  stages: Stages,
  planned: PlannedFile,
  configuration: Configuration | undefined,
): Promise<Pass> {
  const { path, involvement } = planned
  const { compile, lint, api, policy } = stages
  const compiledFiles = await compileFile(compile, planned, configuration, wantsFor(stages, planned))
  const [main] = compiledFiles
  // From here on, the deadline keeps what is known.
  const late = (): Skip[] => [timeSkip(compile.head.tools.deadline)]
  const comparisons: Compared[] = api
    ? await Promise.all(
        compiledFiles
          .filter((one) => one === main || one.unit)
          .map(async (one) => (await inTime(compareApi(api.input, planned, one, api.batch))) ?? { gaps: late() }),
      )
    : []
  if (api) comparisons.push(...((await inTime(compareAsClients(api.input, planned, main))) ?? [{ gaps: late() }]))
  const isTouched = involvement !== 'affected' && !compile.head.project.files.source(path).defect
  const { cost, earlierUnit } =
    (isTouched ? await inTime(measure(lint, planned, main, comparisons[0]?.earlierUnit)) : undefined) ?? {}
  const nothing = { rulings: [], gaps: [], notes: [] }
  const linted = isTouched
    ? ((await inTime(lintFile(lint, planned, main, earlierUnit))) ?? { ...nothing, gaps: late() })
    : nothing
  const rulings = [...compiledFiles.flatMap((one) => one.rulings), ...linted.rulings]
  const told = withoutEchoes(rulings.filter(({ rule }) => policy.isOn(rule)))
  return {
    main,
    compiledFiles,
    comparisons,
    cost,
    earlierUnit,
    lintGaps: [...linted.gaps, ...(isTouched && !isSource(path) ? libclangGaps(policy, main) : [])],
    notes: linted.notes,
    rulings: told.map((ruling) => ({ ...ruling, configuration: configuration?.name })),
  }
}

export function gapsOf({ main, compiledFiles, comparisons, lintGaps }: Pass): Skip[] {
  if (main.skip) return [main.skip]
  const remedy = 'Fix that error; `headerproof explain HEADER` shows the flags that were used.'
  const reasons = comparisons.flatMap(({ problem }) =>
    problem ? `was left out of the API comparison: ${problem}` : [],
  )
  if (reasons.length === 0 && main.compilesAlone && main.parseProblem)
    reasons.push(`could not be parsed for the include rules: ${main.parseProblem}`)
  return [
    ...[...compiledFiles, ...comparisons].flatMap(({ gaps = [] }) => gaps),
    ...lintGaps,
    ...reasons.map((reason): Skip => ({ kind: 'api', reason, remedy })),
  ]
}

/** Whether a header fails by itself in a way that fails the check. */
export const failsAlone = ({ policy, compile }: Stages, { compilesAlone, rulings }: CompiledFile): boolean =>
  !compilesAlone &&
  rulings.some(
    (ruling) =>
      ruling.rule === notSelfContained.id && policy.apply(compile.head.project, ruling).finding?.severity === 'error',
  )
