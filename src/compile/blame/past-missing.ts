import { uniqueBy } from '../../model/collections.js'
import type { Skip } from '../../model/skip.js'
import type { Wants } from '../../toolchain/clang/unit.js'
import { missingFileOf } from '../../toolchain/diagnostics.js'
import type { Dialect } from '../flags/dialects.js'
import { compileAloneAndTwice, isClean, type Attempt } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { stubAbsentHeaders, type Absent } from '../remedies/absent-headers.js'
import { compileAtBase, type Cause, type Diagnosis, type Earlier } from './cause.js'
import { chooseDialect, type DialectChoice } from '../remedies/choose-dialect.js'
import { CUDA_RUNTIME, isCuda } from './cuda.js'
import { learnStubs } from '../remedies/learn-stubs.js'
import { declareInStubs } from '../remedies/stub-names.js'
import { missingIncludeIn } from '../remedies/missing-includes.js'
import { CUDA_SKIP, lostPlatformSkip, unmendedIncludeSkip } from './skips.js'
import { causesPastStubs } from './stub-causes.js'

/** Stubs leave too little of these headers to call them checked. */
const SKIPPED_KINDS: Skip['kind'][] = ['platform', 'generated', 'compiler']

/** One that the base stops at too is no fault of the change. */
async function faultsAmong(absent: readonly Absent[], dialect: Dialect, earlier?: Earlier): Promise<Cause[]> {
  const faulty = absent.filter(({ fault }) => fault !== undefined)
  const old = earlier && faulty.length > 0 ? (await stubAbsentHeaders(earlier.side, earlier.path, dialect)).absent : []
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
    ? { ...plain, language: { value: 'c++' as const, origin: 'it is CUDA' }, stubs: CUDA_RUNTIME }
    : plain
  const { dialect, absent } = await stubAbsentHeaders(head, file, start)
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

  const { attempt, stubs, precedent } = await learnStubs(head, file, dialect, dialects, earlier)
  if (attempt.aborted) return { attempt: failed, causes: faults, skip: skip ?? gaps[0] }
  const { causes, prelude } = await causesPastStubs(head, attempt, stubs, precedent)
  // Another platform's compiler has a syntax of its own.
  const uncertainty = skip?.kind === 'platform' ? `It is only a warning, because the header ${skip.reason}.` : undefined
  const told = causes.map((cause) => (uncertainty ? { ...cause, uncertainty } : cause))
  return { attempt, causes: [...faults, ...told], prelude, skip, gaps }
}

/** `chooseDialect` for a side that is taken to be sound, such as the base: it gets stubs for what is absent. */
export async function chooseDialectPastMissing(
  side: Side,
  file: string,
  dialects: readonly Dialect[],
  wants?: Wants,
): Promise<DialectChoice> {
  const choice = await chooseDialect(side, file, dialects, { wants })
  const forCuda = choice.alone.length > 0 && isCuda(side.project, file, choice.alone)
  if (!forCuda && !missingIncludeIn(choice.alone)) return choice
  const start = { ...choice.fileFlags.dialect, ...(forCuda && { stubs: CUDA_RUNTIME }) }
  const { dialect } = await stubAbsentHeaders(side, file, start)
  return dialect ? compileAloneAndTwice(side, file, await declareInStubs(side, file, dialect), { wants }) : choice
}
