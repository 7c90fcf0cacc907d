import type { Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { code, identifiersIn } from '../../model/text.js'
import { isRedefinition, isSyntaxError, unknownNameIn } from '../../toolchain/diagnostics.js'
import { ANY, isMacroRole, stubbedNames } from '../flags/stubs.js'
import { isAmong, SAME_ERROR } from '../new-faults.js'
import { findNeededIncludes, headersOf } from '../remedies/find-needed-includes.js'
import { identifiersAround } from '../remedies/guess-names.js'
import type { Subject } from '../workspace/subject.js'
import { warning } from './cause.js'
import { isAtKernelLaunch } from './cuda.js'
import type { Fault } from './fault.js'
import type { Stubbed } from './learn-stubs.js'
import { isOnNewLine, newErrors } from './old-errors.js'

/** `certain`: no library could fix it. `likely`: it seems to have nothing to do with the library. */
function blameFor(subject: Subject, error: Diagnostic, { stubs, atBase }: Stubbed): 'certain' | 'likely' | undefined {
  const { project } = subject.head.side
  if (!isInTree(error.path) || isAtKernelLaunch(project, error)) return undefined
  if (atBase?.lost.has(unknownNameIn(error)?.name ?? '')) return 'certain'
  const stubbed = stubbedNames({ stubs }).add(ANY)
  const macros = stubs.names.filter(({ role }) => isMacroRole(role)).map(({ name }) => name)
  const around = identifiersAround(project, error).filter((name) => stubbed.has(name))
  const isBaseClean = atBase?.errors.length === 0
  if (isSyntaxError(error)) {
    if (atBase && !isBaseClean && !isOnNewLine(subject, error)) return undefined
    // A name that the base was compiled with is what we took it for. A new one may be a macro of any shape.
    const isConfirmed = (name: string): boolean => atBase?.names.has(name) === true
    const isPlain = around.every((name) => isConfirmed(name) && !macros.includes(name)) && macros.every(isConfirmed)
    if (isPlain) return atBase && !isBaseClean ? 'likely' : 'certain'
    return isBaseClean || !around.some((name) => macros.includes(name)) ? 'likely' : undefined
  }
  if (around.length > 0 || identifiersIn(error.message).some((name) => stubbed.has(name))) return undefined
  return isBaseClean || (!atBase && isRedefinition(error)) ? 'likely' : undefined
}

/** The errors of a file with stubs that are not for want of the real headers, and the includes that it lacks. */
export async function faultsPastStubs(
  subject: Subject,
  stubbed: Stubbed,
): Promise<{ faults: Fault[]; prelude: string[] }> {
  const { attempt, stubs, atBase } = stubbed
  const fresh = newErrors(subject, attempt.alone, atBase?.errors ?? [])
  const { needs, remaining } = await findNeededIncludes(subject.head, {
    setup: attempt.fileFlags.dialect,
    errors: fresh,
  })
  const absent = code(stubs.headers[0] ?? '')
  const lacks = needs
    // Hardly any library does without <stddef.h>.
    .filter(({ header }) => !/^<(stddef\.h|cstddef)>$/.test(header))
    .map((need): Fault => {
      const isCertain = isInTree(need.header) && atBase?.lost.has(need.name) === true
      const doubt = warning(`It is only a warning, because ${absent} could not be read and may include it.`)
      return { error: need.error, need, isNew: true, ...(!isCertain && { doubt }) }
    })

  const open = remaining.filter((error) => isAmong(error, fresh, SAME_ERROR))
  const isFirstOnItsLine = (error: Diagnostic): boolean =>
    remaining.find(({ path, line }) => path === error.path && line === error.line) === error
  const blamed = open
    .filter(isFirstOnItsLine)
    .map((error) => ({ error, blame: blameFor(subject, error, stubbed) }))
    .find(({ blame }) => blame !== undefined)
  const isCertain = blamed?.blame === 'certain' && (blamed.error === open[0] || !isSyntaxError(blamed.error))
  const doubt = warning(`It is only a warning, because ${absent} could not be read and may account for it.`)
  const others = blamed ? [{ error: blamed.error, isNew: true, ...(!isCertain && { doubt }) }] : []
  return { faults: [...lacks, ...others], prelude: headersOf(needs) }
}
