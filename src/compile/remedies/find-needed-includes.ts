import { LIMITS } from '../../limits/index.js'
import { memoize } from '../../model/collections.js'
import { missingFileOf, routeOf, type Diagnostic } from '../../model/diagnostic.js'
import { isInTree } from '../../model/paths.js'
import { isUnconditional, type Edge } from '../../project/include-graph.js'
import { demandedHeader, providersOf, suspectsOf, type Provider } from '../../project/includes/headers-for-name.js'
import type { Project } from '../../project/project.js'
import { isAboutUnknownName } from '../../toolchain/diagnostics.js'
import { isAmong, SAME_ERROR } from '../new-faults.js'
import { Version, type Setup } from '../workspace/subject.js'
import { makeCompile, type SetupResult } from './make-compile.js'
import { missingIncludeIn } from './missing-includes.js'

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

/** Standard headers first: the project's may count on them. */
export const inIncludeOrder = (headers: readonly string[]): string[] =>
  headers.toSorted((a, b) => Number(isInTree(a)) - Number(isInTree(b)))

export const headersOf = (needs: readonly Need[]): string[] => inIncludeOrder(needs.map(({ header }) => header))

/** The includes with which a file compiles, if there are such. */
export const fixingIncludes = ({ needs, remaining }: NeededIncludes): string[] | undefined =>
  remaining.length === 0 ? headersOf(needs) : undefined

/** As a `Provider` names it. */
export const headerOf = ({ to, include }: Edge): string => to ?? `<${include.spelling ?? ''}>`

/** Whether the file has what it lacks in a branch that some define may turn on. */
export function includesConditionally({ graph }: Project, file: string, needs: readonly Need[] = []): boolean {
  const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom)
  return needs.some(({ header }) => edges.some((edge) => header === headerOf(edge)))
}

/** Whether including `header` reads the file, or a copy of a part of it as an amalgamation has, which would hide that. */
function contains({ graph, files, tree }: Project, header: string, file: string): boolean {
  if (!isInTree(header)) return false
  const [read, own] = [graph.reachFrom([header]), graph.reachFrom([file])]
  const guards = [...own.keys()].flatMap((path) => (read.has(path) ? [] : (files.source(path).guard().macro ?? [])))
  const isCopy = (path: string): boolean =>
    !own.has(path) && tree.has(path) && guards.some((macro) => files.source(path).hasMacro(macro))
  return read.has(file) || [...read.keys()].some(isCopy)
}

/** For each error, the likeliest header that `isOpen` accepts, unless the guess for another error may fix it too. */
function likelyNeeds(project: Project, { setup, errors }: SetupResult, isOpen: (header: string) => boolean): Need[] {
  const { graph } = project
  const includedBy = (file: string): Set<string> => {
    const edges = [...graph.reachFrom([file], isUnconditional).keys()].flatMap(graph.edgesFrom).filter(isUnconditional)
    return new Set(edges.map(headerOf))
  }
  const needs: Need[] = []
  for (const error of errors.slice(0, LIMITS.errorsForIncludes)) {
    // An error in a library's template is about an argument that our code gave it.
    const spot = routeOf(error).find(({ path }) => isInTree(path))
    const demanded = demandedHeader(error)
    if (!spot || !(demanded ?? (isAboutUnknownName(error) || error === errors[0]))) continue
    const providers = demanded
      ? [demanded]
      : suspectsOf(project, { ...error, ...spot }).flatMap((name) =>
          providersOf(project, spot.path, name, setup.language.value),
        )
    // Only an unknown name can come of an include that is there, but too late.
    const isUseless = (header: string): boolean =>
      !demanded && !isAboutUnknownName(error) && includedBy(spot.path).has(header)
    const provider = providers.find(({ header }) => isOpen(header) && !isUseless(header))
    if (provider && !needs.some((other) => providers.some(({ header }) => header === other.header)))
      needs.push({ ...provider, error })
  }
  return needs
}

/** Whether the error that called for a header is gone, and the header brought none of its own. */
const isMet = ({ header, error }: Need, errors: readonly Diagnostic[]): boolean =>
  !isAmong(error, errors, SAME_ERROR) &&
  !errors.some(
    (other) => missingFileOf(other) === header.slice(1, -1) || routeOf(other).some(({ path }) => path === header),
  )

/** Includes likely headers ahead of a file, and keeps those that make its errors go away. */
export async function findNeededIncludes(file: Version, start: SetupResult): Promise<NeededIncludes> {
  const { project } = file.side
  const guessed = new Map<string, Need>()
  const readsFile = memoize((header: string) => header === file.path || contains(project, header, file.path))
  const isOpen = (header: string): boolean =>
    !guessed.has(header) && !start.setup.prelude?.includes(header) && !readsFile(header)
  const { setup, errors } = await makeCompile(file, start, {
    limit: 'includeRounds',
    guess(failed) {
      const needs = likelyNeeds(project, failed, isOpen)
      if (needs.length === 0) return undefined
      for (const need of needs) guessed.set(need.header, need)
      const including = (some: Need[]): Setup => ({
        ...failed.setup,
        prelude: inIncludeOrder([...(failed.setup.prelude ?? []), ...some.map(({ header }) => header)]),
      })
      const findsAll = (result: SetupResult): boolean => !missingIncludeIn(result.errors)
      return {
        setup: including(needs),
        helped: (result) => findsAll(result) && needs.every((need) => isMet(need, result.errors)),
        narrow(result) {
          const met = needs.filter((need) => isMet(need, result.errors))
          return met.length > 0 ? { setup: including(met), helped: findsAll } : undefined
        },
      }
    },
  })
  return { needs: [...guessed.values()].filter(({ header }) => setup.prelude?.includes(header)), remaining: errors }
}
