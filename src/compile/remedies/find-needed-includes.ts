import { memoize } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { demandedHeader, providersOf, suspectsOf, type Provider } from '../../project/includes/headers-for-name.js'
import type { Project } from '../../project/project.js'
import { macroNameOf } from '../../project/scan/directives.js'
import { isAboutUnknownName, missingFileOf } from '../../toolchain/diagnostics.js'
import type { Dialect } from '../flags/dialects.js'
import { fileFlagsFor } from '../flags/file-flags.js'
import { compileAlone } from '../workspace/compile-alone.js'
import type { Side } from '../workspace/side.js'

const MAX_ROUNDS = 5
const MAX_ERRORS_READ = 200

export interface Need extends Provider {
  /** The first error that called for it. */
  error: Diagnostic
}

/** The includes that a failing file lacks. */
export interface NeededIncludes {
  needs: Need[]
  /** What is still wrong with them in place. */
  remaining: Diagnostic[]
}

export const isSameError = (a: Diagnostic, b: Diagnostic): boolean =>
  a.path === b.path && a.line === b.line && a.message === b.message

/** Whether the file has what it lacks in a branch that some define may turn on. */
export function includesConditionally({ graph }: Project, file: string, needs: readonly Need[] = []): boolean {
  const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom)
  return needs.some(({ header }) => edges.some(({ to, include }) => header === (to ?? `<${include.spelling ?? ''}>`)))
}

/** Whether including `header` reads the file, or a copy of it as in an amalgamation, whose guard would hide the file. */
function contains({ graph, files, tree }: Project, header: string, file: string): boolean {
  if (!isInTree(header)) return false
  const { macro } = files.source(file).guard()
  const definesGuard = (path: string): boolean =>
    tree.has(path) && files.source(path).directives.some((one) => one.name === 'define' && macroNameOf(one) === macro)
  const read = graph.reachFrom([header])
  return read.has(file) || (macro !== undefined && [...read.keys()].some(definesGuard))
}

/** Includes likely headers ahead of a file, and keeps those that make its errors go away. */
export async function findNeededIncludes(
  side: Side,
  file: string,
  dialect: Dialect,
  errors: Diagnostic[],
  prelude: readonly string[] = [],
): Promise<NeededIncludes> {
  const { project } = side
  const tried = new Set(prelude)
  const reachesFile = memoize((header: string) => contains(project, header, file))
  let result: NeededIncludes = { needs: [], remaining: errors }

  for (let round = 0; round < MAX_ROUNDS && result.remaining.length > 0; round++) {
    const guesses: Need[] = []
    for (const error of result.remaining.slice(0, MAX_ERRORS_READ)) {
      // An error in a library's template is about an argument that our code gave it.
      const spot = [error, ...error.trail].find(({ path }) => isInTree(path))
      const demanded = demandedHeader(error)
      if (!spot || !(demanded ?? (isAboutUnknownName(error) || error === result.remaining[0]))) continue
      const providers = demanded
        ? [demanded]
        : suspectsOf(project, { ...error, ...spot }).flatMap((name) =>
            providersOf(project, spot.path, name, dialect.language.value),
          )
      const guess = providers.find(({ header }) => header !== file && !tried.has(header) && !reachesFile(header))
      if (guess && !guesses.some((other) => providers.some(({ header }) => header === other.header)))
        guesses.push({ ...guess, error })
    }
    if (guesses.length === 0) break
    for (const { header } of guesses) tried.add(header)

    // Standard headers first: the project's may count on them.
    const withThese = (needs: Need[]) =>
      compileAlone(
        side,
        fileFlagsFor(
          project,
          file,
          dialect,
          [...prelude, ...needs.map(({ header }) => header)].sort((a, b) => Number(isInTree(a)) - Number(isInTree(b))),
        ),
      )
    const outcome = await withThese([...result.needs, ...guesses])
    if (outcome.aborted) break
    const isAtFault = ({ header }: Need): boolean =>
      outcome.errors.some(
        (error) =>
          missingFileOf(error) === header.slice(1, -1) || [error, ...error.trail].some(({ path }) => path === header),
      )
    const helpful = guesses.filter(
      (guess) => !isAtFault(guess) && !outcome.errors.some((error) => isSameError(error, guess.error)),
    )
    if (helpful.length === 0) continue
    const needs = [...result.needs, ...helpful]
    const rest = helpful.length === guesses.length ? outcome : await withThese(needs)
    if (rest.aborted) break
    if (rest.errors.some((error) => missingFileOf(error) !== undefined)) continue
    result = { needs, remaining: rest.errors }
  }
  return result
}
