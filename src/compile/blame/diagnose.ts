import { lazy } from '../../model/collections.js'
import type { Doubt } from '../../model/finding.js'
import { fixingIncludes } from '../remedies/find-needed-includes.js'
import { missingIncludeIn } from '../remedies/missing-includes.js'
import type { DialectChoice } from '../remedies/search-setup.js'
import { isClean } from '../workspace/compile-alone.js'
import type { Subject } from '../workspace/subject.js'
import { verdictsOn } from './cause.js'
import { isCuda } from './cuda.js'
import { failedBefore, FAILURE_CAUSES, type Failure, type FailureVerdict } from './failure-causes.js'
import { faultsOf, type Diagnosis, type Fault } from './fault.js'
import { besideOldFailure } from './old-errors.js'
import { compilePastMissing, type PastMissingOptions } from './past-missing.js'

/** Decides whose fault it is that a file does not compile alone. The base is compiled only now. */
export async function diagnose(
  subject: Subject,
  attempt: DialectChoice,
  options: PastMissingOptions = {},
): Promise<Diagnosis> {
  const { head: file, base } = subject
  const { project } = file.side
  const {
    fileFlags: { dialect: setup },
    alone: errors,
    searchGap,
    needed = { needs: [], remaining: errors },
  } = attempt
  if (missingIncludeIn(errors)) return compilePastMissing(subject, attempt, options)
  const old = await base?.compile(setup)
  // A header that C++ clients could use may not turn into CUDA unless its ending or its includers say so.
  if (isCuda(project, file.path, isClean(old) ? [] : errors)) return compilePastMissing(subject, attempt, options)

  const faults = lazy(async () =>
    base && failedBefore({ old }) ? besideOldFailure(subject, base, { setup, errors, needed }) : faultsOf(needed, true),
  )
  const failure = { project, file, base: file.side.base, old, setup, errors, needed, faults, searchGap }
  const verdicts: FailureVerdict[] = []
  // Each fault gets the doubt of the first row that covers it.
  const doubtAbout = (fault: Fault): Doubt | undefined =>
    fault.isNew ? verdicts.find(({ covers }) => covers?.(fault) ?? true)?.doubt : undefined
  for await (const verdict of verdictsOn<Failure, FailureVerdict>(failure, FAILURE_CAUSES)) {
    if (verdict.skip) return { attempt, faults: [], skip: verdict.skip }
    verdicts.push(verdict)
    if ((await faults()).every((fault) => !fault.isNew || doubtAbout(fault))) break
  }
  return {
    attempt,
    faults: (await faults()).map((fault) => ({ ...fault, doubt: doubtAbout(fault) ?? fault.doubt })),
    prelude: fixingIncludes(needed),
    gaps: verdicts[0]?.gap && [verdicts[0].gap],
  }
}
