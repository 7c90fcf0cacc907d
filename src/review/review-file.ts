import type { Wants } from '../toolchain/clang/unit.js'
import { isSource } from '../model/paths.js'
import type { HeaderCost, HeaderResult } from '../model/report.js'
import type { Configuration } from '../project/config/schema.js'
import { brokenGuard } from '../rules/file/broken-guard.js'
import { forwardDeclarable } from '../rules/file/forward-declarable.js'
import { FILE_RULES } from '../rules/index.js'
import { missingGuard } from '../rules/file/missing-guard.js'
import { notChecked, notIdempotent } from '../rules/stage-rules.js'
import { unusedInclude } from '../rules/file/unused-include.js'
import { isEntryPoint, type SavedListing } from './stages/api/check-snapshot.js'
import type { ApiReview, Compared } from './stages/api/compare-api.js'
import { examine, type Examination } from './stages/compile/compile-file.js'
import { fileRulings } from './stages/lint/run-rules.js'
import { includeChanges, measure } from './stages/lint/header-cost.js'
import { inactiveLinesNote } from './stages/lint/inactive-lines.js'
import type { Subject } from './plan/plan.js'
import type { Ruling } from './results/policy.js'
import type { Run } from './run.js'

export interface Stages {
  api?: ApiReview
  listing?: SavedListing
}

export interface HeaderOutcome {
  result: HeaderResult
  rulings: Ruling[]
}

/** One file under one configuration. */
interface Pass {
  main: Examination
  /** `main`, and the one as C++ if there is one. */
  examinations: Examination[]
  rulings: Ruling[]
  compared?: Compared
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

function wantsFor({ policy }: Run, { path, involvement }: Subject, { api, listing }: Stages): Wants | undefined {
  const needsUsage = involvement !== 'affected' && !isSource(path) && policy.needsParse
  if (!needsUsage && !api && !listing) return undefined
  return {
    bodies: needsUsage,
    usageOf: needsUsage ? path : undefined,
    declarations: (api ?? listing) !== undefined,
    docs: listing !== undefined,
  }
}

async function makePass(
  run: Run,
  subject: Subject,
  stages: Stages,
  configuration: Configuration | undefined,
): Promise<Pass> {
  const { path, involvement } = subject
  const { api } = stages
  const examinations = await examine(run, subject, configuration, wantsFor(run, subject, stages))
  const [main] = examinations
  const [compared] = api
    ? await Promise.all(examinations.filter((one) => one === main || one.unit).map((one) => api.compare(subject, one)))
    : []
  const isTouched = involvement !== 'affected' && !run.head.project.files.source(path).defect
  const { cost, earlierUnit } = isTouched ? await measure(run, subject, main, compared?.earlierUnit) : {}
  const rulings = [
    ...examinations.flatMap((one) => one.rulings),
    ...(isTouched ? await fileRulings(run, subject, main, earlierUnit) : []),
  ]
  const told = withoutEchoes(rulings.filter(({ rule }) => run.policy.isOn(rule)))
  return {
    main,
    examinations,
    compared,
    cost,
    rulings: told.map((ruling) => ({ ...ruling, configuration: configuration?.name })),
  }
}

function notesOn(run: Run, path: string, passes: Pass[]): (string | undefined)[] {
  const examinations = passes.flatMap((pass) => pass.examinations)
  return [
    inactiveLinesNote(run, path, examinations),
    ...passes.map(({ main: { skip, recipe, compilesAlone, parseProblem }, compared }) => {
      const { configuration } = recipe.dialect
      if (skip) return configuration && `Under ${configuration.name}, ${path} was skipped: it ${skip.reason}.`
      if (compared?.problem) return `The API of ${path} was not compared: ${compared.problem}.`
      return compilesAlone && parseProblem ? `The include rules could not look at ${path}: ${parseProblem}.` : undefined
    }),
  ]
}

async function reviewContents(
  run: Run,
  subject: Subject,
  known: HeaderResult,
  allStages: Stages,
): Promise<HeaderOutcome> {
  const { path } = subject
  const stages = isEntryPoint(run.head.project, path) && !isSource(path) ? allStages : {}
  const passes: Pass[] = []
  for (const configuration of run.configurations) passes.push(await makePass(run, subject, stages, configuration))
  for (const note of notesOn(run, path, passes)) if (note) run.policy.notes.add(note)

  const [first] = passes
  const skip = passes.every(({ main }) => main.skip) ? first?.main.skip : undefined
  const declarations = passes.find(({ compared }) => compared?.declarations !== undefined)?.compared?.declarations
  const result: HeaderResult = {
    ...known,
    ...(skip && { status: 'skipped', ...skip }),
    through: passes.find(({ main }) => main.through)?.main.through,
    ...(stages.api && { interface: declarations === undefined ? 'not-compared' : 'unchanged', declarations }),
    cost: first?.cost,
  }
  const stale =
    first?.main.unit &&
    stages.listing?.check(path, { unit: first.main.unit, language: first.main.recipe.dialect.language.value })
  return { result, rulings: [...agreedOn(passes), ...(stale ?? [])] }
}

/** A link has no contents of its own; the file that it leads to is checked when that changes. */
function reviewLink({ head }: Run, result: HeaderResult): HeaderOutcome {
  const through = head.project.files.find(result.path)
  const skipped = {
    status: 'skipped',
    reason: 'is a link that leads nowhere in the repository',
    remedy: 'Replace it by a file, or list it under `exclude`.',
  } as const
  return { result: through === undefined ? { ...result, ...skipped } : { ...result, through }, rulings: [] }
}

function strictRulings({ result, rulings }: HeaderOutcome): Ruling[] {
  const { path, reason, remedy = '' } = result
  const unmet =
    reason ??
    (result.interface === 'not-compared' && rulings.length === 0 ? 'could not have its API compared' : undefined)
  if (!unmet || isSource(path) || rulings.some(({ rule }) => rule === notChecked.id)) return []
  return [
    {
      rule: notChecked.id,
      path,
      line: 1,
      key: '',
      message: `\`strict\` is on, and this header ${unmet}. ${remedy}`.trim(),
    },
  ]
}

/** Everything that the review has to say of one header or source file. */
export async function reviewFile(run: Run, subject: Subject, stages: Stages): Promise<HeaderOutcome> {
  const { path, basePath = path, involvement } = subject
  const { project } = run.head
  const isPublic =
    (involvement !== 'deleted' && project.isPublic(path)) ||
    (involvement !== 'added' && run.base?.project.isPublic(basePath) === true)
  const known: HeaderResult = { path, status: 'checked', involvement, public: isPublic }
  const isGone = (involvement === 'deleted' || involvement === 'renamed') && !isSource(basePath)
  if (isGone) await stages.api?.compareName(subject)
  const stale = (isGone ? stages.listing?.check(basePath) : undefined) ?? []
  if (involvement === 'deleted') return { result: known, rulings: stale }

  known.includes = includeChanges(run, path, subject.basePath)
  const outcome = project.files.links().has(path)
    ? reviewLink(run, known)
    : await reviewContents(run, subject, known, stages)
  // A source that the change touches is there for the order of its includes alone.
  const isOrderOnly = isSource(path) && involvement !== 'affected'
  const rulings = outcome.rulings.filter(({ rule }) => !isOrderOnly || FILE_RULES.some(({ id }) => id === rule))
  return { ...outcome, rulings: [...stale, ...rulings, ...(run.config.settings.strict ? strictRulings(outcome) : [])] }
}
