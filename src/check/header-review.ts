import type { Unit, Wants } from '../clang/unit.js'
import { sum, unique } from '../model/collections.js'
import { isSource } from '../model/paths.js'
import type { HeaderResult } from '../model/report.js'
import { listOf } from '../model/text.js'
import { recipeFor } from '../project/recipe.js'
import { asWritten } from '../project/source-file.js'
import { brokenGuard } from '../rules/broken-guard.js'
import { FILE_RULES } from '../rules/index.js'
import { missingGuard } from '../rules/missing-guard.js'
import { notChecked, notIdempotent } from '../rules/pipeline-rules.js'
import { isEntryPoint, type SavedListing } from './api-listing.js'
import type { ApiReview, Compared } from './api-review.js'
import { isClean, parseAlone } from './attempt.js'
import { examine, type Examination } from './examine.js'
import { fileRulings } from './file-rulings.js'
import type { Subject } from './plan.js'
import type { Ruling } from './policy.js'
import type { Run } from './run.js'

export interface Stages {
  api?: ApiReview
  listing?: SavedListing
}

export interface HeaderOutcome {
  result: HeaderResult
  rulings: Ruling[]
}

/** A guard finding and a failed second inclusion are one defect; the more telling one is kept. */
function withoutEchoes(rulings: Ruling[]): Ruling[] {
  const has = (rule: string): boolean => rulings.some((ruling) => ruling.rule === rule)
  return rulings.filter(
    ({ rule }) =>
      !(rule === notIdempotent.id && has(brokenGuard.id)) && !(rule === missingGuard.id && has(notIdempotent.id)),
  )
}

/** Include advice must hold under every configuration, or following it would break one. */
const NEEDS_AGREEMENT = ['unused-include', 'forward-declarable']

function noteInactiveLines({ plan, head, policy }: Run, { path, involvement }: Subject, units: Unit[]): void {
  const lines = plan.diff.linesOf(path)
  const source = head.project.files.source(path)
  const written = (lines?.added ?? []).filter((line) => source.codeLines()[line - 1]?.trim())
  const changed =
    involvement === 'added' || !lines
      ? []
      : written.length > 0
        ? written
        : lines.removed.map((line) => lines.toAfter(line))
  const isInactive = (unit: Unit, line: number): boolean =>
    unit.files.some(
      (file) =>
        file.path === path &&
        file.inactive?.some(([first, last]) => first < line && line < last + Number(written.length === 0)),
    )
  const unseen = unique(changed.filter((line) => units.length > 0 && units.every((unit) => isInactive(unit, line))))
  const runs = unseen
    .filter((line) => !unseen.includes(line - 1))
    .map((first) => {
      const last = unseen.find((line) => line >= first && !unseen.includes(line + 1))
      return last === first ? `${first}` : `${first}–${last ?? first}`
    })
  if (runs.length > 0)
    policy.notes.add(
      `${path}: changed ${unseen.length === 1 ? 'line' : 'lines'} ${listOf(runs)} ${unseen.length === 1 ? 'was' : 'were'} inactive in every configuration, so no compiler saw them.`,
    )
}

function includeChanges({ head, base }: Run, { path, basePath }: Subject): HeaderResult['includes'] {
  if (!base || basePath === undefined) return undefined
  const [before = [], after = []] = [base.project.files.includes(basePath), head.project.files.includes(path)].map(
    (includes) => unique(includes.filter(({ spelling }) => spelling).map(asWritten)),
  )
  const [added, removed] = [after.filter((one) => !before.includes(one)), before.filter((one) => !after.includes(one))]
  return added.length + removed.length > 0
    ? { added, removed, kept: after.filter((one) => before.includes(one)) }
    : undefined
}

const linesIn = (unit: Unit): number => sum(unit.files.map(({ lines }) => lines))

/** The base's parse, for its size. Where the same files are read, counting the changed lines is enough. */
async function earlierSize(
  run: Run,
  subject: Subject,
  { recipe, unit }: Examination,
  known?: Unit,
): Promise<{ earlierUnit?: Unit; before?: number }> {
  const { base, head, plan } = run
  if (!base || subject.basePath === undefined || !unit) return {}
  const changed = unit.files.map(({ path }) => path).filter((path) => plan.diff.byPath.has(path))
  if (
    !known &&
    changed.every(
      (path) =>
        plan.diff.byPath.get(path)?.status === 'modified' && !includeChanges(run, { ...subject, path, basePath: path }),
    )
  ) {
    const codeLines = ({ project }: typeof base): number =>
      sum(
        changed.map(
          (path) =>
            project.files
              .source(path)
              .bodyLines()
              .filter((line) => line.trim()).length,
        ),
      )
    return { before: linesIn(unit) - codeLines(head) + codeLines(base) }
  }
  const earlierUnit = known ?? (await parseAlone(base, recipeFor(base.project, subject.basePath, recipe.dialect), {}))
  return earlierUnit && isClean(earlierUnit) ? { earlierUnit, before: linesIn(earlierUnit) } : {}
}

function linkOutcome({ head }: Run, result: HeaderResult): HeaderOutcome {
  const through = head.project.files.find(result.path)
  const skipped = {
    status: 'skipped',
    reason: 'is a link that leads nowhere in the repository',
    remedy: 'Replace it by a file, or list it under `exclude`.',
  } as const
  return { result: through === undefined ? { ...result, ...skipped } : { ...result, through }, rulings: [] }
}

async function reviewContents(
  run: Run,
  subject: Subject,
  result: HeaderResult,
  { api, listing }: Stages,
): Promise<HeaderOutcome> {
  const { head, policy, bench } = run
  const { path, involvement } = subject
  const isTouched = involvement !== 'affected'
  const isOffered = isEntryPoint(head.project, path) && !isSource(path)
  const needsUsage =
    isTouched && !isSource(path) && FILE_RULES.some(({ id, needsParse }) => needsParse && policy.isOn(id))
  const needsDeclarations = isOffered && (api !== undefined || listing !== undefined)
  const wants: Wants | undefined =
    needsUsage || needsDeclarations
      ? {
          bodies: needsUsage,
          declarations: needsDeclarations,
          docs: isOffered && listing !== undefined,
          usageOf: needsUsage ? path : undefined,
        }
      : undefined

  const rulings: Ruling[] = []
  const seen: Examination[] = []
  const comparisons: Compared[] = []
  for (const configuration of run.configurations) {
    const examinations = await examine(run, subject, configuration, wants)
    const [main] = examinations as [Examination]
    const compared =
      api && isOffered
        ? await Promise.all(
            examinations.filter((one) => one === main || one.unit).map((one) => api.compare(subject, one)),
          )
        : []
    const { earlierUnit, before } =
      isTouched && main.compilesAlone ? await earlierSize(run, subject, main, compared[0]?.earlierUnit) : {}
    const own = [
      ...examinations.flatMap((one) => one.rulings),
      ...(isTouched && !head.project.files.source(path).defect
        ? await fileRulings(run, subject, main, earlierUnit)
        : []),
    ]
    rulings.push(
      ...withoutEchoes(own.filter(({ rule }) => policy.isOn(rule))).map((ruling) => ({
        ...ruling,
        configuration: configuration?.name,
      })),
    )

    if (seen.length === 0 && main.unit) {
      if (isTouched && main.compilesAlone)
        result.cost = {
          before,
          after: linesIn(main.unit),
          rebuilds: [...head.project.graph.reaching([path]).keys()].filter(isSource).length,
        }
      const clang = (await (await bench.parserFor(main.recipe.dialect))?.clang.version())?.major ?? 0
      if (isOffered)
        rulings.push(
          ...(listing?.check(path, { unit: main.unit, language: main.recipe.dialect.language.value, clang }) ?? []),
        )
    }
    if (main.compilesAlone && main.parseProblem && !isOffered)
      policy.notes.add(`The include rules could not look at ${path}: ${main.parseProblem}.`)
    if (main.skip && configuration)
      policy.notes.add(`Under ${configuration.name}, ${path} was skipped: it ${main.skip.reason}.`)
    seen.push(...examinations.map((one, index) => (index === 0 ? one : { ...one, skip: main.skip })))
    comparisons.push(...compared.slice(0, 1))
  }

  if (isTouched)
    noteInactiveLines(
      run,
      subject,
      seen.flatMap(({ unit }) => unit ?? []),
    )
  const skip = seen.every((one) => one.skip) ? seen[0]?.skip : undefined
  const problem = comparisons.find((one) => one.problem)?.problem
  if (problem && !skip) policy.notes.add(`The API of ${path} was not compared: ${problem}.`)
  if (comparisons.length > 0) {
    const declarations = comparisons.find((one) => one.declarations !== undefined)?.declarations
    Object.assign(result, { interface: declarations === undefined ? 'not-compared' : 'unchanged', declarations })
  }
  const isAgreed = (ruling: Ruling): boolean =>
    !NEEDS_AGREEMENT.includes(ruling.rule) ||
    rulings.filter(({ rule, key }) => rule === ruling.rule && key === ruling.key).length >= run.configurations.length
  return {
    result: {
      ...result,
      ...(skip && { status: 'skipped', ...skip }),
      through: seen.find((one) => one.through)?.through,
    },
    rulings: rulings.filter(isAgreed),
  }
}

/** Everything that the review has to say of one header or source file. */
export async function reviewFile(run: Run, subject: Subject, stages: Stages): Promise<HeaderOutcome> {
  const { path, basePath = path, involvement } = subject
  const { project } = run.head
  const isPublic =
    (involvement !== 'deleted' && project.isPublic(path)) ||
    (involvement !== 'added' && run.base?.project.isPublic(basePath) === true)
  const result: HeaderResult = {
    path,
    status: 'checked',
    involvement,
    public: isPublic,
    includes: involvement === 'deleted' ? undefined : includeChanges(run, subject),
  }
  const isGone = (involvement === 'deleted' || involvement === 'renamed') && !isSource(basePath)
  if (isGone) await stages.api?.compareName(subject)
  const stale = (isGone ? stages.listing?.check(basePath) : undefined) ?? []
  if (involvement === 'deleted') return { result, rulings: stale }

  const outcome = project.files.links().has(path)
    ? linkOutcome(run, result)
    : await reviewContents(run, subject, result, stages)
  const { reason, remedy = '' } = outcome.result
  const isUnmet =
    run.config.settings.strict && !outcome.rulings.some(({ rule }) => rule === notChecked.id) && !isSource(path)
  const unmet =
    reason ??
    (outcome.result.interface === 'not-compared' && outcome.rulings.length === 0
      ? 'could not have its API compared'
      : undefined)
  const strict: Ruling[] =
    isUnmet && unmet
      ? [
          {
            rule: notChecked.id,
            path,
            line: 1,
            key: '',
            message: `\`strict\` is on, and this header ${unmet}. ${remedy}`.trim(),
          },
        ]
      : []
  // A source that the change touches is there for the order of its includes alone.
  const rulings =
    isSource(path) && involvement !== 'affected'
      ? outcome.rulings.filter(({ rule }) => FILE_RULES.some(({ id }) => id === rule))
      : outcome.rulings
  return { ...outcome, rulings: [...stale, ...rulings, ...strict] }
}
