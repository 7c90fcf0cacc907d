import { memoize, unique, uniqueBy } from '../../../model/collections.js'
import { isSource } from '../../../model/paths.js'
import { isEntryPoint } from '../../../project/header-parts.js'
import type { Project } from '../../../project/project.js'
import type { ImpactAnalysis } from '../impact/impact.js'

/** The public headers that are the first to include a file. */
function nearestEntryPoints(project: Project, file: string): string[] {
  const isEntry = (path = ''): boolean => !isSource(path) && isEntryPoint(project, path)
  return [...project.graph.reaching([file], ({ to }) => !isEntry(to)).keys()].filter(isEntry)
}

export interface ApiDependents {
  /** They show a changed file, so each needs a parse of its own. */
  alone: Set<string>
  /** They only build on one. */
  together: Set<string>
}

/**
 * The untouched public headers whose API is worth comparing. A declaration that may have changed is seen from the
 * header that holds it, and again from one includer for each other way of compiling that header.
 */
export function apiDependents(
  project: Project,
  impact: ImpactAnalysis,
  dependents: readonly string[],
  flagsKeyOf: (path: string) => string,
): ApiDependents {
  const order = impact.order()
  const { files, opaque, switched } = impact.forClients()
  const entryPoints = dependents.filter((path) => isEntryPoint(project, path))
  // Contexts are long, and the same ones recur in most headers.
  const numbers = new Map<string, number>()
  const contextsOf = memoize((path: string) =>
    [...order.contextsAlone(path)].flatMap(([inner, context]) => {
      const text = `${inner}\n${context}`
      if (!numbers.has(text)) numbers.set(text, numbers.size)
      return context ? { inner, number: numbers.get(text) } : []
    }),
  )
  const viewersOf = (file: string): string[] => {
    const read = order.alone(file)
    const readingOf = (path: string): string =>
      [flagsKeyOf(path), ...contextsOf(path).flatMap(({ inner, number }) => (read.has(inner) ? number : []))].join()
    const includers = impact.onlyAddsNewNames() ? [] : entryPoints.filter((path) => order.alone(path).has(file))
    return uniqueBy([...nearestEntryPoints(project, file), ...includers], readingOf)
  }
  // A private header takes public ones out of reach when it drops them.
  const dropping = impact.lostIncludes().flatMap(({ from, target }) => (target.startsWith('<') ? [] : from))
  const rewritten = new Set([...impact.deltas(), ...switched].map(({ path }) => path))
  const visible = [...files].filter((path) => !project.isHidden(path))
  return {
    alone: new Set([
      ...entryPoints.filter((path) => impact.needsOwnCompile(path)),
      ...dropping.flatMap((file) => nearestEntryPoints(project, file)),
      ...unique([...visible.filter((file) => rewritten.has(file)), ...dropping]).flatMap(viewersOf),
    ]),
    together: new Set([
      ...entryPoints.filter((path) => [...opaque].some((file) => order.alone(path).has(file))),
      ...visible.filter((file) => !rewritten.has(file)).flatMap(viewersOf),
    ]),
  }
}
