import { isDefined, unique } from '../model/collections.js'
import { isSource } from '../model/paths.js'
import type { HeaderCost, HeaderResult } from '../model/report.js'
import type { Gap, Skip } from '../model/skip.js'
import type { Configuration } from '../project/config/schema.js'
import { isEntryPoint } from '../project/header-parts.js'
import { brokenGuard } from '../rules/file/broken-guard.js'
import { forwardDeclarable } from '../rules/file/forward-declarable.js'
import { FILE_RULES } from '../rules/file/index.js'
import { missingGuard } from '../rules/file/missing-guard.js'
import { unusedInclude } from '../rules/file/unused-include.js'
import type { Ruling } from '../rules/rule.js'
import { notIdempotent } from '../rules/stage-rules.js'
import type { Wants } from '../toolchain/clang/unit.js'
import type { PlannedChange } from './plan/plan.js'
import type { PlannedFile } from './plan/planned-file.js'
import type { Policy } from './results/policy.js'
import type { BatchedBaseParse } from './stages/api/batched-base-parse.js'
import type { SavedListing } from './stages/api/check-snapshot.js'
import { compareApi, type Compared } from './stages/api/compare-api.js'
import type { ApiInput } from './stages/api/input.js'
import type { Judged, SeenChanges } from './stages/api/judge-changes.js'
import { removedHeader } from './stages/api/removed-header.js'
import { compileFile } from './stages/compile/compile-file.js'
import type { CompileInput } from './stages/compile/input.js'
import type { CompiledFile } from './stages/compiled-file.js'
import { includeChanges, measure } from './stages/lint/header-cost.js'
import { inactiveLinesNote } from './stages/lint/inactive-lines.js'
import { runFileRules, type LintInput } from './stages/lint/run-rules.js'

/** The input of each stage. */
export interface Stages {
  compile: CompileInput
  lint: LintInput
  api?: { input: ApiInput; batch: BatchedBaseParse }
  listing?: SavedListing
  policy: Policy
  configurations: (Configuration | undefined)[]
}

export interface FileOutcome {
  result: HeaderResult
  rulings: Ruling[]
  /** API changes that wait for their probes. */
  seenChanges?: SeenChanges[]
  /** Those that need none. */
  judged?: Judged[]
  gaps?: Gap[]
  notes?: string[]
}

/** One file under one configuration. */
interface Pass {
  main: CompiledFile
  /** `main`, and the one as C++ if there is one. */
  compiledFiles: CompiledFile[]
  rulings: Ruling[]
  /** For each of them that was parsed. */
  comparisons: Compared[]
  cost?: HeaderCost
}

/** A guard finding and a failed second inclusion are one defect; the more telling one is kept. */
function withoutEchoes(rulings: Ruling[]): Ruling[] {
  const has = (rule: string): boolean => rulings.some((ruling) => ruling.rule === rule)
  return rulings.filter(
    ({ rule }) =>
      !(rule === notIdempotent.id && has(brokenGuard.id)) && !(rule === missingGuard.id && has(notIdempotent.id)),
  )
}

/** Advice to drop an include must hold under every configuration, or following it would break one. */
function agreedOn(passes: Pass[]): Ruling[] {
  const isShared = ({ rule, key }: Ruling): boolean =>
    passes.every(({ rulings }) => rulings.some((other) => other.rule === rule && other.key === key))
  return passes
    .flatMap(({ rulings }) => rulings)
    .filter((ruling) => ![unusedInclude.id, forwardDeclarable.id].includes(ruling.rule) || isShared(ruling))
}

function wantsFor({ policy, api, listing }: Stages, { path, involvement }: PlannedFile): Wants | undefined {
  const needsUsage = involvement !== 'affected' && !isSource(path) && policy.needsParse
  if (!needsUsage && !api && !listing) return undefined
  return {
    bodies: needsUsage,
    usageOf: needsUsage ? path : undefined,
    declarations: (api ?? listing) !== undefined,
    docs: listing !== undefined,
  }
}

async function makePass(stages: Stages, planned: PlannedFile, configuration: Configuration | undefined): Promise<Pass> {
  const { path, involvement } = planned
  const { compile, lint, api, policy } = stages
  const compiledFiles = await compileFile(compile, planned, configuration, wantsFor(stages, planned))
  const [main] = compiledFiles
  const comparisons = api
    ? await Promise.all(
        compiledFiles
          .filter((one) => one === main || one.unit)
          .map((one) => compareApi(api.input, planned, one, api.batch)),
      )
    : []
  const isTouched = involvement !== 'affected' && !compile.head.project.files.source(path).defect
  const { cost, earlierUnit } = isTouched ? await measure(lint, planned, main, comparisons[0]?.earlierUnit) : {}
  const rulings = [
    ...compiledFiles.flatMap((one) => one.rulings),
    ...(isTouched ? await runFileRules(lint, planned, main, earlierUnit) : []),
  ]
  const told = withoutEchoes(rulings.filter(({ rule }) => policy.isOn(rule)))
  return {
    main,
    compiledFiles,
    comparisons,
    cost,
    rulings: told.map((ruling) => ({ ...ruling, configuration: configuration?.name })),
  }
}

function gapsOf({ main, compiledFiles, comparisons }: Pass): Skip[] {
  if (main.skip) return [main.skip]
  return [
    ...[...compiledFiles, ...comparisons].flatMap(({ gaps = [] }) => gaps),
    ...comparisons.flatMap(({ problem }): Skip[] =>
      problem === undefined
        ? []
        : [
            {
              kind: 'api',
              reason: `did not have its API compared: ${problem}`,
              remedy: 'Mend that error; `headerproof explain HEADER` shows the flags that were used.',
            },
          ],
    ),
  ]
}

function notesOn({ plan, head }: PlannedChange, path: string, passes: Pass[]): (string | undefined)[] {
  const compiledFiles = passes.flatMap((pass) => pass.compiledFiles)
  return [
    inactiveLinesNote(plan.diff, head.project.files, path, compiledFiles),
    ...passes.map(({ main: { skip, fileFlags, compilesAlone, parseProblem } }) => {
      const { configuration } = fileFlags.dialect
      if (skip) return configuration && `Under ${configuration.name}, ${path} was skipped: it ${skip.reason}.`

      return compilesAlone && parseProblem ? `The include rules could not look at ${path}: ${parseProblem}.` : undefined
    }),
  ]
}

async function reviewContents(allStages: Stages, planned: PlannedFile, known: HeaderResult): Promise<FileOutcome> {
  const { path } = planned
  const stages =
    isEntryPoint(allStages.compile.head.project, path) && !isSource(path)
      ? allStages
      : { ...allStages, api: undefined, listing: undefined }
  const passes: Pass[] = []
  for (const configuration of stages.configurations) passes.push(await makePass(stages, planned, configuration))

  const [first] = passes
  const standIns = unique(
    passes.flatMap(({ compiledFiles }) => compiledFiles.flatMap((one) => one.standIns ?? [])),
  ).sort()
  const skip = passes.every(({ main }) => main.skip) ? first?.main.skip : undefined
  const declarations = passes.map(({ comparisons }) => comparisons[0]?.declarations).find(isDefined)
  const result: HeaderResult = {
    ...known,
    ...(skip && { status: 'skipped', reason: skip.reason, remedy: skip.remedy }),
    through: passes.find(({ main }) => main.through)?.main.through,
    ...(stages.api && { interface: declarations === undefined ? 'not-compared' : 'unchanged', declarations }),
    standIns: standIns.length > 0 ? standIns : undefined,
    cost: first?.cost,
  }
  const stale =
    first?.main.unit &&
    stages.listing?.check(path, { unit: first.main.unit, language: first.main.fileFlags.dialect.language.value })
  return {
    result,
    rulings: [...agreedOn(passes), ...(stale ?? [])],
    seenChanges: passes.flatMap(({ comparisons }) => comparisons.flatMap(({ changes }) => changes ?? [])),
    gaps: passes.flatMap(gapsOf).map((gap) => ({ ...gap, path })),
    notes: notesOn(stages.compile, path, passes).filter(isDefined),
  }
}

/** A link has no contents of its own; the file that it leads to is checked when that changes. */
function reviewLink({ head }: PlannedChange, result: HeaderResult): FileOutcome {
  const through = head.project.files.find(result.path)
  if (through !== undefined) return { result: { ...result, through }, rulings: [] }
  const words = {
    reason: 'is a link that leads nowhere in the repository',
    remedy: 'Replace it by a file, or list it under `exclude`.',
  }
  return {
    result: { ...result, status: 'skipped', ...words },
    rulings: [],
    gaps: [{ kind: 'link', path: result.path, ...words }],
  }
}

/** Everything that the review has to say of one header or source file. */
export async function reviewFile(stages: Stages, planned: PlannedFile): Promise<FileOutcome> {
  const input = stages.compile
  const { path, basePath = path, involvement } = planned
  const { project } = input.head
  const isPublic =
    (involvement !== 'deleted' && project.isPublic(path)) ||
    (involvement !== 'added' && input.base?.project.isPublic(basePath) === true)
  const known: HeaderResult = { path, status: 'checked', involvement, public: isPublic }
  const isGone = (involvement === 'deleted' || involvement === 'renamed') && !isSource(basePath)
  const judged = isGone && stages.api ? await removedHeader(stages.api.input, planned) : []
  const stale = (isGone ? stages.listing?.check(basePath) : undefined) ?? []
  if (involvement === 'deleted') return { result: known, rulings: stale, judged }

  known.includes = includeChanges(input, path, planned.basePath)
  const outcome = project.files.links().has(path)
    ? reviewLink(input, known)
    : await reviewContents(stages, planned, known)
  // A source that the change touches is there for the order of its includes alone.
  const isOrderOnly = isSource(path) && involvement !== 'affected'
  const rulings = outcome.rulings.filter(({ rule }) => !isOrderOnly || FILE_RULES.some(({ id }) => id === rule))
  return {
    ...outcome,
    judged,
    rulings: [...stale, ...rulings],
  }
}
