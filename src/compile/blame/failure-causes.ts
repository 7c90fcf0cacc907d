import type { Diagnostic } from '../../model/diagnostic.js'
import { doubtBecause, type Doubt } from '../../model/finding.js'
import { MODULE_IMPORT } from '../../model/lexical.js'
import { isForeignSource, isInTree, mayBeHeader } from '../../model/paths.js'
import { type Skip } from '../../model/skip.js'
import { code } from '../../model/text.js'
import { suspectsOf } from '../../project/includes/headers-for-name.js'
import { Project } from '../../project/project.js'
import { guessBehind } from '../../project/stand-in-guesses.js'
import { isAboutUnknownName, isSyntaxError } from '../../toolchain/diagnostics.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import { unusedCrossCompiler } from '../remedies/build-machine.js'
import { fixingIncludes, includesConditionally, type NeededIncludes } from '../remedies/find-needed-includes.js'
import { isErrorDirective } from '../remedies/guess-defines.js'
import { identifiersAround } from '../remedies/guess-names.js'
import type { SetupResult } from '../remedies/make-compile.js'
import { looksLikeMacro } from '../remedies/name-roles.js'
import { removedNameIn } from '../remedies/removed-names.js'
import { isClean } from '../workspace/compile-alone.js'
import { Side } from '../workspace/side.js'
import { Version } from '../workspace/subject.js'
import { warning, type Causes } from './cause.js'
import { codeAt, type Fault } from './fault.js'
import { platformByFact, platformByName } from './other-platforms.js'
import { followsNeighbours, includedOldFault, mayAwaitIncluder, suitsGcc } from './project-habits.js'
import {
  buildDefineSkip,
  compilerTooOld,
  crossCompilerSkip,
  errorDirectiveSkip,
  excludeSkip,
  guessedValueSkip,
  platformSkip,
  unknownBaseSkip,
} from './skips.js'

/** A file that fails alone under the best set-up, though all its includes are found. */
export interface Failure extends SetupResult {
  project: Project
  file: Version
  /** The base side, also for a new file. */
  base?: Side
  /** How the same file fares there; absent for a new one. */
  old?: Compilation
  needed: NeededIncludes
  searchGap?: Skip
  faults: () => Promise<Fault[]>
}

export interface FailureVerdict {
  /** Why the file cannot be checked here. Its errors are then no findings. */
  skip?: Skip
  /** For the new faults that `covers` accepts, by default all. */
  doubt?: Doubt
  covers?: (fault: Fault) => boolean
  gap?: Skip
}

/** A row for a file that never compiled here. It gets the first error that no include fixes, and the text of its line. */
const neverCompiled =
  (skipFor: (failure: Failure, error: Diagnostic, line: string) => Skip | false | undefined) =>
  (failure: Failure): FailureVerdict | undefined => {
    const [error] = isClean(failure.old) ? [] : failure.needed.remaining
    const skip = error && skipFor(failure, error, codeAt(failure.project, error))
    return skip ? { skip } : undefined
  }

/** A row for a file that is new, or that did not fail at the base. It returns the sentence of its doubt. */
const newlyFails =
  (doubtAbout: (failure: Failure) => string | false | undefined | Promise<string | false | undefined>) =>
  async (failure: Failure): Promise<FailureVerdict | undefined> => {
    const sentence = !failedBefore(failure) && (await doubtAbout(failure))
    return sentence ? { doubt: warning(sentence) } : undefined
  }

export const failedBefore = ({ old }: Pick<Failure, 'old'>): boolean =>
  old !== undefined && old.errors.length > 0 && !old.aborted

const DEPENDS_ON_MACHINE =
  /static.assert|negative|\basm\b|constraint|register name|__builtin_|_Float|__fp16|__packed|interrupt|loses (information|precision)|compile-time constant|element is not (constant|computable)|(conflicting|different) types.*\b(u?int\w+_t|size_t)/

const isUnfixed = ({ need }: Fault): boolean => !need

export const FAILURE_CAUSES = {
  // A value that was guessed for a stand-in is never the fault of the change. An include that fixes the header is.
  'guessed-value'({ project, file, needed, errors: [error] }) {
    const standIn = error && needed.needs.length === 0 ? guessBehind(project, file.path, error) : undefined
    return standIn !== undefined && { skip: guessedValueSkip(project, standIn) }
  },
  template: neverCompiled(
    (_, __, line) =>
      /^\s*#\s*(cmake|meson)define|@\w+@/.test(line) &&
      excludeSkip('generated', 'is a template that the build fills in'),
  ),
  module: neverCompiled(
    (_, __, line) => MODULE_IMPORT.test(line) && excludeSkip('module', 'imports a C++ module, which needs a build'),
  ),
  'other-platform': neverCompiled(({ project, file, setup }, _, line) => {
    const evidence = platformByFact(project, file.path, setup, line)
    return evidence !== undefined && platformSkip(evidence)
  }),
  'other-language': neverCompiled(({ project, file }) => {
    const sources = [...project.graph.reaching([file.path]).keys()].filter((path) => !mayBeHeader(path))
    const reason = 'is included only by Objective-C, OpenCL, Metal, Arduino or assembly sources, which are not checked'
    return sources.length > 0 && sources.every(isForeignSource) && excludeSkip('language', reason)
  }),
  'error-directive': neverCompiled(
    ({ project }, error) => isErrorDirective(project, error) && errorDirectiveSkip(project, error),
  ),
  'define-of-build': neverCompiled(({ project }, error) => {
    const macro = suspectsOf(project, error).find(
      (name) => /^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(name) && project.build.definitionOf(name),
    )
    return macro !== undefined && buildDefineSkip(project, macro)
  }),

  'base-gave-no-verdict': ({ old }) =>
    old?.aborted && {
      gap: unknownBaseSkip(old.aborted),
      doubt: warning('It is only a warning, because the base could not be compiled for comparison.'),
      covers: isUnfixed,
    },
  async 'compiler-too-old'(failure) {
    const { file, setup, old, needed, faults } = failure
    const [error] = needed.remaining
    const isOwnError = isClean(old) || (!old && error?.path === file.path)
    const skip = error && !isOwnError ? await compilerTooOld(file.side, file.flags(setup)) : undefined
    if (!skip) return undefined
    if (!(await faults()).some(({ isNew }) => isNew)) return { skip }
    return { gap: skip, doubt: warning(`It is only a warning, because the header ${skip.reason}.`), covers: isUnfixed }
  },
  'search-cut-short': ({ searchGap }) =>
    searchGap && { gap: searchGap, doubt: doubtBecause('other flags of the build may fix it'), covers: isUnfixed },
  async 'cross-compiled'({ file, setup, faults }) {
    const covers = ({ need, error }: Fault): boolean => !need && DEPENDS_ON_MACHINE.test(error.message)
    const cross = (await faults()).some(covers) ? await unusedCrossCompiler(file, setup) : undefined
    if (!cross) return undefined
    const doubt = doubtBecause(`${cross.buildFile} builds it for ${code(cross.triple)}`)
    return { gap: crossCompilerSkip(cross.triple), doubt, covers }
  },
  // Such a name accounts for unknown names and macros, but not for a plain syntax error.
  async 'platform-word'({ project, file, setup, old, faults }) {
    // An include that the header has in a branch for that platform is not missing there.
    const covers = ({ need }: Fault): boolean => !need || includesConditionally(project, file.path, [need])
    const error = (await faults()).find(covers)?.error
    if (!error) return undefined
    const hasMacro = isInTree(error.path) && identifiersAround(project, error).some(looksLikeMacro)
    if (!hasMacro && (isSyntaxError(error) || (isClean(old) && !isAboutUnknownName(error)))) return undefined
    const word = platformByName(project, file.path, setup, isClean(old))
    if (word === undefined) return undefined
    const doubt = warning(`It is only a warning, because the word ${code(word)} suggests another platform.`)
    return { gap: platformSkip(`judging by the word ${code(word)}`), doubt, covers }
  },

  'like-its-neighbours': newlyFails(
    async ({ file, base, setup }) =>
      base &&
      (await followsNeighbours(file, base, setup)) &&
      'Most headers in its folder also rely on their includers.',
  ),
  'old-fault-of-included': newlyFails(async (failure) => {
    const included = failure.base && (await includedOldFault(failure.file, failure.base, failure))
    return included && `The error is in ${included}, which did not compile alone before either.`
  }),
  'forced-include': newlyFails(({ project, needed }) => {
    const forcers = (fixingIncludes(needed) ?? []).map((header) => project.build.forcing(header))
    return (
      forcers[0] &&
      forcers.every(Boolean) &&
      `${forcers[0]} force-includes it; list it under \`prelude\` if that is the rule.`
    )
  }),
  'unused-part': newlyFails(
    ({ project, file, needed }) =>
      needed.remaining.length > 0 &&
      mayAwaitIncluder(project, file.path) &&
      'It looks like a fragment that nothing includes yet.',
  ),
  'sample-text': newlyFails(
    ({ project, file: { path } }) =>
      project.conventions.isSampleText(path) &&
      project.graph.edgesTo(path).length === 0 &&
      'It looks like test data or a documentation snippet; list it under `exclude` if so.',
  ),
  'written-for-gcc': newlyFails(
    async ({ project, file, setup, needed }) =>
      needed.needs.length === 0 &&
      !needed.remaining.some((error) => removedNameIn(project, error)) &&
      (await suitsGcc(file, setup)) &&
      'gcc compiles it; set `compiler` if the project uses only gcc.',
  ),
} satisfies Causes<Failure, FailureVerdict>
