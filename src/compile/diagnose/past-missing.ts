import { unique, uniqueBy } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import type { Skip } from '../../model/skip.js'
import type { Wants } from '../../toolchain/clang/unit.js'
import { isSyntaxError, missingFileOf } from '../../toolchain/diagnostics.js'
import type { Dialect } from '../flags/dialects.js'
import { fileFlagsFor } from '../flags/file-flags.js'
import { madeUpNames, type StandIns } from '../flags/stand-ins.js'
import { compileAlone, compileAloneAndTwice, isClean, type Attempt } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { canStandIn } from '../workspace/stand-in-folder.js'
import { compileAtBase, type Cause, type Diagnosis, type Earlier } from './cause.js'
import { chooseDialect, type DialectChoice } from './choose-dialect.js'
import { CUDA_RUNTIME, isCuda } from './cuda.js'
import { missingIncludeJudge, type MissingInclude } from './include-not-found.js'
import { makeUpNames, namesDefinedFor, type StandInDialect } from './make-up-names.js'
import { missingIncludeIn, unprovidedIncludes } from './missing-includes.js'
import { CUDA_SKIP, lostPlatformSkip, unmendedIncludeSkip } from './skips.js'
import { causesPastStandIns, type Precedent } from './stand-in-causes.js'

const MAX_MISSING = 24
const NO_STAND_INS: StandIns = { headers: [], names: [], includes: [] }

/** Stand-ins leave too little of these headers to call them checked. */
const SKIPPED_KINDS: Skip['kind'][] = ['platform', 'generated', 'compiler']

interface Absent extends MissingInclude {
  error?: Diagnostic
}

const errorsOf = async (side: Side, file: string, dialect: Dialect): Promise<Diagnostic[]> =>
  (await compileAlone(side, fileFlagsFor(side.project, file, dialect))).errors

/** Gives each include that is rightly absent an empty stand-in. `dialect` is undefined if one is left that is not. */
async function standInForAbsent(
  side: Side,
  file: string,
  start: Dialect,
): Promise<{ dialect?: StandInDialect; absent: Absent[] }> {
  const judge = await missingIncludeJudge(side, fileFlagsFor(side.project, file, start))
  const canBeMadeUp = ({ absence }: MissingInclude, spelling: string): boolean =>
    absence !== undefined && absence.kind !== 'compiler' && canStandIn(spelling)
  const absent: Absent[] = []
  let standIns = start.standIns ?? NO_STAND_INS
  for (let round = 0; round < MAX_MISSING; round++) {
    const dialect = standIns.headers.length > 0 ? { ...start, standIns } : start
    const error = missingIncludeIn(await errorsOf(side, file, dialect))
    if (!error) return { dialect: { ...start, standIns }, absent }
    const spelling = missingFileOf(error) ?? ''
    const verdict = judge(error, spelling)
    absent.push({ ...verdict, error })
    if (!canBeMadeUp(verdict, spelling) || standIns.headers.includes(spelling)) break
    // A compiler stops at the first; those that are sure to follow need no round of their own.
    const following = (round === 0 ? await unprovidedIncludes(side, file, start) : [])
      .map(({ from, include: { line, spelling = '' } }) => ({ spelling, ...judge({ path: from, line }, spelling) }))
      .filter((one) => one.fault === undefined && canBeMadeUp(one, one.spelling))
    absent.push(...following)
    standIns = {
      ...standIns,
      headers: unique([...standIns.headers, spelling, ...following.map((one) => one.spelling)]),
    }
  }
  return { absent }
}

/** The base is sound, so the names are learnt there first. Undefined if it lacks a header that the head has. */
async function learnFromBase(head: Side, file: string, dialect: StandInDialect, earlier: Earlier) {
  const { dialect: widened } = await standInForAbsent(earlier.side, earlier.path, dialect)
  const isAtHead = (spelling: string): boolean =>
    head.project.graph.resolve(file, { spelling, angled: false }).to !== undefined
  const added = widened?.standIns.headers.filter((spelling) => !dialect.standIns.headers.includes(spelling))
  return widened && !added?.some(isAtHead) ? makeUpNames(earlier.side, earlier.path, widened) : undefined
}

/** The names that left the project's own headers, unless a library came that they may have moved to. */
function lostNames(head: Side, file: string, standIns: StandIns, { side, path }: Earlier): Set<string> {
  const { graph } = side.project
  const written = new Set(
    [...graph.reachFrom([path]).keys()].flatMap(graph.edgesFrom).map((edge) => edge.include.spelling),
  )
  if (standIns.headers.some((spelling) => spelling !== standIns.forced && !written.has(spelling))) return new Set()
  const kept = namesDefinedFor(head.project, file, standIns)
  return new Set([...namesDefinedFor(side.project, path, standIns)].filter((name) => !kept.has(name)))
}

interface Learnt {
  attempt: Attempt
  standIns: StandIns
  precedent?: Precedent
}

async function learn(head: Side, file: string, start: StandInDialect, earlier: Earlier | undefined): Promise<Learnt> {
  const taught = earlier && (await learnFromBase(head, file, start, earlier))
  const lost = earlier ? lostNames(head, file, start.standIns, earlier) : new Set<string>()
  const dialect = await makeUpNames(head, file, taught ?? start, lost)
  const attempt = await compileAloneAndTwice(head, file, dialect)
  const { standIns } = dialect
  if (!earlier || attempt.alone.length === 0) return { attempt, standIns }
  const errors = await errorsOf(earlier.side, earlier.path, dialect)
  return { attempt, standIns, precedent: { earlier, errors, lost, names: madeUpNames(taught ?? {}) } }
}

/** A syntax error may only mean that the first guess at the language or the standard was wrong. */
async function learnInBest(
  head: Side,
  file: string,
  start: StandInDialect,
  others: readonly Dialect[],
  earlier: Earlier | undefined,
): Promise<Learnt> {
  const first = await learn(head, file, start, earlier)
  const slip = first.attempt.alone.find(isSyntaxError)
  for (const other of slip ? others.filter(({ standard }) => standard !== start.standard) : []) {
    const errors = await errorsOf(head, file, { ...other, standIns: first.standIns })
    if (errors.length >= first.attempt.alone.length || errors.some(({ line }) => line === slip?.line)) continue
    return learn(head, file, { ...other, standIns: start.standIns }, earlier)
  }
  return first
}

/** One that the base stops at too is no fault of the change. */
async function faultsAmong(absent: readonly Absent[], dialect: Dialect, earlier?: Earlier): Promise<Cause[]> {
  const faulty = absent.filter(({ fault }) => fault !== undefined)
  const old = earlier && faulty.length > 0 ? (await standInForAbsent(earlier.side, earlier.path, dialect)).absent : []
  const wasMissing = new Set(old.map(({ error }) => error && missingFileOf(error)))
  return faulty.flatMap(({ error, fault, meant, uncertainty }) =>
    error ? [{ error, fault, meant, uncertainty, isNew: !wasMissing.has(missingFileOf(error)) }] : [],
  )
}

/** A header that compiled here and now needs another platform's is most likely a slip. */
async function lossOfThisPlatform(head: Side, failed: Attempt, absent: Absent[], earlier?: Earlier): Promise<Cause[]> {
  const { file, dialect } = failed.fileFlags
  const error = absent.find(({ absence }) => absence?.kind === 'platform')?.error
  if (!error || !earlier || head.project.conventions.otherPlatformIn(file)) return []
  if (!isClean(await compileAtBase(earlier, dialect))) return []
  const uncertainty =
    'It compiled here before; put the include under a condition, unless it is for that platform alone.'
  return [{ error, fault: 'it is a system header of another platform', uncertainty, isNew: true }]
}

export interface PastMissingOptions {
  earlier?: Earlier
  /** The other dialects that the project leaves open. */
  dialects?: readonly Dialect[]
  /** Only say whose fault the missing includes are. */
  stopsThere?: boolean
}

/** For a file that stops at a missing include, or is CUDA: compiles what can be compiled without the real headers. */
export async function compilePastMissing(
  head: Side,
  failed: Attempt,
  { earlier, dialects = [], stopsThere }: PastMissingOptions,
): Promise<Diagnosis> {
  const { file, dialect: plain } = failed.fileFlags
  const forCuda = isCuda(head.project, file, failed.alone)
  const start = forCuda
    ? { ...plain, language: { value: 'c++' as const, origin: 'it is CUDA' }, standIns: CUDA_RUNTIME }
    : plain
  const { dialect, absent } = await standInForAbsent(head, file, start)
  const loss = await lossOfThisPlatform(head, failed, absent, earlier)
  const faults = [...(await faultsAmong(absent, start, earlier)), ...loss]
  const reasons = [...(forCuda ? [CUDA_SKIP] : []), ...absent.flatMap(({ absence }) => absence ?? [])]
  // A header for another platform is tried again for that one, where the loss of this one would not show.
  const lost = loss.map(({ error }) => lostPlatformSkip(missingFileOf(error) ?? ''))
  const gaps = uniqueBy(lost.length > 0 ? lost : reasons, ({ kind }) => kind)
  const blocking = faults.find(({ uncertainty }) => uncertainty === undefined)
  if (blocking) {
    const skip = blocking.isNew ? undefined : unmendedIncludeSkip(missingFileOf(blocking.error) ?? '')
    return { attempt: failed, causes: faults, skip }
  }
  const skip = gaps.find(({ kind }) => SKIPPED_KINDS.includes(kind))
  if (!dialect || stopsThere) return { attempt: failed, causes: faults, skip: skip ?? gaps[0] }

  const { attempt, standIns, precedent } = await learnInBest(head, file, dialect, dialects, earlier)
  if (attempt.aborted) return { attempt: failed, causes: faults, skip: skip ?? gaps[0] }
  const { causes, prelude } = await causesPastStandIns(head, attempt, standIns, precedent)
  // Another platform's compiler has a syntax of its own.
  const uncertainty = skip?.kind === 'platform' ? `It is only a warning, because the header ${skip.reason}.` : undefined
  const told = causes.map((cause) => (uncertainty ? { ...cause, uncertainty } : cause))
  return { attempt, causes: [...faults, ...told], prelude, skip, gaps }
}

/** `chooseDialect` for a side that is taken to be sound, such as the base: it gets stand-ins for what is absent. */
export async function chooseDialectPastMissing(
  side: Side,
  file: string,
  dialects: readonly Dialect[],
  wants?: Wants,
): Promise<DialectChoice> {
  const choice = await chooseDialect(side, file, dialects, wants)
  const forCuda = choice.alone.length > 0 && isCuda(side.project, file, choice.alone)
  if (!forCuda && !missingIncludeIn(choice.alone)) return choice
  const start = { ...choice.fileFlags.dialect, ...(forCuda && { standIns: CUDA_RUNTIME }) }
  const { dialect } = await standInForAbsent(side, file, start)
  return dialect ? compileAloneAndTwice(side, file, await makeUpNames(side, file, dialect), { wants }) : choice
}
