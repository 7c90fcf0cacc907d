import { missingFileOf } from '../../model/diagnostic.js'
import { uniqueBy } from '../../model/collections.js'
import type { Skip } from '../../model/skip.js'
import type { Dialect } from '../flags/dialects.js'
import { chooseDialect } from '../remedies/choose-dialect.js'
import { missingIncludeIn } from '../remedies/missing-includes.js'
import type { DialectChoice } from '../remedies/search-setup.js'
import { declareInStubs } from '../remedies/stub-names.js'
import { compileAloneAndTwice, isClean, type Attempt } from '../workspace/compile-alone.js'
import { Side } from '../workspace/side.js'
import { Version, type Subject } from '../workspace/subject.js'
import { warning } from './cause.js'
import { CUDA_RUNTIME, isCuda } from './cuda.js'
import type { Diagnosis, Fault } from './fault.js'
import { judgeAbsentHeaders, type Absent } from './include-not-found.js'
import { learnStubs } from './learn-stubs.js'
import { CUDA_SKIP, lostPlatformSkip, oldIncludeSkip } from './skips.js'
import { faultsPastStubs } from './stub-causes.js'

/** Stubs leave too little of these headers to call them checked. */
const SKIPPED_KINDS: Skip['kind'][] = ['platform', 'generated', 'compiler']

/** One that the base fails at too is no fault of the change. */
async function faultsAmong({ base }: Subject, absent: readonly Absent[], dialect: Dialect): Promise<Fault[]> {
  const faulty = absent.filter(({ problem }) => problem !== undefined)
  const old = base && faulty.length > 0 ? (await judgeAbsentHeaders(base, dialect)).absent : []
  const wasMissing = new Set(old.map(({ error }) => error && missingFileOf(error)))
  return faulty.flatMap(({ error, problem, meant, doubt }) =>
    error ? [{ error, problem, meant, doubt, isNew: !wasMissing.has(missingFileOf(error)) }] : [],
  )
}

/** A header that compiled here and now needs another platform's is most likely a mistake. */
async function lossOfThisPlatform({ head, base, path }: Subject, absent: Absent[], dialect: Dialect): Promise<Fault[]> {
  const error = absent.find(({ absence }) => absence?.kind === 'platform')?.error
  if (!error || head.side.project.conventions.otherPlatformIn(path) || !isClean(await base?.compile(dialect))) return []
  const doubt = warning(
    'It compiled here before; put the include under a condition, unless it is for that platform alone.',
  )
  return [{ error, problem: 'it is a system header of another platform', doubt, isNew: true }]
}

export interface PastMissingOptions {
  /** The other dialects that the project leaves open. */
  dialects?: readonly Dialect[]
  /** Only say whose fault the missing includes are. */
  stopsThere?: boolean
  /** Nobody asks how the file fares when it is included twice. */
  once?: boolean
}

/** For a file that fails at a missing include, or is CUDA: compiles what can be compiled without the real headers. */
export async function compilePastMissing(
  subject: Subject,
  failed: Attempt,
  { dialects = [], stopsThere, once }: PastMissingOptions,
): Promise<Diagnosis> {
  const { head } = subject
  const plain = failed.fileFlags.dialect
  const forCuda = isCuda(head.side.project, head.path, failed.alone)
  const start = forCuda
    ? { ...plain, language: { value: 'c++' as const, origin: 'it is CUDA' }, stubs: CUDA_RUNTIME }
    : plain
  const { dialect, absent } = await judgeAbsentHeaders(head, start)
  const loss = await lossOfThisPlatform(subject, absent, plain)
  const faults = [...(await faultsAmong(subject, absent, start)), ...loss]
  const reasons = [...(forCuda ? [CUDA_SKIP] : []), ...absent.flatMap(({ absence }) => absence ?? [])]
  // A header for another platform is tried again for that one, where the loss of this one would not show.
  const lost = loss.map(({ error }) => lostPlatformSkip(missingFileOf(error) ?? ''))
  const gaps = uniqueBy(lost.length > 0 ? lost : reasons, ({ kind }) => kind)
  const blocking = faults.find(({ doubt }) => !doubt)
  if (blocking) {
    const skip = blocking.isNew ? undefined : oldIncludeSkip(missingFileOf(blocking.error) ?? '')
    return { attempt: failed, faults, skip }
  }
  const skip = gaps.find(({ kind }) => SKIPPED_KINDS.includes(kind))
  const learnt = dialect && !stopsThere ? await learnStubs(subject, dialect, dialects, once) : undefined
  if (!learnt || learnt.attempt.aborted) return { attempt: failed, faults, skip: skip ?? gaps[0] }
  const past = await faultsPastStubs(subject, learnt)
  // Another platform's compiler has a syntax of its own.
  const doubt =
    skip?.kind === 'platform' ? warning(`It is only a warning, because the header ${skip.reason}.`) : undefined
  const others = past.faults.map((fault) => ({ ...fault, doubt: doubt ?? fault.doubt }))
  return { attempt: learnt.attempt, faults: [...faults, ...others], prelude: past.prelude, skip, gaps }
}

/** `chooseDialect` for a side that is taken to be sound, such as the base: it gets stubs for what is absent. */
export async function chooseDialectPastMissing(
  side: Side,
  path: string,
  dialects: readonly Dialect[],
): Promise<DialectChoice> {
  const choice = await chooseDialect(side, path, dialects)
  const forCuda = choice.alone.length > 0 && isCuda(side.project, path, choice.alone)
  if (!forCuda && !missingIncludeIn(choice.alone)) return choice
  const file = new Version(side, path)
  const { dialect } = await judgeAbsentHeaders(file, {
    ...choice.fileFlags.dialect,
    ...(forCuda && { stubs: CUDA_RUNTIME }),
  })
  return dialect ? compileAloneAndTwice(side, path, await declareInStubs(file, dialect)) : choice
}
