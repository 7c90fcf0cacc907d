import { isInTree } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import { code } from '../../model/text.js'
import { isAboutUnknownName, isSyntaxError } from '../../toolchain/diagnostics.js'
import { isClean } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { causesOf, compileAtBase, mendingIncludes, type Cause, type Diagnosis } from './cause.js'
import type { DialectChoice } from '../remedies/choose-dialect.js'
import { isCuda } from './cuda.js'
import { includesConditionally, type NeededIncludes } from '../remedies/find-needed-includes.js'
import { identifiersAround } from '../remedies/guess-names.js'
import { missingIncludeIn } from '../remedies/missing-includes.js'
import { looksLikeMacro } from '../remedies/name-roles.js'
import { besideOldFailure } from './old-errors.js'
import { platformByName } from './other-platforms.js'
import { compilePastMissing, type PastMissingOptions } from './past-missing.js'
import { compilerTooOld, guessedValueSkip, skipReasonFor } from './skip-reasons.js'
import { platformSkip, unknownBaseSkip } from './skips.js'
import { uncertaintyOf } from './uncertain-failures.js'

/** Makes warnings of the new causes that no include mends, and adds the gap that they may stem from. */
function softened(
  diagnosis: Diagnosis,
  gap: Skip,
  uncertainty: string,
  isUnmended = ({ need }: Cause): boolean => !need,
): Diagnosis {
  const soften = (cause: Cause): Cause => (cause.isNew && isUnmended(cause) ? { ...cause, uncertainty } : cause)
  return { ...diagnosis, causes: diagnosis.causes.map(soften), gaps: [gap] }
}

/** A name that suggests another platform accounts for unknown names and macros, but not for a plain syntax error. */
function softenedByName({ project }: Side, diagnosis: Diagnosis, hasCompiled: boolean): Diagnosis {
  // An include that the header has in a branch for that platform is not missing there.
  const isUnmended = ({ need }: Cause): boolean =>
    !need || includesConditionally(project, diagnosis.attempt.fileFlags.file, [need])
  const error = diagnosis.causes.find(isUnmended)?.error
  if (!error) return diagnosis
  const hasMacro = isInTree(error.path) && identifiersAround(project, error).some(looksLikeMacro)
  if (isSyntaxError(error) && !hasMacro) return diagnosis
  if (hasCompiled && !isAboutUnknownName(error) && !hasMacro) return diagnosis
  const word = platformByName(project, diagnosis.attempt.fileFlags, hasCompiled)
  if (word === undefined) return diagnosis
  const uncertainty = `It is only a warning, because the word ${code(word)} suggests another platform.`
  return softened(diagnosis, platformSkip(`going by the word ${code(word)}`), uncertainty, isUnmended)
}

/** For a failure that no include mends, under a standard that this compiler has only in part. */
async function blamedOnCompiler(head: Side, diagnosis: Diagnosis): Promise<Diagnosis | undefined> {
  const { attempt, causes, prelude } = diagnosis
  const skip = prelude ? undefined : await compilerTooOld(head, attempt.fileFlags)
  if (!skip) return undefined
  return causes.some(({ isNew }) => isNew)
    ? softened(diagnosis, skip, `It is only a warning, because the header ${skip.reason}.`)
    : { attempt, causes: [], skip }
}

const neededOf = ({ needed, alone }: DialectChoice): NeededIncludes => needed ?? { needs: [], remaining: alone }

async function diagnoseNew(head: Side, failed: DialectChoice, base: Side | undefined): Promise<Diagnosis> {
  const needed = neededOf(failed)
  const prelude = mendingIncludes(needed)
  const { uncertainty, convention } = await uncertaintyOf(head, failed, prelude, base)
  return {
    attempt: failed,
    causes: causesOf(needed, true).map((cause) => ({ ...cause, uncertainty })),
    prelude: prelude ?? (convention ? [convention] : undefined),
  }
}

/** Decides whose fault it is that a file does not compile alone. The base is compiled only now. */
export async function findFailureCauses(
  head: Side,
  failed: DialectChoice,
  options: PastMissingOptions & { base?: Side } = {},
): Promise<Diagnosis> {
  const { base, earlier } = options
  const { file, dialect } = failed.fileFlags
  if (missingIncludeIn(failed.alone)) return compilePastMissing(head, failed, options)
  const old = earlier && (await compileAtBase(earlier, dialect))
  const hasCompiled = isClean(old)
  // A header that C++ clients could use may not turn into CUDA unless its ending or its includers say so.
  if (isCuda(head.project, file, hasCompiled ? [] : failed.alone)) return compilePastMissing(head, failed, options)
  const skip = guessedValueSkip(head.project, failed) ?? (hasCompiled ? undefined : skipReasonFor(head.project, failed))
  if (skip) return { attempt: failed, causes: [], skip }

  if (!earlier || !old || hasCompiled) {
    const diagnosis = await diagnoseNew(head, failed, base)
    const isOwnError = hasCompiled || neededOf(failed).remaining[0]?.path === file
    return (
      (isOwnError ? undefined : await blamedOnCompiler(head, diagnosis)) ?? softenedByName(head, diagnosis, hasCompiled)
    )
  }
  if (old.aborted) {
    const gap = unknownBaseSkip(old.aborted)
    return softened(
      await diagnoseNew(head, failed, base),
      gap,
      'It is only a warning, because the base gave no verdict.',
    )
  }
  const needed = neededOf(failed)
  const causes = await besideOldFailure(head, { ...failed, needed }, earlier, old.errors)
  const diagnosis = { attempt: failed, causes, prelude: mendingIncludes(needed) }
  return (await blamedOnCompiler(head, diagnosis)) ?? softenedByName(head, diagnosis, false)
}
