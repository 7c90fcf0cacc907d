import type { FileFlags } from '../../compile/flags/file-flags.js'
import { isDefined, unique } from '../../model/collections.js'
import { isSource } from '../../model/paths.js'
import type { HeaderResult } from '../../model/report.js'
import type { Gap, Skip } from '../../model/skip.js'
import { hasApi } from '../../project/header-parts.js'
import { forwardDeclarable } from '../../rules/file/forward-declarable.js'
import { FILE_RULES } from '../../rules/file/index.js'
import { unusedInclude } from '../../rules/file/unused-include.js'
import type { Ruling } from '../../rules/rule.js'
import { inTime } from '../../system/deadline.js'
import type { PlannedChange } from '../plan/plan.js'
import type { PlannedFile } from '../plan/planned-file.js'
import { compareWhatParses } from '../stages/api/compare-what-parses.js'
import type { Judged } from '../stages/api/judge-changes.js'
import type { SeenChanges } from '../stages/api/distinct-changes.js'
import { removedHeader } from '../stages/api/removed-header.js'
import { includeChanges } from '../stages/lint/header-cost.js'
import { timeSkip } from './cut-off.js'
import { failsAlone, gapsOf, makePass, type Pass } from './pass.js'
import type { Stages } from './stage-inputs.js'
import { NOTHING_REVIEWED, rulingsOf } from './variants/branch-reviewer.js'
import { passWhereItBelongs, reviewBranches } from './variants/review-branches.js'

export interface FileOutcome {
  result: HeaderResult
  rulings: Ruling[]
  /** API changes that wait for their probes. */
  seenChanges?: SeenChanges[]
  /** Those that need none. */
  judged?: Judged[]
  gaps?: Gap[]
  notes?: string[]
  /** It has an error by itself, which its includers would only repeat. */
  failsAlone?: boolean
  /** For a touched header without a fault: how it compiled, in each language. */
  soundUnder?: FileFlags[]
}

/** Advice to drop an include must hold under every configuration, or following it would break one. */
function agreedOn(passes: Pass[]): Ruling[] {
  const isShared = ({ rule, key }: Ruling): boolean =>
    passes.every(({ rulings }) => rulings.some((other) => other.rule === rule && other.key === key))
  return passes
    .flatMap(({ rulings }) => rulings)
    .filter((ruling) => ![unusedInclude.id, forwardDeclarable.id].includes(ruling.rule) || isShared(ruling))
}

/** A header for one platform is rightly skipped under the configurations of the others. */
function gapsOfAll(passes: Pass[]): Skip[] {
  const compiled = passes.filter(({ main }) => !main.skip)
  const isForOthers = ({ main: { skip } }: Pass): boolean =>
    compiled.length > 0 && (skip?.kind === 'platform' || skip?.kind === 'part')
  return passes
    .filter((pass) => !isForOthers(pass))
    .flatMap((pass) => {
      const name = pass.main.fileFlags.dialect.configuration?.name
      return gapsOf(pass).map((gap) => (name === undefined ? gap : { ...gap, reason: `${gap.reason} (under ${name})` }))
    })
}

const soundFlagsOf = (pass: Pass | undefined): FileFlags[] =>
  (pass?.compiledFiles ?? [])
    .filter(
      ({ compilesAlone, through, rulings }) =>
        (compilesAlone === true || through !== undefined) && rulings.every(({ preexisting }) => preexisting),
    )
    .map(({ fileFlags }) => fileFlags)

async function reviewContents(allStages: Stages, planned: PlannedFile, known: HeaderResult): Promise<FileOutcome> {
  const { path } = planned
  const stages =
    hasApi(allStages.compile.head.project, path) && !isSource(path)
      ? allStages
      : { ...allStages, api: undefined, listing: undefined }
  const configured: Pass[] = []
  for (const configuration of stages.configurations) configured.push(await makePass(stages, planned, configuration))
  const elsewhere = await passWhereItBelongs(allStages, planned, configured)
  const passes = elsewhere ? [elsewhere] : configured
  const branches = (await inTime(reviewBranches(allStages, planned, passes))) ?? {
    ...NOTHING_REVIEWED,
    gaps: [timeSkip(stages.compile.head.tools.deadline)],
  }
  const [first] = passes
  const standIns = unique([
    ...stages.compile.head.project.standInsReachedBy(path),
    ...passes.flatMap(({ compiledFiles }) => compiledFiles.flatMap((one) => one.stubs ?? [])),
  ]).sort()
  const skip = passes.every(({ main }) => main.skip) ? first?.main.skip : undefined
  const declarations = [...passes, ...branches.passes]
    .map(({ comparisons }) => comparisons[0]?.declarations)
    .find(isDefined)
  const result: HeaderResult = {
    ...known,
    ...(skip && { status: 'skipped', reason: skip.reason, remedy: skip.remedy }),
    through: passes.find(({ main }) => main.through)?.main.through,
    ...(stages.api && { interface: declarations === undefined ? 'not-compared' : 'unchanged', declarations }),
    standIns: standIns.length > 0 ? standIns : undefined,
    cost: first?.cost,
  }
  const judged = stages.api && first && (await inTime(compareWhatParses(stages.api.input, planned, first.main)))
  const stale =
    first?.main.unit &&
    stages.listing?.check(path, { unit: first.main.unit, language: first.main.fileFlags.dialect.language.value })
  return {
    result,
    judged,
    rulings: [...agreedOn(passes), ...rulingsOf(branches), ...(stale ?? [])],
    seenChanges: [...passes, ...branches.passes].flatMap(({ comparisons }) =>
      comparisons.flatMap(({ changes }) => changes ?? []),
    ),
    gaps: [...gapsOfAll(passes), ...branches.gaps].map((gap) => ({ ...gap, path })),
    notes: passes.flatMap(({ notes }) => notes),
    soundUnder: planned.involvement === 'affected' ? undefined : soundFlagsOf(configured[0]),
    failsAlone: configured.some(({ main }) => failsAlone(stages, main)),
  }
}

/** A link has no contents of its own; the file that it leads to is checked when that changes. */
function reviewLink({ head }: PlannedChange, result: HeaderResult): FileOutcome {
  const through = head.project.files.find(result.path)
  if (through !== undefined) return { result: { ...result, through }, rulings: [] }
  const words = {
    reason: 'is a symbolic link to no file in the repository',
    remedy: 'Replace it by a file, or list it under `exclude`.',
  }
  return {
    result: { ...result, status: 'skipped', ...words },
    rulings: [],
    gaps: [{ kind: 'link', path: result.path, ...words }],
  }
}

/** What is known of a file before any compile. */
export function resultFor(
  { head, base }: PlannedChange,
  { path, basePath = path, involvement }: PlannedFile,
): HeaderResult {
  const isPublic =
    (involvement !== 'deleted' && head.project.isPublic(path)) ||
    (involvement !== 'added' && base?.project.isPublic(basePath) === true)
  return { path, status: 'checked', involvement, public: isPublic }
}

/** Everything that the review has to say of one header or source file. */
export async function reviewFile(stages: Stages, planned: PlannedFile): Promise<FileOutcome> {
  const input = stages.compile
  const { path, basePath = path, involvement } = planned
  const { project } = input.head
  const known = resultFor(input, planned)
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
    judged: [...judged, ...(outcome.judged ?? [])],
    rulings: [...stale, ...rulings],
  }
}
