import type { Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { code, identifiersIn } from '../../model/text.js'
import { isRedefinition, isSyntaxError, unknownNameIn } from '../../toolchain/diagnostics.js'
import { ANY, isMacroRole, stubbedNames, type Stubs } from '../flags/stubs.js'
import type { Attempt } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'
import { headersOf, type Cause, type Earlier } from './cause.js'
import { isAtKernelLaunch } from './cuda.js'
import { findNeededIncludes, isSameError } from '../remedies/find-needed-includes.js'
import { identifiersAround } from '../remedies/guess-names.js'
import { isOnNewLine, newErrors } from './old-errors.js'

/** What the base says about a file that is compiled with stubs. */
export interface Precedent {
  earlier: Earlier
  errors: Diagnostic[]
  /** The names that it needed stubbed. */
  names: ReadonlySet<string>
  /** The project's names that it had and the head has not. */
  lost: ReadonlySet<string>
}

/** `certain`: no library could mend it. `likely`: it seems to have nothing to do with the library. */
function blameFor(
  { project }: Side,
  error: Diagnostic,
  stubs: Stubs,
  precedent: Precedent | undefined,
): 'certain' | 'likely' | undefined {
  if (!isInTree(error.path) || isAtKernelLaunch(project, error)) return undefined
  if (precedent?.lost.has(unknownNameIn(error)?.name ?? '')) return 'certain'
  const stubbed = stubbedNames({ stubs }).add(ANY)
  const macros = stubs.names.filter(({ role }) => isMacroRole(role)).map(({ name }) => name)
  const around = identifiersAround(project, error).filter((name) => stubbed.has(name))
  const isBaseClean = precedent?.errors.length === 0
  if (isSyntaxError(error)) {
    if (precedent && !isBaseClean && !isOnNewLine(precedent.earlier, error)) return undefined
    // A name that the base was compiled with is what we took it for. A new one may be a macro of any shape.
    const isConfirmed = (name: string): boolean => precedent?.names.has(name) === true
    const isPlain = around.every((name) => isConfirmed(name) && !macros.includes(name)) && macros.every(isConfirmed)
    if (isPlain) return precedent && !isBaseClean ? 'likely' : 'certain'
    return isBaseClean || !around.some((name) => macros.includes(name)) ? 'likely' : undefined
  }
  if (around.length > 0 || identifiersIn(error.message).some((name) => stubbed.has(name))) return undefined
  return isBaseClean || (!precedent && isRedefinition(error)) ? 'likely' : undefined
}

/** The errors of a file with stubs that are not for want of the real headers, and the includes that it lacks. */
export async function causesPastStubs(
  head: Side,
  { fileFlags: { file, dialect }, alone }: Attempt,
  stubs: Stubs,
  precedent: Precedent | undefined,
): Promise<{ causes: Cause[]; prelude: string[] }> {
  const fresh = precedent ? newErrors(head.project, alone, precedent.earlier, precedent.errors) : alone
  if (fresh.length === 0) return { causes: [], prelude: [] }
  const { needs, remaining } = await findNeededIncludes(head, file, dialect, fresh)
  const absent = code(stubs.headers[0] ?? '')
  const lacks = needs
    // Hardly any library does without <stddef.h>.
    .filter(({ header }) => !/^<(stddef\.h|cstddef)>$/.test(header))
    .map((need): Cause => {
      const isCertain = isInTree(need.header) && precedent?.lost.has(need.name) === true
      const uncertainty = `It is only a warning, because ${absent} could not be read and may include it.`
      return { error: need.error, need, isNew: true, ...(!isCertain && { uncertainty }) }
    })

  const open = remaining.filter((error) => fresh.some((other) => isSameError(error, other)))
  const isFirstOnItsLine = (error: Diagnostic): boolean =>
    remaining.find(({ path, line }) => path === error.path && line === error.line) === error
  const blamed = open
    .filter(isFirstOnItsLine)
    .map((error) => ({ error, blame: blameFor(head, error, stubs, precedent) }))
    .find(({ blame }) => blame !== undefined)
  const isCertain = blamed?.blame === 'certain' && (blamed.error === open[0] || !isSyntaxError(blamed.error))
  const uncertainty = `It is only a warning, because ${absent} could not be read and may account for it.`
  const others = blamed ? [{ error: blamed.error, isNew: true, ...(!isCertain && { uncertainty }) }] : []
  return { causes: [...lacks, ...others], prelude: headersOf(needs) }
}
